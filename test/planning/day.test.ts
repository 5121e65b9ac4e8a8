import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { lockRoute, releaseStops, setPin, tryAgainFrom } from '../../src/planning/commitments';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { progressAt } from '../../src/planning/day/advance';
import { withExtraOrders } from '../../src/planning/day/extra-orders';
import { nextDay } from '../../src/planning/day/next-day';
import { delayAt, positionsOf } from '../../src/planning/day/position';
import { replan } from '../../src/planning/day/replan';
import {
  forgetReport,
  reportCall,
  reportDelay,
  reportLeaving,
  reportRepaired,
  reportWithdrawn,
} from '../../src/planning/day/reports';
import { applySuggestion, suggestionOf } from '../../src/planning/day/review';
import { drivingOf } from '../../src/planning/driving';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { drive, line, problemOf } from './line';

const context = { workers: inlineWorkers(1) };
const callsOf = ({ done }) => done.map(({ stop, arrival }) => `${stop} ${arrival}`);
const routesOf = ({ routes }) => routes.map(({ stops }) => stops.map(({ id }) => id).join(' '));
const at = (shown, now, scenario = shown.scenario) => ({
  ...scenario,
  progress: progressAt(scenario, shown, now),
});
const after = (day, shown, news, ...rest) => ({ ...day, progress: news(day, shown, ...rest) });

async function planned(scenario) {
  return { scenario, plan: await plan(scenario) };
}

/** A, b and c at 10, 20 and 30 km need 4 each. The truck holds 8: a at 10, b at 20, the depot at 40, c at 75. */
function twoTrips() {
  const scenario = line([1, 1, 1]);
  Object.assign(scenario.vehicles[0], { capacity: 8, reloadMinutes: 5 });
  for (const stop of scenario.stops) stop.demand = 4;
  return { scenario, plan: drive(scenario, { truck: 'a b depot c' }) };
}

