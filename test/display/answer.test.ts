import { describe, expect, test } from 'vitest';
import { goodsText } from '../../src/display/amounts';
import { answerOf } from '../../src/display/answer';
import { contrastText } from '../../src/display/contrast';
import { figureRows, restText, shareText } from '../../src/display/figures';
import { createFormat } from '../../src/display/format';
import { lossExplained } from '../../src/display/loss';
import { curvesOverTime } from '../../src/display/over-time';
import { spoilageText } from '../../src/display/urgency';
import { compareRoutings } from '../../src/planning/comparison';
import { shortGoodsOf, suppliesOf } from '../../src/planning/supply';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { drive, line } from '../planning/line';

const format = createFormat({ units: 'km', locale: 'en-GB', clock: '24' }, '08:00', 'EUR');

const planOf = (scenario, truck, nearest) => ({
  ...drive(scenario, { truck }),
  baseline: drive(scenario, { truck: nearest }),
});
const answer = (scenario, truck, nearest) =>
  answerOf(scenario, planOf(scenario, truck, nearest), format);

/** Villages a, b, c at 10, 20 and 30 minutes, as `[people, severity]`. */
function villages(...rows) {
  const scenario = { ...line(rows.map(([people, rate]) => people * rate)), kind: 'relief' };
  rows.forEach(([quantity, rate], i) => Object.assign(scenario.stops[i], { quantity, rate }));
  return scenario;
}

describe('when both plans serve the same stops', () => {
  test('the worked example is told in time, and in the thesis’s loss one step away', () => {
    const plan = planOf(THESIS_RELIEF, 'v6 v1 v2 v7 v5 v8 v4 v3', 'v3 v4 v8 v7 v5 v2 v1 v6');
    // The weights add up to 4.25, and the losses are 1038.3 and 1182.3.
    expect(answerOf(THESIS_RELIEF, plan, format)).toEqual({
      served: 'All 8 villages are served',
      shortfall: [],
      outcome: ['A stop waits 4 h 4 min on average, counted by urgency.'],
      comparison: [
        'With nearest-first the wait would be 4 h 38 min.',
        'This plan has 12.2 % less loss than nearest-first.',
        'It ends 13 min later and drives 13.0 km more.',
      ],
    });
    expect(lossExplained(THESIS_RELIEF, plan, format).join(' ')).toMatch(
      /^Casualty index 1038.3 against 1182.3.*CRUT/,
    );
    expect(contrastText(compareRoutings(plan.baseline, plan), format)).toBe(
      'Plan A is 13.9 % worse than plan B',
    );
  });

  test('people count as people, and a longer wait for them is explained', () => {
    const { outcome, comparison } = answer(villages([300, 1], [100, 1]), 'a b', 'b a');
    expect(outcome).toEqual(['People wait 13 min on average.']);
    expect(comparison[0]).toBe('With nearest-first the wait would be 28 min.');

    const apart = villages([300, 1], [100, 9]);
    apart.stops[1].x = -20;
    expect(answer(apart, 'b a', 'a b').comparison).toContain(
      'But this plan reaches the most urgent sooner.',
    );
  });

  test('goods are told in money', () => {
    const scenario = { ...line([2, 1]), kind: 'perishable', currency: 'EUR' };
    const plan = planOf(scenario, 'a b', 'b a');
    Object.assign(plan, { cost: 160, total: 200 });
    Object.assign(plan.baseline, { cost: 170, total: 250 });
    expect(answerOf(scenario, plan, format)).toMatchObject({
      served: 'All 2 stores are served',
      outcome: ['€40 of goods spoil, and the day costs €160.'],
      comparison: [
        'With nearest-first, €80 would spoil, at a cost of €170.',
        'In loss and cost together, this plan is 20.0 % below nearest-first.',
        'It ends 10 min sooner and drives 10.0 km less.',
      ],
    });
  });

  test('no figure is given twice where nearest-first is as good', () => {
    expect(answer(line([1, 1]), 'a b', 'a b').comparison).toEqual([
      'Here nearest-first does just as well.',
    ]);
  });

  test('a skipped stop is no part of the answer', () => {
    const scenario = line([1, 1]);
    const plan = planOf(scenario, 'a b', 'a b');
    scenario.stops.push({ id: 'shut', weight: 9, skip: true });
    expect(answerOf(scenario, plan, format)).toMatchObject({
      served: 'All 2 stops are served',
      shortfall: [],
    });
  });
});

