import { expect, test } from 'vitest';
import { progressAt } from '../../src/planning/day/advance';
import { positionsOf } from '../../src/planning/day/position';
import { replan } from '../../src/planning/day/replan';
import { reportCall } from '../../src/planning/day/reports';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { kmOf, position, VALLEY } from './sketch';
import { scenarioOn } from './travel';

// Replanning during the day, on roads. The truck calls at km 2, then at Eastham, then at Lane End.

const context = { workers: inlineWorkers(1) };
const closed = (...spots) => spots.map((at) => ({ type: 'Point', coordinates: position(at) }));

async function dayAt(now, closures = []) {
  const scenario = scenarioOn(VALLEY, ['A', [2, 0], 'D', 'G'], { vehicle: { cost: { perKm: 2 } } });
  scenario.stops[0].serviceMinutes = 10;
  const shown = { scenario, plan: await plan(scenario) };
  const progress = progressAt(scenario, shown, now);
  const day = { ...scenario, progress, travel: { ...scenario.travel, closures } };
  const replanned = await replan(day, shown.plan, {}, context);
  return { day, shown, ...replanned, route: replanned[replanned.advised].plan.routes[0] };
}

test('with no news the plan holds, and the truck is on its road', async () => {
  const { day, shown, hasNews, route } = await dayAt(10 + (60 * 5) / 55);
  expect(hasNews).toBe(false);
  expect(route.km).toBeCloseTo(13, 2);
  expect(kmOf(positionsOf(day, shown)[0].point)[0]).toBeCloseTo(5, 2);
});

test('a bridge that is closed while the truck unloads is driven round', async () => {
  const { route } = await dayAt(5, closed([5, 0]));
  expect(route.stops.map(({ km }) => km)).toEqual([2, 20, 3]);
  expect(route.stops[1].roads).toContain('Mill Way (T7)');
});

test('a stop that is cut off during the day is named, and what was served stays served', async () => {
  const { best } = await dayAt(5, closed([1, 0], [10, -1]));
  expect(best.plan.routes[0].stops.map(({ id }) => id)).toEqual(['p1', 'p2']);
  expect(best.plan.unserved).toMatchObject([
    { id: 'p3', reason: expect.stringContaining('road closure') },
  ]);
});

test.each([
  [closed([5, 0]), 'which takes 31 min with the closures'],
  [closed([8, 0]), 'that way is now cut'],
])('a closure on the leg that the truck is driving is warned of', async (closures, text) => {
  const { least } = await dayAt(13, closures);
  expect(least.plan.warnings).toEqual([expect.stringContaining(text)]);
  expect(least.plan.warnings[0]).toContain('truck is on its way from p1 to p2');
});

test.each([
  ['lengthens', closed([5, 0])],
  ['cuts', closed([8, 0])],
])('a closure that %s a leg already driven or begun changes nothing of it', async (_, closures) => {
  for (const now of [13, 22]) {
    const { shown, least, best } = await dayAt(now, closures);
    const before = shown.plan.routes[0].stops[1];
    for (const { plan: after } of [least, best]) {
      expect(after.routes[0].stops[1]).toMatchObject({
        km: 8,
        path: before.path,
        roads: ['River Road'],
      });
      expect([after.km, after.cost]).toEqual([13, 26]);
    }
  }
});

test('a call made out of turn is measured from where the truck really was', async () => {
  const { day, shown } = await dayAt(5);
  const report = {
    vehicle: 'truck',
    visit: shown.plan.routes[0].stops[2],
    arrival: 30,
    isOutOfTurn: true,
  };
  const progress = reportCall(day, shown, report);
  const { least } = await replan({ ...day, progress }, shown.plan, {}, context);
  expect(least.plan.routes[0].stops.map(({ id, km }) => [id, km])).toEqual([
    ['p1', 2],
    ['p3', 11],
    ['p2', 3],
  ]);
});

test('a closure elsewhere gives no such warning', async () => {
  expect((await dayAt(13, closed([5, 6]))).least.plan.warnings).toBeUndefined();
});
