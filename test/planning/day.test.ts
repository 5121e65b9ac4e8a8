import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { findFaults } from '../../src/model/faults';
import { sequencesOf } from '../../src/model/plan';
import {
  lockRoute,
  markDone,
  markDoneUpTo,
  markNotDone,
  reinstateVehicle,
  setNow,
  setPin,
  withdrawVehicle,
} from '../../src/planning/commitments';
import { dayRoutesOf, nextPosition } from '../../src/planning/day-routes';
import { routeChanges } from '../../src/planning/route-changes';
import { Random } from '../../src/solver/random';
import { audit, bruteForce, isBetter } from '../support/brute-force';
import { plan } from '../support/plan';
import { ALL_FEATURES, randomScenario } from '../support/random-scenario';
import { drive, line, nearestRoutes } from './line';

const COMMITMENTS = ['pins', 'locks', 'progress', 'matrix'];
const FEATURES = ALL_FEATURES.filter((feature) => !COMMITMENTS.includes(feature));

/** Plans a morning, lets things happen as they would in the window, and plans again. */
async function liveThroughDay(seed: number, stopCount: number, options = {}) {
  const random = new Random(seed, 1);
  const morning = randomScenario(seed, stopCount, FEATURES);
  const first = nearestRoutes(morning);
  const scenario = produce(morning, (draft) => {
    const routes = dayRoutesOf(morning, first);
    const [lockable, withdrawable] = routes.slice(1);
    // With its limits lifted, a locked route still keeps the rules when the day runs late.
    if (lockable && random.below(3)) {
      lockRoute(draft, lockable);
      delete draft.vehicles[1].shiftMinutes;
      for (const stop of draft.stops) {
        if (lockable.ahead.some(({ id }) => id === stop.id)) delete stop.dueBy;
      }
    }
    for (const route of routes.filter((each) => each !== lockable)) {
      const index = random.below(3) - 1;
      const call = route.ahead[index];
      if (call) markDoneUpTo(draft, route, index, call.arrival + random.below(10));
    }
    if (withdrawable && random.below(2)) withdrawVehicle(draft, withdrawable.vehicle);
    setNow(draft, (draft.progress?.now ?? 0) + random.below(15));
    draft.stops.push({ id: 'urgent', x: random.below(40), y: random.below(40), weight: 9 });
    const [route] = dayRoutesOf(draft, first);
    const { vehicle } = route;
    if (random.below(2)) setPin(draft, 'urgent', { vehicle, position: nextPosition(route) });
    if (route.ahead.length > 0 && random.below(2))
      setPin(draft, route.ahead.at(-1).id, { vehicle });
  });
  return { scenario, replan: await plan(scenario, { ...options, start: sequencesOf(first) }) };
}

describe('replanning', () => {
  test('equals brute force on small days', async () => {
    for (let seed = 0; seed < 60; seed++) {
      const { scenario, replan } = await liveThroughDay(seed, 2 + (seed % 4));
      expect(isBetter(bruteForce(scenario), audit(scenario, replan)), `seed ${seed}`).toBe(false);
    }
  });

  test('keeps pins, locks and done stops on larger ones', async () => {
    const met = { done: 0, locks: 0, pins: 0 };
    for (let seed = 100; seed < 130; seed++) {
      const options = { method: 'search', iterations: 10 };
      const { scenario, replan } = await liveThroughDay(seed, 12 + (seed % 14), options);
      // The audit throws if a done stop, a locked route or a pin is not as it was set.
      audit(scenario, replan);
      met.done += scenario.progress.done.length;
      met.locks += scenario.locks?.length ?? 0;
      met.pins += scenario.stops.filter(({ pin }) => pin).length;
    }
    expect(Math.min(...Object.values(met))).toBeGreaterThan(5);
  });
});

describe('marking as done', () => {
  const scenario = line([1, 1, 1]);
  scenario.vehicles[0].reloadMinutes = 5;
  // a at 10, the depot at 20, b at 45, c at 55.
  const planned = drive(scenario, { truck: 'a depot b c' });
  const routeIn = (day) => dayRoutesOf(day, planned)[0];
  const apply = (day, change, ...rest) =>
    produce(day, (d) => void change(d, routeIn(day), ...rest));
  const callsOf = (day) => day.progress.done.map(({ stop, arrival }) => `${stop} ${arrival}`);

  test('records the time, the start and the reload that came before', () => {
    const day = apply(apply(scenario, markDone, 0, 12), markDone, 1, 50);
    expect(callsOf(day)).toEqual(['a 12', 'depot 25', 'b 50']);
    expect(day.progress).toMatchObject({ now: 50, starts: [{ vehicle: 'truck', depot: 'depot' }] });
    expect(routeIn(day).ahead.map(({ id }) => id)).toEqual(['c']);
  });

  test('takes a stop out of turn without touching the others', () => {
    const day = apply(scenario, markDone, 3, 30);
    expect(routeIn(day).done.map(({ id }) => id)).toEqual(['c']);
    expect(routeIn(day).ahead.map(({ id }) => id)).toEqual(['a', 'depot', 'b']);
  });

  test('carries a delay back over the earlier stops, but never before the start', () => {
    expect(callsOf(apply(scenario, markDoneUpTo, 2, 50))).toEqual(['a 15', 'depot 25', 'b 50']);
    expect(callsOf(apply(scenario, markDoneUpTo, 2, 30))).toEqual(['a 0', 'depot 5', 'b 30']);
  });

  test('leaves no trace when it is taken back', () => {
    expect(apply(apply(scenario, markDone, 0, 12), markNotDone, 0)).toEqual(scenario);
  });

  test('changes no sheet while the day goes as planned', () => {
    const day = apply(scenario, markDoneUpTo, 2, 45);
    const after = { scenario: day, plan: drive(day, { truck: 'a depot b c' }) };
    expect(routeChanges({ scenario, plan: planned }, after)).toEqual([]);
  });
});

test('withdrawing a vehicle frees its stops for the others', () => {
  const scenario = line([1, 1], ['truck', 'van']);
  setPin(scenario, 'a', { vehicle: 'van', position: 1 });
  lockRoute(scenario, dayRoutesOf(scenario, drive(scenario, { van: 'a b' }))[1]);
  expect(withdrawVehicle(scenario, 'van')).toBe(1);
  expect(findFaults(scenario)).toEqual([]);
  reinstateVehicle(scenario, 'van');
  expect(scenario).toEqual(line([1, 1], ['truck', 'van']));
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
