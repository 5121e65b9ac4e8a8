import { expect, test } from 'vitest';
import { RULE_NAMES } from '../../src/model/rules/table';
import { TAKERS } from '../../src/solver/takers';
import { audit, bruteForce, isBetter, ranksHigher } from '../support/brute-force';
import { plan } from '../support/plan';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const WHOLE_LOADS = EVERY_FEATURE.filter((feature) => feature !== 'splits');

test('every rule has been decided for the exact methods, the bound and the heuristics', () => {
  expect(Object.keys(TAKERS).sort()).toEqual([...RULE_NAMES].sort());
});

test.each(seeds(60))('nearest-first keeps every rule in mixed scenario %i', async (seed) => {
  const scenario = randomScenario(seed, 4 + (seed % 20), EVERY_FEATURE);
  const result = await plan(scenario, { method: 'nn' });
  expect(audit(scenario, result).total).toBeCloseTo(result.total, 5);
});

test.each(seeds(150))(
  'dp equals brute force, km too, and no bound is above it, in mixed scenario %i',
  async (seed) => {
    const scenario = randomScenario(seed, 2 + (seed % 3), WHOLE_LOADS);
    const best = bruteForce(scenario);
    const found = audit(scenario, await plan(scenario, { method: 'dp' }));
    expect(
      ranksHigher(best, found) || ranksHigher(found, best),
      JSON.stringify({ best, found }),
    ).toBe(false);

    const nearest = await plan(scenario, { method: 'nn' });
    const rank = audit(scenario, nearest);
    if (!isBetter({ ...best, total: rank.total }, rank))
      expect(nearest.lowerBound).toBeLessThanOrEqual(best.total + 1e-6);
    if (nearest.status === 'optimal') expect(isBetter(best, rank)).toBe(false);
  },
);
