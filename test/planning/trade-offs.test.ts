import { expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { planTradeOffs } from '../../src/planning/trade-offs';
import { frontOf } from '../../src/planning/trade-offs-front';
import { Random } from '../../src/solver/random';
import { inlineWorkers } from '../../src/workers/inline';
import { audit } from '../support/brute-force';

function round(vehicle, more = []) {
  const random = new Random(2);
  const stops = Array.from({ length: 30 }, (_, i) => ({
    id: `s${i}`,
    x: random.below(40),
    y: random.below(40),
    weight: i % 3 ? 0.002 : 0.05,
    demand: 1,
    serviceMinutes: 5,
  }));
  const vehicles = [
    { id: 'van', depot: 'depot', count: 3, capacity: 20, returns: true, ...vehicle },
  ];
  return parseScenario({
    depots: [{ id: 'depot', x: 20, y: 20 }],
    vehicles,
    stops: [...stops, ...more],
  });
}

const frontsOf = (scenario, options = {}, context = {}) =>
  planTradeOffs(
    scenario,
    { iterations: 300, ...options },
    { workers: inlineWorkers(2), ...context },
  );

test('both fronts hold several true plans, none of which beats another', async () => {
  const tooLarge = { id: 'large', x: 0, y: 0, demand: 21 };
  const scenario = round({ cost: { fixed: 5, perKm: 0.35 } }, [tooLarge]);
  const fronts = await frontsOf(scenario);
  expect(fronts.map(({ measure }) => measure)).toEqual(['cost', 'minutes']);
  for (const { measure, plans, freshest, balanced, cheapest } of fronts) {
    expect(plans.length).toBeGreaterThanOrEqual(3);
    expect([freshest, cheapest]).toEqual([0, plans.length - 1]);
    expect(balanced > freshest && balanced < cheapest).toBe(true);
    for (const [i, plan] of plans.entries()) {
      expect(audit(scenario, plan).total).toBeCloseTo(plan.total, 6);
      expect(plan.unserved.map(({ id, cause }) => [id, cause])).toEqual([['large', 'too-large']]);
      expect(plan.lowerBound).toBeLessThanOrEqual(plan.total);
      if (i === 0) continue;
      expect(plan.loss).toBeGreaterThan(plans[i - 1].loss);
      expect(plan[measure]).toBeLessThan(plans[i - 1][measure]);
    }
  }
});

test('without costs, loss is traded against km, and no plan is charged for them', async () => {
  const [front, ...others] = await frontsOf(round({}), { against: 'cost' });
  expect([front.measure, others]).toEqual(['km', []]);
  expect(front.plans.at(-1).km).toBeLessThan(0.8 * front.plans[0].km);
  expect(front.plans.every(({ cost, loss, total }) => cost === 0 && total === loss)).toBe(true);
});

test('stopped after the first plan, it answers with that', async () => {
  const stop = new AbortController();
  const onProgress = ({ fronts }) => fronts && stop.abort();
  const fronts = await frontsOf(round({}), {}, { signal: stop.signal, onProgress });
  expect(fronts.map(({ plans }) => plans.length)).toEqual([1, 1]);
});

test('a front drops beaten plans and twins, and its balanced plan is at the knee', () => {
  const points = [
    [10, 100],
    [30, 40],
    [12, 50],
    [12, 50],
    [13, 60],
    [11, 90],
    [10, 120],
  ];
  const { plans, balanced } = frontOf(
    points.map(([loss, km], seed) => ({ loss, km, seed })) as never,
    'km',
  );
  expect(plans.map(({ seed }) => seed)).toEqual([0, 5, 2, 1]);
  expect(balanced).toBe(2);
});
