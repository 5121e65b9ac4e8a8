import { NONE } from '../../../../model/problem';
import type { Random } from '../../../random';
import type { Draft } from '../draft';
import { Parcel } from '../loads';
import { Proposal } from '../proposal';
import { exchange, type Move, type Segment } from './move';

const DRAWS = 30;
const NEIGHBOURS = 12;
/** The chances that both segments go to the ends of their runs, and that the first is empty. */
const TAILS = 0.3;
const ONE_WAY = 0.3;

/**
 * CROSS-exchange (Taillard et al. 1997): two runs swap segments of any length. Few such swaps are
 * any good, so many are drawn, anywhere in the plan, and the one with the best estimate is proposed.
 */
export const crossExchange: Move = {
  odds: 0.45,
  isUseful: ({ hasSeveralRuns }) => hasSeveralRuns,
  propose(draft, _call, random) {
    const estimator = estimatorOf(draft);
    let best: [Segment, Segment] | null = null;
    let least = Infinity;
    for (let i = 0; i < DRAWS; i++) {
      const pair = draw(draft, random);
      const there = pair ? estimator(pair[0], pair[1]) : Infinity;
      if (!pair || there === Infinity) continue;
      const price = there + estimator(pair[1], pair[0]);
      if (!(price < least)) continue;
      best = pair;
      least = price;
    }
    draft.otherWork += 2 * DRAWS;
    return best ? exchange(best[0], best[1]) : [];
  },
};

type Estimator = (outgoing: Segment, incoming: Segment) => number;

const estimators = new WeakMap<Draft, Estimator>();

/** Roughly what is added by putting `incoming` in the place of `outgoing`. */
function estimatorOf(draft: Draft): Estimator {
  const { estimate } = draft.evaluator;
  estimate.orderLevel = NONE;
  if (!estimators.has(draft)) {
    const [proposal, parcel] = [new Proposal(), new Parcel(draft.context)];
    estimators.set(draft, ({ route, before, last }, incoming) => {
      const excess = parcel
        .between(incoming.route, incoming.before, incoming.last)
        .addedExcess(route, before, last, 0);
      const surcharge = excess === 0 ? 0 : excess * draft.overloadPrice;
      if (surcharge === Infinity) return Infinity;
      proposal
        .replace(route, before, last + 1)
        .withSegment(incoming.route, incoming.before, incoming.last);
      return surcharge + estimate.of(proposal, Infinity);
    });
  }
  return estimators.get(draft)!;
}

/** The second segment begins near where the first is cut, and ends near where that run goes on. */
function draw({ context, calls }: Draft, random: Random): [Segment, Segment] | null {
  const { routeOf, indexOf } = calls;
  const stop = context.stops[random.below(context.stops.length)];
  const near = context.near[stop];
  if (near.length === 0) return null;
  const neighbour = near[random.below(Math.min(near.length, NEIGHBOURS))];
  const own = routeOf[stop];
  const other = routeOf[neighbour];
  if (!own || !other) return null;
  const a = {
    route: own,
    before: indexOf[stop] - random.below(2),
    last: own.runEnd[indexOf[stop]] - 1,
  };
  const b = {
    route: other,
    before: indexOf[neighbour] - 1,
    last: other.runEnd[indexOf[neighbour]] - 1,
  };
  if (own === other && a.last === b.last) return null;
  if (a.before === a.last || random.next() < TAILS) return [a, b];

  a.last = a.before + (random.next() < ONE_WAY ? 0 : random.below(a.last - a.before));
  const nearNext = context.near[own.step[a.last + 1]];
  for (let k = random.below(3); k < Math.min(nearNext.length, 2 * NEIGHBOURS); k++) {
    const index = indexOf[nearNext[k]];
    if (routeOf[nearNext[k]] !== other || index <= b.before || index > b.last) continue;
    b.last = index;
    break;
  }
  return [a, b];
}
