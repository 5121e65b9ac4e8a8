import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { plantedInstance } from '../../bench/fleet-instances';
import { sequencesOf } from '../../src/model/plan';
import { RULE_NAMES } from '../../src/model/rules/table';
import { FLEET_TAKES } from '../../src/solver/search/fleet/engine';
import { fleetTask } from '../../src/solver/search/fleet/tasks';
import { audit, bruteForce, isBetter, ranksHigher } from '../support/brute-force';
import { plan } from '../support/plan';
import { ALL_FEATURES, EVERY_FEATURE, randomScenario } from '../support/random-scenario';

const caseOf = (name: string) =>
  JSON.parse(readFileSync(`test/fixtures/solver/${name}.json`, 'utf8'));

/** The brute force serves stops whole, so splitting them may beat it. */
async function expectBest(scenario, method: string) {
  const result = await plan(scenario, { method, iterations: 100 });
  const found = audit(scenario, result);
  const best = bruteForce(scenario);
  const maySplit = scenario.stops.some(({ splittable }) => splittable);
  const report = `${scenario.name}: ${JSON.stringify({ found, best })}`;
  expect(ranksHigher(best, found) || (!maySplit && ranksHigher(found, best)), report).toBe(false);
  expect(result.lowerBound ?? 0, report).toBeLessThanOrEqual(found.total + 1e-6);
}

describe.each(['search', 'auto'])('%s equals brute force', (method) => {
  test('on one plain route', async () => {
    const features = ['depots', 'freeStart', 'service', 'matrix', 'return', 'progress'] as const;
    for (let seed = 0; seed < 24; seed++)
      await expectBest(randomScenario(seed, seed % 8, features), method);
  });

  test('on any mix of rules', async () => {
    for (let seed = 0; seed < 50; seed++)
      await expectBest(randomScenario(seed, 2 + (seed % 4), EVERY_FEATURE), method);
  });
});

test('larger plans keep every rule, and rank no lower than nearest-first or than their start', async () => {
  for (let seed = 0; seed < 16; seed++) {
    const scenario = randomScenario(seed, 10 + 5 * seed, EVERY_FEATURE);
    const result = await plan(scenario, { method: 'search', iterations: 100 });
    const rank = audit(scenario, result);
    expect(isBetter(audit(scenario, result.baseline), rank), scenario.name).toBe(false);
    const again = await plan(scenario, {
      method: 'search',
      iterations: 1,
      start: sequencesOf(result),
    });
    expect(ranksHigher(rank, audit(scenario, again)), scenario.name).toBe(false);
  }
});

test.each([[[]], [ALL_FEATURES], [EVERY_FEATURE]])(
  'the same seed and iterations give the same plan',
  async (features) => {
    const scenario = randomScenario(3, 80, features);
    const run = async (seed: number) =>
      (await plan(scenario, { method: 'search', iterations: 30, seed })).routes;
    expect(await run(1)).toEqual(await run(1));
    expect(await run(2)).not.toEqual(await run(1));
  },
);

describe('a plan that exists is found', () => {
  // A curve that is straight as far as it matters, which only the general engine takes.
  const straight = {
    type: 'piecewise',
    points: [
      [0, 0],
      [1e6, 1e6],
    ],
  };

  test('with no limit given', async () => {
    const result = await plan(caseOf('full-trucks-a'), { method: 'search' });
    expect(result.unserved).toEqual([]);
    expect(result.loss).toBeCloseTo(4798.0235, 3);
  });

  test.each(['full-trucks-a', 'tight-windows-a'])('by the general engine, in %s', async (name) => {
    const scenario = { ...caseOf(name), curve: straight };
    expect((await plan(scenario, { method: 'search' })).unserved).toEqual([]);
  });

  test('where three days and their loads are 98 % full', async () => {
    const { scenario } = plantedInstance(1, 3);
    const result = await plan(scenario, { method: 'search', iterations: 15_000 });
    expect(result.baseline.unserved.length).toBeGreaterThan(3);
    expect(result.unserved).toEqual([]);
  });
});

test('of plans that lose nothing, the shortest is chosen', async () => {
  const result = await plan(caseOf('tie-zigzag-a'), { method: 'search' });
  expect([result.loss, result.km]).toEqual([0, expect.closeTo(75.94, 2)]);
});

test('a stop that only a locked vehicle could serve is left out', async () => {
  const scenario = { ...randomScenario(1, 2), locks: [{ vehicle: 'truck1', stops: ['s1'] }] };
  expect((await plan(scenario, { method: 'search' })).unserved).toMatchObject([{ id: 's2' }]);
});

test('the general engine takes every rule', () => {
  expect(RULE_NAMES.filter((rule) => !FLEET_TAKES[rule])).toEqual([]);
});

test('a plan from an engine that breaks a rule is an error', async () => {
  const { run } = fleetTask;
  const spy = vi.spyOn(fleetTask, 'run').mockImplementation((epoch, task) => ({
    ...run(epoch, task),
    best: [{ depot: 8, visits: [0, 0] }],
  }));
  const scenario = { ...caseOf('tie-zigzag-a'), curve: { type: 'decay', halfLifeMinutes: 60 } };
  await expect(plan(scenario, { method: 'search' })).rejects.toThrow(/visited twice/);
  spy.mockRestore();
});
