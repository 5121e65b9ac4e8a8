import { expect, test } from 'vitest';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { audit } from '../support/brute-force';
import { plan } from '../support/plan';
import { ALL_FEATURES, randomScenario } from '../support/random-scenario';

test.each([
  [THESIS_RELIEF, 'v3 v4 v8 v7 v5 v2 v1 v6', 1182.3302, 459.3178],
  [THESIS_PERISHABLES, 's4 s3 s2 s1 s5 s6', 62.0547, 43.2068],
])('follows the worked example of $name', async (scenario, order, loss, minutes) => {
  const result = await plan(scenario, { method: 'nn' });
  expect(result.routes[0].stops.map(({ id }) => id).join(' ')).toBe(order);
  expect(result.loss).toBeCloseTo(loss, 4);
  expect(result.minutes).toBeCloseTo(minutes, 4);
});

test('keeps every rule, whatever the mix', async () => {
  for (let seed = 0; seed < 400; seed++) {
    const scenario = randomScenario(
      seed,
      seed % 15,
      ALL_FEATURES.filter((f) => f !== 'matrix'),
    );
    const result = await plan(scenario, { method: 'nn' });
    expect(audit(scenario, result).loss, `seed ${seed}`).toBeCloseTo(result.loss, 6);
  }
});
