import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { likelyOrderDate } from '../../src/formats/merge/order-date';
import { takeOrders } from '../../src/formats/merge/orders';
import { blockingQuestions, looksLikeOrders } from '../../src/formats/reading';
import { lastingChoices, layoutKey, suitableChoices } from '../../src/formats/remembered';
import { targetOf } from '../../src/formats/target';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { read, withColumns } from './support';

const CUSTOMERS = parseScenario({
  startTime: '06:00',
  depots: [{ id: 'depot', lat: 45, lon: 5.7 }],
  vehicles: [
    { id: 'van', depot: 'depot', capacity: { crates: 50, kg: 500 }, has: ['chilled', 'crane'] },
  ],
  stops: [
    {
      id: 'C1',
      name: 'Alder',
      lat: 45.1,
      lon: 5.7,
      opensAt: 60,
      dueBy: 300,
      notes: 'Side door',
      needs: ['crane'],
    },
    { id: 'C2', name: 'Birch', lat: 45.2, lon: 5.7 },
    { id: '003', name: 'Cedar', lat: 45.3, lon: 5.7 },
  ],
});

const HEADER =
  'Order no,Customer no,Customer,Product,Temperature,Crates,Kg,Value EUR,Empties,Notes';
const MONDAY = `${HEADER}
9001,C1,Alder,Hake,Chilled,4,40,360,3,Call first
9002,C2,Birch,Bread,Ambient,2,10,50,0,
9001,C1,Alder,Bread,Ambient,1,5,40,1,
Total,,,,,7,55,450,4,`;
const TUESDAY = `${HEADER}
9003,c1,Alder,Bread,Ambient,2,10,50,0,
9004,3,Cedar,Milk,Chilled,1,12,60,0,
9005,C9,Damson,Milk,Chilled,1,12,14,0,`;

async function withOrders(scenario, text, startDate?) {
  const reading = await read(text, {}, { ...targetOf(scenario, 'orders'), startDate });
  let day;
  const result = produce(scenario, (draft) => void (day = takeOrders(draft, reading)));
  expect(findFaults(parseScenario(result))).toEqual([]);
  return { ...result, day };
}

test('a customer’s lines are summed and kept, and those with no order are skipped', async () => {
  const { stops, kind, currency, day } = await withOrders(CUSTOMERS, MONDAY);
  expect([kind, currency]).toEqual(['perishable', 'EUR']);
  expect(stops[0]).toMatchObject({
    notes: 'Side door',
    dueBy: 300,
    demand: { crates: 5, kg: 45 },
    pickup: { crates: 4 },
    needs: ['crane', 'chilled'],
    quantity: 400,
    // 1 % of 360 in each 60 minutes.
    weight: expect.closeTo(0.06, 12),
    items: [
      {
        name: 'Hake',
        quantity: 4,
        unit: 'crates',
        value: 360,
        details: { Kg: '40', Notes: 'Call first', 'Order no': '9001' },
      },
      { name: 'Bread', quantity: 1 },
    ],
  });
  expect(stops[1]).toMatchObject({ weight: 0, quantity: 50 });
  expect(stops[2]).toEqual({ ...CUSTOMERS.stops[2], skip: true });
  expect(day.summary.join(' ')).toBe(
    '3 order lines for 2 stops. 1 stop has no order and is skipped.',
  );
});

test('the next day keeps the customers and their corrections, and nothing of the last day', async () => {
  const monday = produce(await withOrders(CUSTOMERS, MONDAY), (draft) => {
    Object.assign(draft.stops[0], { lat: 45.11, dueBy: 360, pin: { vehicle: 'van', position: 2 } });
    draft.progress = { now: 90, done: [{ stop: 'C2', vehicle: 'van', arrival: 30 }] };
    draft.locks = [{ vehicle: 'van', stops: ['C2', 'C1'] }];
  });
  const tuesday = await withOrders(monday, TUESDAY, '2026-03-24');
  expect(tuesday).toMatchObject({ startDate: '2026-03-24', vehicles: CUSTOMERS.vehicles });
  expect([tuesday.progress, tuesday.locks]).toEqual([undefined, undefined]);
  expect(tuesday.stops).toMatchObject([
    {
      lat: 45.11,
      dueBy: 360,
      needs: ['crane'],
      demand: { crates: 2, kg: 10 },
      items: [{ name: 'Bread' }],
      weight: 0,
    },
    { skip: true },
    { id: '003', demand: { crates: 1, kg: 12 }, needs: ['chilled'] },
  ]);
  expect(tuesday.stops[0].pin).toEqual({ vehicle: 'van' });
  expect(tuesday.stops[1]).toEqual({ ...CUSTOMERS.stops[1], skip: true });
  expect(tuesday.stops[2].skip).toBeUndefined();
  expect(tuesday.day.warnings).toEqual([
    expect.stringMatching(/1 customer is not known.*Damson \(C9\)/),
  ]);
});