describe('position and cargo', () => {
  const shown = twoTrips();
  const [a, b, , c] = shown.plan.routes[0].stops;

  test.each([
    [0, [], undefined],
    [
      5,
      [],
      { heading: 'a', arrives: 10, leg: { from: 'depot', km: 10 }, aboard: ['a', 'b'], cargo: 8 },
    ],
    [
      15,
      ['a 10'],
      { heading: 'b', arrives: 20, leg: { from: 'a', km: 10 }, aboard: ['b'], cargo: 4 },
    ],
    [
      30,
      ['a 10', 'b 20'],
      { heading: 'depot', arrives: 40, leg: { from: 'b', km: 20 }, aboard: [], cargo: 0 },
    ],
    [42, ['a 10', 'b 20', 'depot 40'], undefined],
    [
      50,
      ['a 10', 'b 20', 'depot 40'],
      { heading: 'c', arrives: 75, leg: { from: 'depot', km: 30 }, aboard: ['c'], cargo: 4 },
    ],
    [99, ['a 10', 'b 20', 'depot 40', 'c 75'], { aboard: [], cargo: 0 }],
  ])('follow from the plan at minute %d, also when the clock is put back', (now, calls, state) => {
    for (const { progress } of [at(shown, now), at(shown, now, at(shown, 60))]) {
      expect(callsOf(progress)).toEqual(calls);
      expect(progress.vehicles?.[0]).toEqual(state && { vehicle: 'truck', ...state });
    }
  });

  test('a vehicle that is behind has not made the calls that were assumed, and stays behind', () => {
    const day = after(at(shown, 25), shown, reportDelay, 'truck', 8);
    expect(callsOf(day.progress)).toEqual(['a 10']);
    expect(day.progress.vehicles[0]).toMatchObject({ heading: 'b', arrives: 28, cargo: 4 });
    expect(callsOf(at(shown, 90, day).progress)).toEqual(['a 10', 'b 28', 'depot 48', 'c 83']);
  });

  test('one that left late makes every call later', () => {
    const { progress } = after(at(shown, 25), shown, reportLeaving, 'truck', 12);
    expect(callsOf(progress)).toEqual(['a 22']);
    expect(progress.vehicles[0]).toMatchObject({ heading: 'b', arrives: 32 });
  });

  test('a click on its road, or beside it, says how far behind it is', () => {
    const day = at(shown, 18);
    const [route] = dayRoutesOf(day, shown.plan);
    expect(positionsOf(day, shown)[0].point).toEqual([18, 0]);
    expect(delayAt(day, shown, route, [7, 0])).toBeCloseTo(11);
    expect(delayAt(day, shown, route, [15, 2])).toBeCloseTo(5);
    expect(positionsOf(after(day, shown, reportDelay, 'truck', 11), shown)[0].point).toEqual([
      7, 0,
    ]);
  });

  test('one that is withdrawn stays where it stopped, until it is put back', () => {
    const stopped = after(at(shown, 18), shown, reportWithdrawn, 'truck');
    const later = at(shown, 60, stopped);
    expect(positionsOf(later, shown)[0]).toMatchObject({ point: [18, 0], isWithdrawn: true });
    const { progress } = after(later, shown, reportRepaired, 'truck');
    expect(progress.vehicles[0]).not.toHaveProperty('stoppedAt');
  });

  test('a reported arrival moves the clock, and the calls before it', () => {
    const { progress } = after(shown.scenario, shown, reportCall, {
      vehicle: 'truck',
      visit: c,
      arrival: 80,
    });
    expect(progress.now).toBe(80);
    expect(callsOf(progress)).toEqual(['a 15', 'b 25', 'depot 45', 'c 80']);
    expect(progress.done.map(({ assumed }) => assumed)).toEqual([true, true, true, undefined]);
  });

  test('a call out of turn leaves the others ahead', () => {
    const day = after(shown.scenario, shown, reportCall, {
      vehicle: 'truck',
      visit: b,
      arrival: 20,
      isOutOfTurn: true,
    });
    expect(dayRoutesOf(day, shown.plan)[0].ahead.map(({ id }) => id)).toEqual(['a', 'depot', 'c']);
  });

  test('what a call did not deliver stays aboard, and is tried again', async () => {
    const report = { vehicle: 'truck', visit: a, arrival: 10, part: 0.25, note: 'No room' };
    const reported = after(at(shown, 15), shown, reportCall, report);
    expect(reported.progress.done).toMatchObject([{ share: 0.25, delivered: 1, note: 'No room' }]);
    expect(reported.progress.vehicles[0]).toMatchObject({
      heading: 'b',
      aboard: ['a', 'b'],
      cargo: 7,
    });
    expect(after(reported, shown, forgetReport, 'truck', a)).toEqual(at(shown, 15));

    const { least } = await replan(
      produce(reported, (draft) => tryAgainFrom(draft, 'a', 25)),
      shown.plan,
      {},
      context,
    );
    expect(routesOf(least.plan)).toEqual(['a b a depot c']);
    expect(least.plan.routes[0].stops[2]).toMatchObject({ arrival: 30, demand: 3 });
  });

  test('goods added to a loaded order are fetched from the depot', async () => {
    const larger = produce(at(shown, 5), (draft) => void (draft.stops[1].demand = 6));
    const scenario = withExtraOrders(larger, shown.scenario);
    expect(scenario.stops.map(({ id, demand }) => id + demand)).toEqual(['a4', 'b4', 'c4', 'b+2']);
    expect(routesOf((await replan(scenario, shown.plan, {}, context)).best.plan)).toEqual([
      'a b depot b+ c',
    ]);
  });
});

