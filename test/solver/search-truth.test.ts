import { expect, test } from 'vitest';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { bruteForce } from '../support/brute-force';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';

// The brute force judges the solvers, so it is itself held to cases that are worked out here.

const at = (x: number, more = {}) => ({ id: `s${x}`, x, y: 0, weight: 1, ...more });

function best(stops, vehicle, more = {}) {
  return bruteForce({
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops,
    vehicles: [{ id: 'truck', depot: 'depot', ...vehicle }],
    ...more,
  });
}

test('the way home costs money but no loss', () => {
  const vehicle = { returns: true, cost: { fixed: 40, perKm: 0.5, perHour: 60 } };
  expect(best([at(10), at(30)], vehicle, { lossValue: 2 })).toMatchObject({
    loss: 40,
    km: 60,
    cost: 40 + 30 + 60,
    total: 210,
  });
});

test('a pickup waits until a delivery has made room', () => {
  expect(best([at(10, { pickup: 4 }), at(30, { demand: 4 })], { capacity: 5 }).loss).toBe(30 + 50);
});

test('a break is taken early when waiting absorbs part of it', () => {
  const stops = [at(10, { opensAt: 25, dueBy: 40 }), at(50)];
  const breaks = [{ minutes: 20, from: 0, to: 50 }];
  expect(best(stops, { breaks }).loss).toBe(30 + 70);
});

test('a night at a cleared stop saves the way home', () => {
  const stops = [at(50, { overnight: true }), at(100)];
  expect(best(stops, { hours: [0, 60] }, { days: 2 }).stopsLeftOut).toBe(1);
  expect(best(stops, { hours: [0, 60], overnight: 'stops' }, { days: 2 }).loss).toBe(50 + 1490);
});

test('short stock goes to the most urgent, or to all in equal shares', () => {
  const stops = [at(10, { demand: 4 }), at(20, { demand: 4, weight: 3 })];
  const depots = [{ id: 'depot', x: 0, y: 0, stock: 6 }];
  expect(best(stops, {}, { depots })).toMatchObject({ weightLeftOut: 1, loss: 60 });
  expect(best(stops, {}, { depots, rationing: 'equal' })).toMatchObject({ loss: 70 });
});

test('a vehicle reloads before it serves a stop whose goods are not aboard', () => {
  const stops = [at(10, { demand: 1 }), at(20, { demand: 1, weight: 9 })];
  const progress = { now: 0, done: [], vehicles: [{ vehicle: 'truck', aboard: ['s10'] }] };
  expect(best(stops, { reloadMinutes: 5 }, { progress }).loss).toBe(15 + 9 * 25);
  expect(best(stops, {}, { progress }).weightLeftOut).toBe(9);
  expect(best(stops, {}, { progress, interchangeable: true }).weightLeftOut).toBe(1);
});

test('the random scenarios are free of faults', () => {
  for (let seed = 0; seed < 200; seed++) {
    const scenario = parseScenario(randomScenario(seed, 1 + (seed % 12), EVERY_FEATURE));
    expect(findFaults(scenario), scenario.name).toEqual([]);
  }
});
