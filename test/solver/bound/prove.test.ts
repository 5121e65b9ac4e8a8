import { describe, expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { score } from '../../../src/model/score';
import { proveBound } from '../../../src/solver/bound/prove';
import { formFor } from '../../../src/solver/exact/forms';
import { nearestFirst } from '../../../src/solver/nearest';
import { Random } from '../../../src/solver/random';
import { inlineWorkers } from '../../../src/workers/inline';
import { bruteForce, isBetter } from '../../support/brute-force';
import { ALL_FEATURES, randomScenario } from '../../support/random-scenario';
import { problemOf, runToEnd } from '../exact/support';

const NEVER = Number.MAX_SAFE_INTEGER;

function prove(problem, incumbent, effort, signal = new AbortController().signal) {
  const workers = inlineWorkers(2);
  return proveBound({ shared: workers.share(problem), workers, signal }, incumbent, {
    effort,
    deadline: NEVER,
  });
}

const optimumOf = (problem) => runToEnd(formFor(problem).solve());

async function expectValid(scenario) {
  const best = bruteForce(scenario);
  const problem = await problemOf(scenario);
  // A poor incumbent matters most: the bound is never allowed above the incumbent's own loss.
  for (const effort of ['instant', 'modest']) {
    const incumbent = nearestFirst(problem);
    const { lowerBound, proven, solution = incumbent } = await prove(problem, incumbent, effort);
    const rank = score(problem, solution);
    expect(lowerBound, scenario.name).toBeLessThanOrEqual(best.loss * (1 + 1e-9));
    expect(rank.broken).toEqual([]);
    expect(proven && isBetter(best, rank), scenario.name).toBe(false);
  }
}

describe('no bound is above the optimum of brute force', () => {
  test('with every rule mixed', async () => {
    for (let seed = 0; seed < 150; seed++)
      await expectValid(randomScenario(seed, seed % 6, ALL_FEATURES));
  });

  test('with linear loss', async () => {
    const features = ['fleet', 'depots', 'freeStart', 'service', 'matrix', 'return', 'progress'];
    for (let seed = 0; seed < 60; seed++) await expectValid(randomScenario(seed, 5, features));
  });

  test('on tables with short cuts and gaps', async () => {
    for (let seed = 0; seed < 80; seed++) {
      const random = new Random(seed);
      const scenario = randomScenario(seed, 5, ['fleet', 'depots', 'service', 'return', 'orders']);
      const ids = [...scenario.stops, ...scenario.depots].map(({ id }) => id);
      const minutes = ids.map(() =>
        ids.map(() => (random.next() < 0.2 ? null : random.below(9) ** 2)),
      );
      if (seed % 2) for (const stop of scenario.stops) stop.weight = 1 + random.below(2);
      await expectValid({ ...scenario, travel: { model: 'matrix', ids, minutes, direct: true } });
    }
  });
});

test.each([
  ['random', (random) => random.next()],
  ['equal', () => 1],
  ['very uneven', (random) => 1e4 ** random.next()],
  ['mostly zero', (random) => (random.next() < 0.6 ? 0 : random.next())],
])('from a poor plan, finds and proves what dp does, with %s weights', async (_, weigh) => {
  for (let seed = 0; seed < 4; seed++) {
    const random = new Random(seed);
    const scenario = { ...thesisInstance({ vertices: 15, seed }), countReturn: seed % 2 === 1 };
    for (const stop of scenario.stops) stop.weight = weigh(random);
    const problem = await problemOf(scenario);
    const incumbent = nearestFirst(problem);
    const { lowerBound, proven, solution = incumbent } = await prove(problem, incumbent, 'full');
    const { loss } = score(problem, optimumOf(problem));
    expect([proven, lowerBound, score(problem, solution).loss]).toEqual([
      true,
      expect.closeTo(loss, 4),
      expect.closeTo(loss, 4),
    ]);
  }
});

test("a fleet's bound is below the optimum of dp, and not far below", async () => {
  for (let seed = 0; seed < 6; seed++) {
    const scenario = { ...thesisInstance({ vertices: 13, seed }), countReturn: seed % 2 === 1 };
    scenario.vehicles[0].count = 2 + (seed % 3);
    const problem = await problemOf(scenario);
    const { lowerBound } = await prove(problem, nearestFirst(problem), 'modest');
    const { loss } = score(problem, optimumOf(problem));
    expect(lowerBound).toBeLessThanOrEqual(loss);
    expect(lowerBound).toBeGreaterThan(0.85 * loss);
  }
});

test('a modest effort is far stronger than the instant bound, and the same every time', async () => {
  const problem = await problemOf(thesisInstance({ vertices: 61 }));
  const incumbent = nearestFirst(problem);
  const modest = await prove(problem, incumbent, 'modest');
  expect(modest.lowerBound).toBeGreaterThan(
    1.2 * (await prove(problem, incumbent, 'instant')).lowerBound,
  );
  expect(await prove(problem, incumbent, 'modest')).toEqual(modest);
});

test('stopped, it still gives a bound', async () => {
  const problem = await problemOf(thesisInstance({ vertices: 200 }));
  for (const signal of [AbortSignal.abort(), AbortSignal.timeout(50)]) {
    const { lowerBound, proven } = await prove(problem, nearestFirst(problem), 'full', signal);
    expect(lowerBound).toBeGreaterThan(0);
    expect(proven).toBe(false);
  }
});