describe('a replan', () => {
  test('serves the village that a loaded truck is seven minutes from', async () => {
    const scenario = line([1, 1]);
    Object.assign(scenario.stops[1], { x: 228, dueBy: 230 });
    const shown = await planned(scenario);
    const { best } = await replan(at(shown, 221), shown.plan, {}, context);
    expect(best.plan.unserved).toEqual([]);
    expect(best.plan.routes[0].stops[1]).toMatchObject({ id: 'b', arrival: 228, heading: true });
  });

  test('sends an empty truck nowhere before it has reloaded', async () => {
    const scenario = line([1]);
    Object.assign(scenario.vehicles[0], { capacity: 8000, reloadMinutes: 60 });
    scenario.stops[0].demand = 3000;
    const shown = await planned({ ...scenario, interchangeable: true });
    const day = produce(
      at(shown, 12),
      (draft) => void draft.stops.push({ id: 'camp', x: 11, y: 0, weight: 1, demand: 5000 }),
    );
    expect(routesOf((await replan(day, shown.plan, {}, context)).best.plan)).toEqual([
      'a depot camp',
    ]);
  });

  test.each([
    [false, 'a depot b camp'],
    [true, 'a camp depot b'],
  ])('with interchangeable: %s, drives %s', async (interchangeable, route) => {
    const scenario = { ...twoTrips().scenario, interchangeable };
    const shown = await planned({ ...scenario, stops: scenario.stops.slice(0, 2) });
    const day = produce(
      at(shown, 5),
      (draft) => void draft.stops.push({ id: 'camp', x: 21, y: 0, weight: 9, demand: 4 }),
    );
    const { best } = await replan(day, shown.plan, {}, context);
    expect(routesOf(best.plan)).toEqual([route]);
  });

  test('serves the stops of a withdrawn vehicle from stock, and leaves its cargo stranded', async () => {
    const scenario = line([2, 1], ['truck', 'van']);
    for (const stop of scenario.stops) stop.demand = 4;
    scenario.depots[0].stock = 13;
    const shown = {
      scenario,
      plan: { ...(await plan(scenario)), ...drive(scenario, { truck: 'a b' }) },
    };
    const day = after(at(shown, 5), shown, reportWithdrawn, 'truck');
    expect(day.progress.vehicles).toEqual([
      { vehicle: 'truck', aboard: ['a', 'b'], cargo: 8, stoppedAt: [5, 0] },
    ]);
    const { least } = await replan(day, shown.plan, {}, context);
    expect(routesOf(least.plan)).toEqual(['', 'a']);
    expect(least.plan.unserved).toMatchObject([{ id: 'b', cause: 'no-stock' }]);

    const now = { scenario: day, plan: least.plan };
    expect(after(day, now, reportRepaired, 'truck').progress.vehicles).toEqual([
      { vehicle: 'truck', aboard: ['b'], cargo: 8 },
    ]);
  });

  describe('that could gain by calling a second driver', () => {
    // The van's two stops are in the wrong order, by a margin that the weight of d sets.
    async function replanned(weightOfD: number, isNews = true) {
      const scenario = line([1, 1, 1, weightOfD], ['truck', 'van']);
      Object.assign(scenario.stops[2], { x: -100, y: 10 });
      Object.assign(scenario.stops[3], { x: -100, y: -10 });
      const shown = { ...(await plan(scenario)), ...drive(scenario, { truck: 'a b', van: 'c d' }) };
      const stops = [...scenario.stops, ...(isNews ? [{ id: 'e', x: 30, y: 0, weight: 1 }] : [])];
      return replan({ ...scenario, stops, progress: { now: 0, done: [] } }, shown, {}, context);
    }

    test('offers both, and advises the least change for a small gain', async () => {
      const { least, best, advised } = await replanned(1.2);
      expect([routesOf(least.plan), least.called]).toEqual([['a b e', 'c d'], ['truck']]);
      expect([routesOf(best.plan), best.called]).toEqual([
        ['a b e', 'd c'],
        ['truck', 'van'],
      ]);
      expect(least.plan.total - best.plan.total).toBeCloseTo(0.2 * 20);
      expect([advised, least.plan.status, best.plan.status]).toEqual([
        'least',
        'feasible',
        'optimal',
      ]);
    });

    test('advises the least change for a small gain, also if that driver is called anyway', async () => {
      const scenario = line([1, 1.2], ['van']);
      Object.assign(scenario.stops[0], { x: -100, y: 10 });
      Object.assign(scenario.stops[1], { x: -100, y: -10 });
      const shown = { ...(await plan(scenario)), ...drive(scenario, { van: 'a b' }) };
      const stops = [...scenario.stops, { id: 'e', x: -200, y: 0, weight: 0.1 }];
      const day = { ...scenario, stops, progress: { now: 0, done: [] } };
      const { least, best, advised } = await replan(day, shown, {}, context);
      expect([routesOf(least.plan), routesOf(best.plan)]).toEqual([['a b e'], ['b a e']]);
      expect(advised).toBe('least');
    });

    test('advises the best for a large gain, but never without news', async () => {
      expect((await replanned(3)).advised).toBe('best');
      expect(await replanned(3, false)).toMatchObject({
        advised: 'least',
        hasNews: false,
        least: { called: [] },
      });
    });

    test('does not offer a trifle', async () => {
      expect(await replanned(1.001)).toMatchObject({
        isChoice: false,
        best: { called: ['truck'] },
      });
    });
  });
});

