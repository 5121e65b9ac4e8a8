import { describe, expect, test } from 'vitest';
import { thesisInstance } from '../../src/compare/recipe';
import { sequencesOf } from '../../src/model/plan';
import { planScenario } from '../../src/planning/plan-scenario';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { inlineWorkers } from '../../src/workers/inline';
import { audit } from '../support/brute-force';
import { plan } from '../support/plan';

const idsOf = (result) => result.routes[0].stops.map(({ id }) => id).join(' ');
const depots = [{ id: 'depot', x: 0, y: 0 }];
const many = (count, more) =>
  Array.from({ length: count }, (_, i) => ({ id: `s${i}`, ...more(i) }));

test.each([
  [THESIS_RELIEF, 'v6 v1 v2 v7 v5 v8 v4 v3', 1038.2819, 472.3237],
  [THESIS_PERISHABLES, 's4 s5 s6 s3 s2 s1', 58.5414, 41.064],
])('proves the worked example of $name', async (scenario, order, loss, minutes) => {
  const result = await plan(scenario);
  expect(idsOf(result)).toBe(order);
  expect(result).toMatchObject({ status: 'optimal', lowerBound: result.loss });
  expect(result.loss).toBeCloseTo(loss, 4);
  expect(result.minutes).toBeCloseTo(minutes, 4);
});

describe.each([1, 2])('with %i vehicles', (count) => {
  const vehicles = [{ id: 'truck', depot: 'depot', count }];
  test.each([
    ['no stops', [], 0],
    ['one stop', [{ id: 'a', x: 3, y: 4, weight: 2 }], 10],
    ['zero weights', many(40, (i) => ({ x: i, y: i % 7, weight: 0 })), 0],
    ['stops at one spot', many(40, () => ({ x: 3, y: 4 })), 200],
    ['stops at the depot', many(40, () => ({ x: 0, y: 0 })), 0],
  ])('plans %s', async (_, stops, loss) => {
    const result = await plan({ depots, stops, vehicles }, { iterations: 50 });
    expect(result.loss).toBeCloseTo(loss, 9);
    expect(result.routes.flatMap((route) => route.stops)).toHaveLength(stops.length);
  });
});

test('crosses 180° the short way', async () => {
  const result = await plan({
    depots: [{ id: 'depot', lat: 0, lon: 179 }],
    stops: [
      { id: 'far', lat: 0, lon: -178 },
      { id: 'near', lat: 0, lon: -179.5 },
    ],
  });
  expect(idsOf(result)).toBe('near far');
  expect(result.km).toBeCloseTo(3 * 111.195, 2);
});

test('plans more stops than a table of times could hold', async () => {
  const scenario = thesisInstance({ vertices: 3_200 });
  const result = await plan(scenario, { iterations: 1_500 });
  expect(audit(scenario, result).loss).toBeLessThan(0.9 * result.baseline.loss);
  expect(result.status).toBe('feasible');
});

test('stopping keeps the best plan so far', async () => {
  const stop = new AbortController();
  let shown = Infinity;
  const onProgress = ({ best }) => {
    if (!best || best.loss >= best.baselineLoss) return;
    shown = best.loss;
    stop.abort();
  };
  const context = { workers: inlineWorkers(2), signal: stop.signal, onProgress };
  const result = await planScenario(thesisInstance({ vertices: 400 }), { seconds: 3_600 }, context);
  expect(result.loss).toBeLessThanOrEqual(shown);
  expect(result.loss).toBeLessThan(result.baseline.loss);
});

test.each([1, 3])('going on from a plan of %i vehicles never loses ground', async (count) => {
  const scenario = thesisInstance({ vertices: 170 });
  scenario.vehicles[0].count = count;
  const good = await plan(scenario, { iterations: 1_000 });
  const again = await plan(scenario, { iterations: 1, seed: 2, start: sequencesOf(good) });
  expect(again.loss).toBeLessThanOrEqual(good.loss * (1 + 1e-12));
});

test('a locked route that breaks a rule is refused by name', async () => {
  const stops = [{ id: 'a', x: 50, y: 0, dueBy: 20 }];
  await expect(
    plan({ depots, stops, locks: [{ vehicle: 'truck', stops: ['a'] }] }),
  ).rejects.toThrow(
    'The locked route of truck breaks a rule. a is reached 30 min after its deadline.',
  );
});
