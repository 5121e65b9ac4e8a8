import { expect, test } from 'vitest';
import {
  cursorAfter,
  followSelection,
  timeRowsOf,
  shortfallRows,
  workOf,
} from '../../renderer/timeline/rows';
import { TICK_PX, timeScaleOf } from '../../renderer/timeline/time-scale';
import { fleetOf } from '../../src/model/fleet';
import { fullnessOf, timelineOf, workByDay } from '../../src/planning/timeline';
import { nearestRoutes } from '../planning/line';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';

const call = (id, arrival, departure, more = {}) => ({ id, arrival, departure, km: 10, ...more });

/** A break on the road, a wait, a night at the depot, and home on the second day. */
const TRUCK = {
  vehicle: 'truck',
  leavesAt: 30,
  stops: [
    call('a', 120, 150, { wait: 20, demand: { water: 5 } }),
    call('depot', 200, 200, { reload: true }),
    call('b', 1500, 1530, { demand: { water: 8 } }),
  ],
  pauses: [
    { type: 'break', start: 60, end: 80, after: 0 },
    { type: 'night', start: 200, end: 1470, after: 2, at: 'depot' },
  ],
  returnAt: 1560,
  home: { id: 'depot', km: 7 },
};
const VAN = { vehicle: 'van', stops: [call('c', 40, 50), call('d', 130, 140)] };
const STORED = {
  scenario: { days: 3, vehicles: [{ hours: [30, 600] }] },
  plan: { routes: [TRUCK, VAN], unserved: [{ id: 'e' }] },
};

test('every minute of a route is one activity', () => {
  const spans = Object.entries(timelineOf(TRUCK)).map(([name, all]) => `${name} ${all.join(' ')}`);
  expect(spans).toEqual([
    'driving 30,60 80,100 150,200 1470,1500 1530,1560',
    'waiting 100,120',
    'serving 120,150 1500,1530',
    'reloading ',
    'break 60,80',
    'night 200,1470',
  ]);
});

test('the time shown as driving is the distance at the vehicle’s speed, whatever the rules', () => {
  const features = EVERY_FEATURE.filter((name) => !['matrix', 'progress', 'cargo'].includes(name));
  let pauses = 0;
  for (let seed = 0; seed < 300; seed++) {
    const scenario = randomScenario(seed, 2 + (seed % 8), features);
    const { routes } = nearestRoutes(scenario);
    for (const [i, { speedKmh = 60 }] of fleetOf(scenario).entries()) {
      const driven = timelineOf(routes[i]).driving.reduce((sum, [from, to]) => sum + to - from, 0);
      expect((driven * speedKmh) / 60, `seed ${seed}`).toBeCloseTo(routes[i].km, 6);
      pauses += routes[i].pauses?.length ?? 0;
    }
  }
  expect(pauses).toBeGreaterThan(30);
});

test('each day has its calls, km, loads and night', () => {
  expect(workByDay(STORED.scenario, STORED.plan)).toMatchObject([
    [
      { vehicle: 'truck', calls: [{ id: 'a' }], km: 20, loads: [{ water: 5 }], night: 'depot' },
      { vehicle: 'van', km: 20, night: null },
    ],
    [{ vehicle: 'truck', calls: [{ id: 'b' }], km: 17, night: null }],
  ]);
  const goods = [{ id: 'water', size: { kg: 20, m3: 0.025 } }];
  expect(fullnessOf([{ water: 5 }, { water: 8 }], { kg: 200, m3: 1 }, goods)).toBe(0.8);
});

test('the clock folds the night away, and its times never collide', () => {
  const work = workOf(timeRowsOf(STORED, null));
  for (const width of [240, 700, 5000]) {
    const { span, folds, xOf, timeAt, ticks } = timeScaleOf(work, width, 6 * 60 + 10);
    expect({ span, folds }).toEqual({ span: [0, 1560], folds: [[200, 1470]] });
    expect([xOf(-5), xOf(9999)]).toEqual([0, expect.closeTo(width)]);
    expect(xOf(1470) - xOf(200)).toBeLessThan(30);
    for (const time of [0, 77, 900, 1500]) expect(timeAt(xOf(time))).toBeCloseTo(time);
    const xs = ticks().map(xOf);
    expect(xs.length).toBeGreaterThan(1);
    for (let i = 1; i < xs.length; i++) expect(xs[i] - xs[i - 1]).toBeGreaterThan(TICK_PX - 2);
  }
  expect(timeScaleOf(workOf(timeRowsOf(STORED, 1)), 700, 0).span).toEqual([1470, 1560]);
  expect(timeScaleOf([], 700, 0).xOf(0)).toBe(0);
});

test('stops that get a part have a row apart from those that get nothing', () => {
  const unserved = [{ id: 'a', share: 0.4 }, { id: 'e' }];
  expect(shortfallRows({ ...STORED.plan, unserved })).toMatchObject([
    { isPartly: false, cells: [{ stop: 'e' }] },
    { isPartly: true, cells: [{ stop: 'a' }] },
  ]);
});

test('the cursor follows the selection, and keeps to the time between vehicles', () => {
  const rows = timeRowsOf(STORED, null);
  const start = { row: 0, column: -1 };
  expect(followSelection(rows, start, new Set('e'))).toEqual({ row: 2, column: 0 });
  expect(followSelection(rows, { row: 0, column: 1 }, new Set())).toEqual(start);
  expect(cursorAfter('ArrowDown', rows, { row: 0, column: 0 })).toEqual({ row: 1, column: 1 });
  expect(cursorAfter('End', rows, start)).toEqual({ row: 0, column: 1 });
});