test('orders may name their customers, and give each line’s unit', async () => {
  const { stops } = await withOrders(
    CUSTOMERS,
    'Customer,Item,Qty,Unit\nbirch,Milk,3,crates\nBirch,Flour,0.1,t',
  );
  expect(stops[1]).toMatchObject({
    demand: { crates: 3, kg: 100 },
    items: [{ unit: 'crates' }, { quantity: 0.1, unit: 't' }],
  });
});

test('an order’s deadline ends with its day, and the customer’s own hours do not', async () => {
  const monday = await withOrders(CUSTOMERS, 'id,Crates,Deliver by\nC1,1,08:00\nC2,1,09:00');
  expect(monday.stops.slice(0, 2)).toMatchObject([
    { hours: [[60, 300]], dueBy: 120 },
    { dueBy: 180 },
  ]);
  const tuesday = await withOrders(monday, 'id,Crates,Deliver by\nC1,1,\nC2,1,10:00');
  expect(tuesday.stops.map(({ hours, dueBy }) => [hours, dueBy]).slice(0, 2)).toEqual([
    [[[60, 300]], undefined],
    [undefined, 240],
  ]);
});

test('hours by weekday follow the day of the orders, unless the planner has changed them', async () => {
  const week = 'Mo-Fr 09:00-18:00; Sa 09:00-13:00';
  const { scenario } = await read(withColumns('opening_hours', week, week), { depots: ['45,5.7'] });
  scenario.stops[1].dueBy = 123;
  const orders = 'name,Qty\nS1,1\nS2,1';
  const saturday = await withOrders(scenario, orders, '2026-03-21');
  expect(saturday.stops.map(({ dueBy }) => dueBy)).toEqual([300, 123]);
  const sunday = await withOrders(saturday, orders, '2026-03-22');
  expect([sunday.stops[0].skip, sunday.day.warnings]).toEqual([
    true,
    [expect.stringContaining('closed on this day')],
  ]);
  expect((await withOrders(sunday, orders, '2026-03-23')).stops[0]).toMatchObject({ dueBy: 600 });
});

test('lines that have positions need no scenario, and others say where they belong', async () => {
  const { scenario } = await read(
    'Customer,lat,lon,Product,Qty\nA,45.1,5.7,Milk,2\nB,45.2,5.7,Milk,1\nA,45.1,5.7,Eggs,3',
  );
  expect(scenario.stops).toMatchObject([
    { id: 'A', demand: 5 },
    { id: 'B', demand: 1 },
  ]);
  const alone = await read(MONDAY, {}, { looksUp: 'always' });
  expect([looksLikeOrders(alone), blockingQuestions(alone)]).toMatchObject([
    true,
    [{ topic: 'orders' }],
  ]);
});

test.each([
  [undefined, true, '2026-03-23'],
  ['2026-03-20', true, '2026-03-23'],
  ['2026-03-23', false, '2026-03-23'],
  ['2026-03-23', true, '2026-03-24'],
  ['2026-03-24', true, '2026-03-24'],
])(
  'on 23 March, after a day of %s with orders %s, the next is %s',
  (startDate, hasOrders, next) => {
    const stops = [{ id: 'a', weight: 1, demand: hasOrders ? 1 : undefined }];
    expect(likelyOrderDate({ ...CUSTOMERS, startDate, stops }, '2026-03-23')).toBe(next);
  },
);

