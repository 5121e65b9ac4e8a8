import { expect, test } from 'vitest';
import { NONE, type Problem, type Solution } from '../../src/model/problem';
import { score } from '../../src/model/score';
import { nearestFirst } from '../../src/solver/nearest';
import { Random } from '../../src/solver/random';
import { Annealer } from '../../src/solver/search/fleet/annealer';
import { FleetContext } from '../../src/solver/search/fleet/context';
import { Exchanges } from '../../src/solver/search/fleet/exchanges';
import { MOVES } from '../../src/solver/search/fleet/moves/table';
import { Packing } from '../../src/solver/search/fleet/packing';
import { Proposal } from '../../src/solver/search/fleet/proposal';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';
import { problemOf } from './exact/support';

/** Small ones, and ones large enough for only the likely gaps to be priced. */
async function* searches(count: number, features) {
  for (let seed = 0; seed < count; seed++) {
    const problem = await problemOf(randomScenario(seed, seed % 2 ? 12 : 75, features));
    const context = new FleetContext(problem);
    if (context.stops.length === 0) continue;
    const random = new Random(seed);
    const annealer = new Annealer(context, nearestFirst(problem), random);
    yield { seed, problem, context, random, annealer, draft: annealer.draft };
  }
}

function drawCall({ context, calls }, random: Random) {
  const stop = context.stops[random.below(context.stops.length)];
  const route = calls.pick(stop, random);
  return route && { route, index: calls.indexOf[stop] };
}

/** The solution that the proposals stand for, put together without the draft. */
function solutionAfter(problem: Problem, solution: Solution, proposals: Proposal[]): Solution {
  const after = [...solution];
  for (const proposal of proposals) {
    const { route, depot, kept, resume, steps, shares, count } = proposal.detach();
    const spliced = (column, added: number[]) => [
      ...column.subarray(1, kept + 1),
      ...added.slice(0, count),
      ...column.subarray(resume, route.size + 1),
    ];
    after[route.vehicle.index] = {
      depot,
      visits: spliced(route.step, steps).map((step) => (step < problem.stopCount ? step : depot)),
      shares: spliced(route.share, shares),
    };
  }
  return after;
}

function priceOf(context: FleetContext, solution: Solution): number {
  const { total, km } = score(context.problem, solution);
  return total + context.tieBreak * km;
}

// An order's loss spans routes, so a price only stands in for it. The draft's totals, below, have it.
const PRICED = EVERY_FEATURE.filter((feature) => feature !== 'orders');

const exchange = {
  isUseful: () => true,
  propose(draft, _call, random) {
    const exchanges = new Exchanges(draft, random);
    return exchanges.draw() < Infinity ? exchanges.proposals : [];
  },
};

test.each(Object.entries({ ...MOVES, exchange }))(
  '%s changes the score by its price',
  async (_, move) => {
    let compared = 0;
    for await (const { seed, problem, context, random, draft } of searches(60, PRICED)) {
      const before = draft.toSolution();
      for (let i = 0; i < 25 && move.isUseful(context); i++) {
        const call = drawCall(draft, random);
        const proposals = call ? move.propose(draft, call, random) : [];
        const price = proposals.reduce((sum, proposal) => sum + draft.evaluator.price(proposal), 0);
        if (proposals.length === 0 || proposals.some(({ depot }) => depot === NONE)) continue;
        const after = solutionAfter(problem, before, proposals);
        // Stock spans routes and pinned places are settled later, so a price covers neither.
        const broken = score(problem, after).broken.map(({ rule }) => rule);
        if (price === Infinity) expect(broken, `seed ${seed}`).not.toEqual([]);
        else {
          expect(
            broken.filter((rule) => rule !== 'stock' && rule !== 'pin'),
            `seed ${seed}`,
          ).toEqual([]);
          expect(price, `seed ${seed}`).toBeCloseTo(
            priceOf(context, after) - priceOf(context, before),
            6,
          );
          compared++;
        }
      }
    }
    expect(compared).toBeGreaterThan(10);
  },
);

test('without waiting, breaks or curves, the estimate of an insertion is its price', async () => {
  const features = [
    'fleet',
    'service',
    'matrix',
    'return',
    'returns',
    'costs',
    'hours',
    'shifts',
    'range',
    'modes',
  ];
  let compared = 0;
  for await (const { seed, context, random, draft } of searches(30, features)) {
    const { evaluator, routes } = draft;
    for (let i = 0; i < 50; i++) {
      const stop = context.stops[random.below(context.stops.length)];
      const route = routes[random.below(routes.length)];
      if (!context.prospects.allows(route.vehicle.index, stop)) continue;
      const gap = random.below(route.size + 1);
      const proposal = new Proposal().replace(route, gap, gap + 1).add(stop, 1);
      const price = evaluator.price(proposal);
      expect(evaluator.estimate.of(proposal, Infinity), `seed ${seed}`).toBeCloseTo(price, 6);
      if (price < Infinity) compared++;
    }
  }
  expect(compared).toBeGreaterThan(200);
});

test('the estimate of an exchange is what driving it adds, with overloads and overtime', async () => {
  let [compared, strained] = [0, 0];
  const features = ['fleet', 'service', 'returns', 'hours', 'shifts', 'capacity'];
  for await (const { seed, draft, annealer } of searches(40, features)) {
    const { exchanges } = annealer;
    draft.excessPrice = 100;
    for (let i = 0; i < 200; i++) {
      const estimate = exchanges.draw();
      if (estimate === Infinity) continue;
      const { proposals } = exchanges;
      // A longer segment is taken to go at the speed of its old vehicle.
      if (proposals.length < 2 || proposals.some(({ before, last }) => last - before > 4)) continue;
      draft.apply(proposals);
      if (!draft.calls.hasCoverageChanged && proposals.every(({ route }) => route.size > 0)) {
        expect(estimate, `seed ${seed}`).toBeCloseTo(draft.rise, 5);
        compared++;
        if (draft.hasExcess) strained++;
      }
      draft.undo();
    }
  }
  expect(compared).toBeGreaterThan(500);
  expect(strained).toBeGreaterThan(100);
});

test('after every step, kept or undone, the running totals are those of a full score', async () => {
  for await (const { seed, problem, annealer, draft, random } of searches(30, EVERY_FEATURE)) {
    // The draft leaves out what no plan can change.
    const offsets = () => {
      const [fitness, full] = [draft.fitness(), score(problem, draft.toSolution())];
      expect(full.broken.length > 0, `seed ${seed}`).toBe(fitness.excess > 0);
      const keys = ['pinsLeftOut', 'weightLeftOut', 'stopsLeftOut', 'total', 'km'];
      return keys.map((key) => full[key] - fitness[key]);
    };
    const expected = offsets().map((offset) => expect.closeTo(offset, 6));
    for (let step = 0; step < 60; step++) {
      if (step < 10) new Packing(annealer, annealer.penalties, random).cover(1, 1);
      else annealer.improve(1, 10 * annealer.legPrice());
      expect(offsets(), `seed ${seed}, step ${step}`).toEqual(expected);
    }
  }
});