describe('the next day', () => {
  async function tomorrowOf(scenario) {
    const shown = await planned(scenario);
    const next = nextDay(scenario, shown, drivingOf(problemOf(scenario)));
    return { ...next, plan: (await replan(next.scenario, shown.plan, {}, context)).best.plan };
  }

  test('carries over what is unserved, its wait and the stock, and repeats the shift', async () => {
    const scenario = line([5, 2, 1]);
    Object.assign(scenario.vehicles[0], { capacity: 4, shiftMinutes: 60 });
    for (const stop of scenario.stops) stop.demand = 4;
    scenario.stops[1].dueBy = 50;
    scenario.depots[0].stock = 9;
    const { plan: second, postponed } = await tomorrowOf(scenario);
    expect(second.routes[0].stops).toMatchObject([
      { id: 'a', arrival: 10, done: true },
      { id: 'depot', arrival: 20, done: true },
      { id: 'b', arrival: 1460, loss: 2 * 1460 },
    ]);
    expect(second.stock).toEqual([{ depot: 'depot', used: 8, left: 1 }]);
    expect(postponed).toEqual(['b']);
  });

  test('starts a vehicle where it slept', async () => {
    const scenario = line([1, 1, 1]);
    Object.assign(scenario.vehicles[0], { hours: [0, 25], overnight: 'stops' });
    scenario.stops[1].overnight = true;
    expect((await tomorrowOf(scenario)).plan.routes[0].stops.at(-1)).toMatchObject({
      id: 'c',
      arrival: 1450,
      km: 10,
    });
  });
});

test('reported arrivals suggest the speed and the service time that made them', () => {
  const positions = [10, 12, 30, 33, 60];
  let [time, place] = [-8, 0];
  // At 40 km/h, with 8 minutes at each stop.
  const done = positions.map((x, i) => {
    [time, place] = [time + 8 + 1.5 * (x - place), x];
    return { stop: `s${i}`, vehicle: 'truck', arrival: time };
  });
  const scenario = parseScenario({
    ...line([]),
    serviceMinutes: 5,
    stops: positions.map((x, i) => ({ id: `s${i}`, x, y: 0 })),
    progress: { now: time, done },
  });
  const suggest = (day) => suggestionOf(day, drivingOf(problemOf(day)));
  expect(suggest(scenario)).toEqual({
    slowdown: expect.closeTo(1.5),
    extraService: expect.closeTo(3),
    spans: 4,
  });
  const learned = produce(scenario, (draft) => applySuggestion(draft, suggest(scenario)));
  expect(learned).toMatchObject({ serviceMinutes: 8, vehicles: [{ speedKmh: 40 }] });
  expect(suggest(learned)).toBe('borne-out');
  expect(
    suggest({
      ...scenario,
      progress: { now: time, done: done.map((call) => ({ ...call, assumed: true })) },
    }),
  ).toBe('too-few');
});

test('withdrawing a vehicle frees its pinned and locked stops for the others', () => {
  const scenario = line([1, 1], ['truck', 'van']);
  setPin(scenario, 'a', { vehicle: 'van', position: 1 });
  lockRoute(scenario, dayRoutesOf(scenario, drive(scenario, { van: 'a b' }))[1]);
  expect(releaseStops(scenario, 'van')).toBe(true);
  expect(findFaults({ ...scenario, progress: { now: 0, done: [], withdrawn: ['van'] } })).toEqual(
    [],
  );
  expect(scenario).toEqual(line([1, 1], ['truck', 'van']));
});
