import { expect, test } from 'vitest';
import { progressAt } from '../../src/planning/day/advance';
import { positionsOf } from '../../src/planning/day/position';
import { replan } from '../../src/planning/day/replan';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { kmOf, position, VALLEY } from './sketch';
import { scenarioOn } from './travel';

// Replanning during the day, on roads. The truck calls at km 2, then at Eastham, then at Lane End.

const context = { workers: inlineWorkers(1) };
const closed = (...spots) => spots.map((at) => ({ type: 'Point', coordinates: position(at) }));

async function dayAt(now, closures = []) {
  const scenario = scenarioOn(VALLEY, ['A', [2, 0], 'D', 'G']);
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

test('a closure elsewhere gives no such warning', async () => {
  expect((await dayAt(13, closed([5, 6]))).least.plan.warnings).toBeUndefined();
});
