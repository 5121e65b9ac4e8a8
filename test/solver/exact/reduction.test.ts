import { expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { readTsplib } from '../../../src/formats/tsplib/read';
import { THESIS_PERISHABLES } from '../../../src/samples/thesis';
import { reduceToUnweighted } from '../../../src/solver/exact/reduction';
import { plan } from '../../support/plan';
import { pathScenario, problemOf } from './support';

async function reduceAndSolve(scenario) {
  const { text, scale } = reduceToUnweighted(await problemOf(scenario), 'Two\nlines');
  const unweighted = readTsplib(text).scenario;
  return {
    scale,
    stops: unweighted.stops.length,
    loss: (await plan(unweighted, { method: 'dp' })).loss,
  };
}

test('the example of Theorem 2.1 gives 41/5, and 41 once reduced', async () => {
  const example = pathScenario([1 / 5, 1 / 5, 3 / 5, 1 / 5], [3, 5, 6]);
  expect((await plan(example, { method: 'dp' })).loss).toBeCloseTo(41 / 5, 9);
  expect(await reduceAndSolve(example)).toEqual({ scale: 5, stops: 5, loss: 41 });
});

test('keeps the optimum, with service, fractions of minutes and a weightless stop', async () => {
  const weights = [0.4, 0.6, 0, 1, 0.2, 0.4];
  const stops = THESIS_PERISHABLES.stops.map((stop, i) => ({
    ...stop,
    weight: weights[i],
    serviceMinutes: i,
  }));
  const scenario = { ...THESIS_PERISHABLES, stops };
  const reduced = await reduceAndSolve(scenario);
  expect(reduced.stops).toBe(13);
  expect(reduced.loss / reduced.scale).toBeCloseTo(
    (await plan(scenario, { method: 'dp' })).loss,
    2,
  );
});

test.each([
  [thesisInstance({ vertices: 12 }), /more than 2,000 unweighted copies/],
  [
    { ...THESIS_PERISHABLES, curve: { type: 'decay', halfLifeMinutes: 9 } },
    /cannot hold loss that is not linear/,
  ],
])('refuses what it cannot write: %#', async (scenario, message) => {
  const problem = await problemOf(scenario);
  expect(() => reduceToUnweighted(problem, 'name')).toThrow(message);
});
