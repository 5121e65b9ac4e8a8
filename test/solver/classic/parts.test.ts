import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/model/parse-scenario';
import { score } from '../../../src/model/score';
import { prepare } from '../../../src/planning/prepare';
import { Breeder } from '../../../src/solver/classic/breeder';
import { Elite } from '../../../src/solver/classic/elite';
import { instanceOf, lossOfOrder, solutionOfOrder } from '../../../src/solver/classic/instance';
import { Trails } from '../../../src/solver/classic/trails';
import { SwapRoute } from '../../../src/solver/classic/swap-route';
import { bandedRoute } from '../../../src/solver/composite/bands';
import { Random } from '../../../src/solver/random';
import { inlineWorkers } from '../../../src/workers/inline';
import { randomScenario } from '../../support/random-scenario';

const problemOf = async (scenario) =>
  (await prepare(scenario, { workers: inlineWorkers() })).problem;

/** Stops given as `[x, weight]` on a line, with the depot at 0. */
async function onLine(...stops) {
  const scenario = parseScenario({
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops: stops.map(([x, weight], id) => ({ id, x, y: 0, weight })),
  });
  return instanceOf(await problemOf(scenario));
}

test('the price of a swap is the change in the full score', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const features = ['service', 'matrix', 'return', 'freeStart'] as const;
    const problem = await problemOf(randomScenario(seed, 2 + (seed % 7), features));
    const instance = instanceOf(problem);
    const walk = new SwapRoute(instance, Int32Array.from(problem.open));
    const truth = () => score(problem, solutionOfOrder(problem, walk.order)).loss / instance.scale;
    const random = new Random(seed);
    for (let step = 0; step < 20; step++) {
      const predicted = truth() + walk.propose(random);
      walk.swap();
      for (const loss of [predicted, walk.loss, lossOfOrder(instance, walk.order)]) {
        expect(loss).toBeCloseTo(truth(), 8);
      }
    }
  }
});

test('order crossover keeps a stretch of one parent, and the order of the other', () => {
  const cuts = [4, 2];
  const breeder = new Breeder({ instance: { stopCount: 7 }, random: { below: () => cuts.pop() } });
  const child = new Int32Array(7);
  breeder.cross(Int32Array.of(0, 1, 2, 3, 4, 5, 6), Int32Array.of(6, 4, 0, 3, 5, 2, 1), child);
  expect([...child]).toEqual([6, 0, 2, 3, 4, 5, 1]);
});

test('the elite keeps copies of the best few, without repeats', () => {
  const elite = new Elite(3);
  const order = new Int32Array(1);
  for (const loss of [5, 9, 7, 5, 8, 2, 7, 6]) elite.offer(order.fill(loss), loss);
  expect(elite.members.map((member) => [member.order[0], member.loss])).toEqual([
    [2, 2],
    [5, 5],
    [6, 6],
  ]);
});

test('an ant chooses in proportion to trail × desirability⁵, on and off the shortlist', async () => {
  const xs = [0, ...Array.from({ length: 15 }, (_, i) => 20 + i), 1];
  const instance = await onLine(...xs.map((x) => [x, 1]));
  const trails = new Trails(instance, {
    trailExponent: 1,
    desirabilityExponent: 5,
    persistence: 0.9,
  });
  const order = new Int32Array(xs.length);
  const random = new Random(1);
  trails.wheels.draw(order, random);
  for (const stop of [2, 15]) trails.renew(16, stop, 9.1);

  // Routes begin 0, 16: from there, the likeliest stop of all has been visited.
  const draws = 50_000;
  const shares = xs.map(() => 0);
  for (let i = 0; i < draws; i++) {
    trails.wheels.draw(order, random);
    shares[order[2]] += 1 / draws;
  }
  const odds = xs.map((x, stop) => (x < 20 ? 0 : ({ 2: 10, 15: 10 }[stop] ?? 1) / (x - 1) ** 5));
  const total = odds.reduce((sum, each) => sum + each);
  for (const [stop, share] of shares.entries()) {
    const expected = odds[stop] / total;
    expect(Math.abs(share - expected)).toBeLessThanOrEqual(4 * Math.sqrt(expected / draws) + 1e-4);
  }
});

test('bands are chained from their closest pair, and shift with the origin', async () => {
  const instance = await onLine([10, 8], [50, 9], [52, 10], [30, 6], [70, 1], [90, 3], [71, 0]);
  const routeFrom = (origin) => [...bandedRoute(instance, { origin, width: 0.25 })];
  expect(routeFrom(0)).toEqual([2, 1, 0, 3, 5, 4, 6]);
  // Weights below 0.85 of the heaviest fall short of the origin, and together form the last band.
  expect(routeFrom(0.85)).toEqual([2, 1, 4, 6, 5, 3, 0]);
});
