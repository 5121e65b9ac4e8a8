import { expect, test } from 'vitest';
import { blockingQuestions } from '../../../src/formats/reading';
import { fixture, read, withColumns } from '../support';
import { misread, pluck } from './support';

const _ = undefined;

test.each([
  ['false-field-a.csv', [_, _, _]],
  ['false-field-c.csv', [10, 10, 25]],
  ['false-field-d.csv', [_, _, _]],
  ['weight-cells-a.csv', [120, 800, 35]],
])('%s', async (name, demands) => {
  expect(await pluck(misread(name), 'demand')).toEqual(demands);
  expect((await read(misread(name))).scenario.orders).toBeUndefined();
});

test.each([
  ['Weight (kg)', '40', 40],
  ['Load (kg)', '2 t', 2000],
  ['Load (kg)', '500 g', 0.5],
  ['Gross weight', '120', 120],
  ['Вес (кг)', '40', 40],
  ['Gewicht (kg),Paletten', '120,1', { kg: 120, paletten: 1 }],
  ['Pallets,Weight (t)', '2,1.5', { pallets: 2, kg: 1500 }],
  ['Net kg,Gross kg', '10,12', 10],
  ['Rice (kg),Oil (kg),Total (kg)', '5,2,7', { rice: 5, oil: 2 }],
  ['Tents,Hygiene kits', '5,20', { tents: 5, 'hygiene kits': 20 }],
  ['Qty,Unit weight (kg)', '3,12', 3],
  ['Stock (kg),Water points,Pop_T', '5,2,7', _],
])('%s', async (header, row, demand) => {
  expect(await pluck(withColumns(header, row), 'demand')).toEqual([demand]);
});

test('take the names that the scenario has for them', async () => {
  const demandIn = async (loadNames) =>
    (await read(withColumns('Crates', '3'), {}, { loadNames })).scenario.stops[0].demand;
  expect([await demandIn(['Crates', 'kg']), await demandIn([''])]).toEqual([{ Crates: 3 }, 3]);
});

test('degrees on a label say how goods are kept, and the weather does not', async () => {
  const needs = await pluck(withColumns('Temperature', '2-8°C', '-18 °C', '15-25°C'), 'needs');
  expect(needs).toEqual([['chilled'], ['frozen'], _]);
  expect(await pluck(withColumns('Temperature', '4°C', '7°C'), 'needs')).toEqual([_, _]);
});

test('a list of needs after a cyclone comes in whole, with one question', async () => {
  const { scenario, questions, problems } = await read(fixture('cyclone.csv'));
  expect([questions.map(({ topic }) => topic), problems]).toEqual([['priorities'], []]);
  expect(scenario).toMatchObject({
    kind: 'relief',
    depots: [{ name: 'Beira warehouse', contact: 'Storekeeper' }],
    goods: [
      { id: 'water', unit: 'kg', size: { kg: 1 } },
      { id: 'shelter kits', unit: 'm³', size: { m3: 1 } },
    ],
  });
  expect(scenario.stops.reduce((sum, { demand }) => sum + demand.water, 0)).toBe(43_300);
  expect(scenario.stops[4]).toMatchObject({
    name: 'Buzi',
    quantity: 6000,
    rate: 8,
    weight: 48_000,
    demand: { water: 2500, 'shelter kits': 8 },
  });
  expect(
    scenario.stops.flatMap(({ name, access }) => (access ? `${name}: ${access}` : [])),
  ).toEqual([
    'Buzi: boat',
    'Guara Guara: helicopter',
    'Dombe: 4wd',
    'Chibabava: 4wd',
    'Espungabera: foot',
  ]);
});

test('among semicolons, 1.200 kg gets the question unless another number settles it', async () => {
  const target = { looksUp: 'always' } as const;
  const open = await read(
    'Name;Address;Kg\nAlder;1 Mill Lane;1.200\nBirch;2 Mill Lane;80',
    {},
    target,
  );
  expect(blockingQuestions(open)).toMatchObject([{ topic: 'decimal' }]);
  const settled = await read(
    'Name;Address;Kg\nAlder;1 Mill Lane;1.200\nBirch;2 Mill Lane;8,5',
    {},
    target,
  );
  expect(settled.scenario.stops.map(({ demand }) => demand)).toEqual([1200, 8.5]);
});

test.each([
  ['among lines that have one is reported', ['4', 'n/a', '2', '1'], [3]],
  ['is usual where few have one', ['4', '', '', ''], []],
])('an order line without a quantity %s', async (_, crates, rows) => {
  const lines = crates.map((count, i) => `C${i},Hake,${count},10`);
  const { problems } = await read(
    ['Customer no,Product,Crates,Kg', ...lines].join('\n'),
    {},
    { orders: true },
  );
  expect(problems.map(({ row }) => row)).toEqual(rows);
});
