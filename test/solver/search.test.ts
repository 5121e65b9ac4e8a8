import { describe, expect, test } from 'vitest';
import { audit, bruteForce, isBetter } from '../support/brute-force';
import { plan } from '../support/plan';
import { ALL_FEATURES, randomScenario } from '../support/random-scenario';

async function expectBest(scenario, method) {
  const found = audit(scenario, await plan(scenario, { method, iterations: 200 }));
  const best = bruteForce(scenario);
  expect(
    isBetter(best, found) || isBetter(found, best),
    `${scenario.name}: ${JSON.stringify([found, best])}`,
  ).toBe(false);
}

describe.each(['search', 'auto'])('%s equals brute force', (method) => {
  test('on one plain route', async () => {
    for (let seed = 0; seed < 45; seed++) {
      await expectBest(
        randomScenario(seed, seed % 9, [
          'depots',
          'freeStart',
          'service',
          'matrix',
          'return',
          'progress',
        ]),
        method,
      );
    }
  });

  test('on any mix of features', async () => {
    for (let seed = 0; seed < 60; seed++)
      await expectBest(randomScenario(seed, 2 + (seed % 5), ALL_FEATURES), method);
  });
});

test('larger plans keep every rule and never rank below nearest-neighbour', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const scenario = randomScenario(seed, 10 + 2 * seed, ALL_FEATURES);
    const result = await plan(scenario, { method: 'search', iterations: 100 });
    expect(
      isBetter(audit(scenario, result.baseline), audit(scenario, result)),
      `seed ${seed}`,
    ).toBe(false);
  }
});

test.each([[[]], [ALL_FEATURES]])(
  'the same seed and iterations give the same plan',
  async (features) => {
    const scenario = randomScenario(3, 80, features);
    const run = async (seed) =>
      (await plan(scenario, { method: 'search', iterations: 30, seed })).routes;
    expect(await run(1)).toEqual(await run(1));
    expect(await run(2)).not.toEqual(await run(1));
  },
);