describe('when they serve different stops', () => {
  test('who is left out comes first, then who is reached, then the stops in common', () => {
    const scenario = villages([100, 1], [500, 1], [9000, 1]);
    expect(answer(scenario, 'c b', 'a b')).toEqual({
      served: '2 of 3 villages are served',
      shortfall: ['Not served: a.', '100 people get nothing.'],
      outcome: ['People wait 31 min on average.'],
      comparison: [
        'This plan serves 9,500 people, and nearest-first 600.',
        'At the one stop that both serve, the wait is 40 min on average, against 20 min.',
      ],
    });
    const plan = planOf(scenario, 'c b', 'a b');
    const sides = [plan, plan.baseline].map((routing) => ({ scenario, routing }));
    expect(figureRows(sides, format)[1]).toEqual({
      label: 'People served',
      cells: ['9,500', '600'],
    });
  });

  test('urgency tells two plans apart that serve as many', () => {
    expect(answer(line([1, 3]), 'b', 'a').comparison).toEqual([
      'This plan serves 1 stop in full, and nearest-first 1.',
      'It covers 75.0 % of all urgency, and nearest-first 25.0 %.',
    ]);
  });

  test('a plan that serves nothing says so', () => {
    expect(answer(line([1]), '', '')).toEqual({
      served: 'No stop is served',
      shortfall: ['Not served: a.'],
      outcome: [],
      comparison: [],
    });
  });
});

test('the chart counts the people who have been served by each time', () => {
  const scenario = villages([100, 1], [1000, 1], [10, 1]);
  const { points } = curvesOverTime(scenario, planOf(scenario, 'b c', 'a b c'), format);
  const by = (time) => points.findLast(({ minutes }) => minutes <= time).values;
  expect([5, 10, 20, 30].map(by)).toEqual([
    [0, 0],
    [0, 100],
    [1000, 1100],
    [1010, 1110],
  ]);
});

test('a time of two days or more is told in days', () => {
  expect([2879, 2880, 6023].map(format.duration)).toEqual(['47 h 59 min', '2 d', '4 d 4 h']);
});

test('thousands are grouped, and one of a common unit is not a plural', () => {
  const goods = [{ id: 'water', unit: 'litres' }];
  expect(goodsText({ water: 8400, boxes: 2 }, { goods }, format)).toBe(
    '8,400\u00a0litres of water, 2 boxes',
  );
  const one = { water: 1, boxes: 1, 'Shelter kits': 1, colis: 1 };
  expect(goodsText(one, { goods }, format)).toBe(
    '1\u00a0litre of water, 1 box, 1 Shelter kit, 1 colis',
  );
});

test('only an urgency that a value and a spoilage make is told in money', () => {
  const goods = { quantity: 22, rate: 0.01 };
  expect(spoilageText({ ...goods, weight: 0.22 / 60 }, format)).toBe('€0.22 an hour');
  expect(spoilageText({ ...goods, weight: 0.22 }, format)).toBeUndefined();
});

test('a share and its rest add up', () => {
  expect([shareText(0.625, format), restText(0.375, format)]).toEqual(['63 %', '37 %']);
});

describe('shares', () => {
  const scenario = villages([100, 1], [1000, 1], [10, 1]);
  const demands = [{ water: 10 }, { water: 100, kits: 10 }, { water: 5 }];
  const call = (id, arrival, share, demand) => ({ id, arrival, share, demand, loss: 0, km: 0 });
  const stops = [
    call('a', 10, undefined, { water: 8 }),
    call('b', 20, 0.25, { water: 20, kits: 2.5 }),
    call('c', 25, 0),
    call('b', 60, 0.25, { water: 20, kits: 2.5 }),
  ];
  const routing = { ...drive(scenario, {}), routes: [{ stops }], rationed: { water: 0.8 } };
  demands.forEach((demand, i) => Object.assign(scenario.stops[i], { demand }));

  test('count as that share of the people, at each call’s own time', () => {
    expect(answerOf(scenario, { ...routing, baseline: routing }, format)).toMatchObject({
      served: 'Villages that get their share: 1 of 3',
      shortfall: [
        'Not served: c.',
        '10 people get nothing.',
        'Only part of the share: b (50 %).',
        'Stock of “water” is short, so each stop’s need is cut to 80 %.',
      ],
      outcome: [`People wait ${(100 * 10 + 250 * 20 + 250 * 60) / 600} min on average.`],
    });
  });

  test('of need go by the scarcest good, the worst served first', () => {
    const shares = suppliesOf(scenario, routing).map(({ stop, share }) => `${stop.id} ${share}`);
    expect(shares).toEqual(['c 0', 'b 0.4', 'a 0.8']);
    expect(shortGoodsOf({ ...scenario, depots: [{ stock: { water: 114, kits: 10 } }] })).toEqual([
      'water',
    ]);
    expect(shortGoodsOf({ ...scenario, depots: [{ stock: { water: 1 } }, {}] })).toEqual([]);
  });

  test('are never rounded to all or nothing', () => {
    const texts = [0, 0.001, 0.999, 1].map((share) => shareText(share, format));
    expect(texts).toEqual(['0 %', '1 %', '99 %', '100 %']);
  });
});
