import { produce } from 'immer';
import { expect, test } from 'vitest';
import { progressAt } from '../../src/planning/day/advance';
import { routeChanges } from '../../src/planning/route-changes';
import { drive, line } from './line';

test('no sheet changes while the day goes as planned', () => {
  const scenario = line([1, 1, 1]);
  scenario.vehicles[0].reloadMinutes = 5;
  const routes = { truck: 'a depot b c' };
  const before = { scenario, plan: drive(scenario, routes) };
  for (const now of [5, 15, 22, 47]) {
    const day = { ...scenario, progress: progressAt(scenario, before, now) };
    expect(routeChanges(before, { scenario: day, plan: drive(day, routes) })).toEqual([]);
  }
});

test('only the drivers whose sheets differ are listed', () => {
  const scenario = line([1, 1, 1, 1, 1, 1], ['t1', 't2', 't3', 't4']);
  const before = drive(scenario, { t1: 'a b', t2: 'c', t3: 'd e', t4: 'f' });
  const after = drive(scenario, { t1: 'a', t2: 'b c', t3: 'e d', t4: 'f' });
  expect(routeChanges({ scenario, plan: before }, { scenario, plan: after })).toMatchObject([
    { vehicle: 't1', added: [], removed: ['b'], reordered: false, shiftMinutes: 0 },
    { vehicle: 't2', added: ['b'], removed: [], reordered: false, shiftMinutes: 0 },
    { vehicle: 't3', added: [], removed: [], reordered: true, shiftMinutes: 20 },
  ]);
});

test('a new start time changes every sheet, and a new note only one', () => {
  const scenario = line([1, 1], ['t1', 't2']);
  const before = { scenario, plan: drive(scenario, { t1: 'a', t2: 'b' }) };
  const changesBy = (recipe) =>
    routeChanges(before, { ...before, scenario: produce(scenario, recipe) });
  expect(changesBy((draft) => void (draft.startTime = '07:30'))).toMatchObject([
    { vehicle: 't1', restarted: true, restated: false, shiftMinutes: -30 },
    { vehicle: 't2', restarted: true, restated: false, shiftMinutes: -30 },
  ]);
  expect(changesBy((draft) => void (draft.stops[1].notes = 'Use the back gate'))).toMatchObject([
    { vehicle: 't2', restarted: false, restated: true, shiftMinutes: 0 },
  ]);
  expect(changesBy((draft) => void (draft.stops[1].weight = 5))).toEqual([]);
});

test.each([
  { address: '3 Mill Lane' },
  { phone: '555 0100' },
  { hours: [[0, 240]] },
  { items: [{ name: 'Milk', quantity: 2 }] },
])('a stop that gets %o needs a new sheet', (fields) => {
  const scenario = line([1]);
  const before = { scenario, plan: drive(scenario, { truck: 'a' }) };
  const changed = { ...scenario, stops: [{ ...scenario.stops[0], ...fields }] };
  expect(routeChanges(before, { ...before, scenario: changed })).toMatchObject([
    { restated: true },
  ]);
});

test('a load has changed when the driver is told of another, to leave or to take back', () => {
  const planOf = (goods) => ({
    scenario: line([1]),
    plan: { routes: [{ vehicle: 'truck', stops: [{ id: 'a', arrival: 10, ...goods }] }] },
  });
  const call = { demand: { kits: 5.6 }, handOver: { kits: 6 } };
  const changesBy = (more) => routeChanges(planOf(call), planOf({ ...call, ...more }));
  expect(changesBy({ demand: { kits: 5.7 } })).toEqual([]);
  expect(changesBy({ handOver: { kits: 5 } })).toMatchObject([{ altered: true }]);
  expect(changesBy({ pickup: 2 })).toMatchObject([{ altered: true }]);
});

test('each of several calls at one stop is compared with its own, also after one is done', () => {
  const scenario = line([1]);
  const planOf = (arrivals, done = 0) => {
    const stops = arrivals.map((arrival, i) => ({ id: 'a', arrival, done: i < done }));
    return { scenario, plan: { routes: [{ vehicle: 'truck', stops }] } };
  };
  const before = planOf([10, 50, 90]);
  expect(routeChanges(before, planOf([10, 50, 90], 1))).toEqual([]);
  expect(routeChanges(before, planOf([10, 50, 95], 1))).toMatchObject([{ shiftMinutes: 5 }]);
});