describe('remembered choices', () => {
  const memoryOf = async (content, choices) => ({
    mode: 'new' as const,
    scenarioId: null,
    choices: lastingChoices(await read(content, choices), choices),
  });

  test('answer the same export tomorrow, but for words that are new', async () => {
    const header = 'Priority,Households,People';
    const [today, tomorrow] = [withColumns(header, 'High,2,9'), withColumns(header, 'high,3,7')];
    const memory = await memoryOf(today, { priorities: { High: 5 }, depots: ['45,5.7'] });
    const first = await read(tomorrow);
    expect(layoutKey(first)).toBe(layoutKey(await read(today)));
    const { questions, scenario } = await read(tomorrow, suitableChoices(memory, first));
    expect([
      questions.filter(({ answered }) => !answered),
      scenario.depots,
      scenario.stops[0].weight,
    ]).toEqual([[], [], 35]);
    const later = await read(withColumns(header, 'Low,3,7'), suitableChoices(memory, first));
    expect(later.questions).toContainEqual(
      expect.objectContaining({ topic: 'priorities', answered: false }),
    );
  });

  test('do not force a code page on a file that is Unicode today', async () => {
    const text = 'name,lat,lon\nJulià,42.5,1.5';
    const choices = suitableChoices(
      await memoryOf(Buffer.from(text, 'latin1'), {}),
      await read(text),
    );
    expect((await read(text, choices)).scenario.stops[0].name).toBe('Julià');
  });
});

test('items and empties are counted in crates, whichever column comes first', async () => {
  const { stops } = await withOrders(
    CUSTOMERS,
    'Empties,Kg,Crates,Product,id\n-,kg,,,\n3,12,4,Milk,C2',
  );
  expect(stops[1]).toMatchObject({
    pickup: { crates: 3 },
    items: [{ quantity: 4, unit: 'crates' }],
  });
});

test('values in an order do not take the place of people', async () => {
  const stops = CUSTOMERS.stops.map((stop) => ({ ...stop, quantity: 900, weight: 900 }));
  const day = await withOrders({ ...CUSTOMERS, kind: 'relief', stops }, MONDAY);
  expect(day).toMatchObject({
    kind: 'relief',
    day: { warnings: [expect.stringContaining('in people')] },
  });
  expect(day.stops[0]).toMatchObject({ weight: 900, quantity: 900, demand: { crates: 5 } });
});

test('the stop for goods that were added on the road ends with its day', async () => {
  const [alder] = CUSTOMERS.stops;
  const more = [
    { ...alder, id: 'C1+' },
    { ...alder, id: 'C2+', lat: 46 },
  ];
  const { stops } = await withOrders(
    { ...CUSTOMERS, stops: [...CUSTOMERS.stops, ...more] },
    MONDAY,
  );
  expect(stops.map(({ id }) => id)).toEqual(['C1', 'C2', '003', 'C2+']);
});

test.each([
  ['Code client;Désignation;Qté;Prix unitaire;Montant HT', 'C1;Milk;4;14,00;56,00'],
  ['Kundennr.;Artikelnr.;Artikelbezeichnung;Menge;Betrag EUR', 'C1;A1;Milk;4;56,00'],
  ['Account,SKU,Description,Qty,Unit price,Line total', 'C1,A1,Milk,4,14.00,56.00'],
])('the lines of %s are kept by their description', async (header, line) => {
  const { stops } = await withOrders({ ...CUSTOMERS, vehicles: [] }, `${header}\n${line}`);
  expect(stops[0].items).toMatchObject([{ name: 'Milk', quantity: 4, value: 56 }]);
});

test('a cancelled line is left out, and lines for several days get a warning', async () => {
  const text = `Date,Customer no,Product,Crates,Status
2026-03-23,C1,Milk,4,Confirmed
2026-03-23,C1,Bread,5,Cancelled
2026-03-24,C2,Milk,1,Confirmed`;
  expect(await read(text, {}, targetOf(CUSTOMERS, 'orders'))).toMatchObject({
    scenario: { stops: [{ demand: { crates: 4 } }, { demand: { crates: 1 } }] },
    problems: [{ row: 3, cause: '“Status” is “Cancelled”.' }],
    notes: [expect.stringContaining('several days: “2026-03-23” and “2026-03-24”')],
  });
});
