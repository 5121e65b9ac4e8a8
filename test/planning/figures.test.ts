import { describe, expect, test } from 'vitest';
import { compareRoutings } from '../../src/planning/comparison';
import { lossOverTime } from '../../src/planning/loss-over-time';
import { milestonesOf } from '../../src/planning/milestones';
import { qualityOf } from '../../src/planning/verdict';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';
import { drive, line, nearestRoutes } from './line';

describe('the comparison', () => {
  test('follows the worked example', () => {
    const best = drive(THESIS_RELIEF, { truck: 'v6 v1 v2 v7 v5 v8 v4 v3' });
    const nearest = drive(THESIS_RELIEF, { truck: 'v3 v4 v8 v7 v5 v2 v1 v6' });
    expect(compareRoutings(best, nearest)).toMatchObject({ sooner: 5, later: 3 });
    expect(compareRoutings(best, nearest).savedPercent).toBeCloseTo(12.2, 1);
    expect(compareRoutings(nearest, best).savedPercent).toBeCloseTo(-13.9, 1);
  });

  test('gives no percentage when the stops served differ', () => {
    const scenario = line([1, 1, 1]);
    const [ab, abc, bc] = ['a b', 'a b c', 'b c'].map((truck) => drive(scenario, { truck }));
    expect(compareRoutings(ab, abc)).toMatchObject({ gained: 0, dropped: 1, savedPercent: null });
    expect(compareRoutings(ab, bc)).toMatchObject({ gained: 1, dropped: 1, common: new Set('b') });
  });

  test('gives no percentage of nothing', () => {
    const weightless = drive(line([0, 0]), { truck: 'a b' });
    expect(compareRoutings(weightless, weightless).savedPercent).toBeNull();
  });
});

test.each([
  ['optimal', 100, 100, 'Proven best'],
  ['feasible', 102.01, 100, 'At most 2.1 % above the best possible'],
  ['feasible', 102, 100, 'At most 2.0 % above the best possible'],
  ['feasible', 100, 100, 'At most 0.1 % above the best possible'],
  ['feasible', 200, 100, null],
  ['feasible', 100, 0, null],
  ['feasible', 100, null, null],
])('a plan that is %s at %d over a bound of %s reads: %s', (status, total, lowerBound, text) => {
  expect(qualityOf({ status, total, lowerBound })).toBe(text);
});

describe('milestones', () => {
  test('count weight, not stops', () => {
    const scenario = line([1, 4, 4, 1]);
    expect(milestonesOf(scenario, drive(scenario, { truck: 'a b c d' }))).toEqual({
      half: 20,
      nineTenths: 30,
      longestWait: { stop: 'd', minutes: 40 },
    });
  });

  test('are not reached by leaving weight out', () => {
    const scenario = line([3, 1]);
    const reached = milestonesOf(scenario, drive(scenario, { truck: 'a' }));
    expect(reached).toMatchObject({ half: 10, nineTenths: null });
  });

  test('count an order when its last stop is reached', () => {
    const scenario = { ...line([9, 1, 9]), orders: [{ id: 'o', weight: 2 }] };
    scenario.stops[0].order = scenario.stops[2].order = 'o';
    expect(milestonesOf(scenario, drive(scenario, { truck: 'a b c' })).half).toBe(30);
  });
});

describe('loss over time', () => {
  test('grows at the weight still waiting', () => {
    const scenario = line([2, 1]);
    const points = lossOverTime(scenario, [drive(scenario, { truck: 'a b' })]);
    const at = (time) => points.find(({ minutes }) => minutes === time).losses[0];
    expect([0, 5, 10, 15, 20].map(at)).toEqual([0, 15, 30, 35, 40]);
  });

  test('never falls and ends at the loss of the plan, whatever the mix', () => {
    const features = EVERY_FEATURE.filter((feature) => feature !== 'matrix');
    for (let seed = 0; seed < 150; seed++) {
      const scenario = randomScenario(seed, seed % 12, features);
      const result = nearestRoutes(scenario);
      const losses = lossOverTime(scenario, [result]).map((point) => point.losses[0]);
      expect(losses).toEqual(losses.toSorted((a, b) => a - b));
      expect(losses.at(-1), `seed ${seed}`).toBeCloseTo(result.loss, 6);
    }
  });
});
