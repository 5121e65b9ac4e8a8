import { expect } from 'vitest';
import { parseScenario } from '../../../src/model/parse-scenario';
import { prepare } from '../../../src/planning/prepare';
import { inlineWorkers } from '../../../src/workers/inline';
import { audit, bruteForce } from '../../support/brute-force';
import { plan } from '../../support/plan';

export async function problemOf(json) {
  return (await prepare(parseScenario(json), { workers: inlineWorkers() })).problem;
}

export function runToEnd(steps) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function expectOptimal(scenario, method: string) {
  const result = await plan(scenario, { method });
  const best = bruteForce(scenario);
  expect(audit(scenario, result), scenario.name).toMatchObject({
    pinsLeftOut: expect.closeTo(best.pinsLeftOut, 6),
    stopsLeftOut: expect.closeTo(best.stopsLeftOut, 6),
    weightLeftOut: expect.closeTo(best.weightLeftOut, 6),
    total: expect.closeTo(best.total, 5),
  });
  expect(result.status, scenario.name).toBe('optimal');
}

/** The first of `weights` is the depot's, and `gaps` are the minutes from each place to the next. */
export function pathScenario(weights: number[], gaps: number[]) {
  const ids = weights.map((_, i) => String.fromCharCode(65 + i));
  return {
    depots: [{ id: ids[0] }],
    stops: ids.map((id, i) => ({ id, weight: weights[i] })).slice(1),
    travel: {
      model: 'links',
      links: gaps.map((minutes, i) => ({ from: ids[i], to: ids[i + 1], minutes })),
    },
  };
}
