import { message, type Message } from '../messages';
import { curveAt } from './curve';
import { sumOf } from './lists';
import type { BrokenRule } from './plan';
import { LEAST_SHARE, NONE, TOLERANCE, type Problem, type Solution } from './problem';
import { shortOfStock, stockLeft } from './rules/stock';
import { brokenRule, timeTour, type TimedCall, type TimedTour } from './timed-tour';

/** What plans are ranked by, most important first. */
export interface Rank {
  /** A pin is a promise, so a pinned stop is the last to be left out. */
  pinsLeftOut: number;
  /** An order counts whole if any of its stops is left out. A part of a stop counts by its share. */
  weightLeftOut: number;
  stopsLeftOut: number;
  loss: number;
  /** `lossValue` × `loss` + cost. It takes the place of the loss, where it is known. */
  total?: number;
  km?: number;
}

export interface Score extends Required<Rank> {
  cost: number;
  tours: TimedTour[];
  /** The stops with some `rest`, which is the share of each stop that no call serves. */
  unserved: number[];
  rest: Float64Array;
  broken: BrokenRule[];
}

/** Times, charges and checks a solution. What this returns is what the planner sees. */
export function score(problem: Problem, solution: Solution): Score {
  const tours = solution.map((tour, index) => timeTour(problem, problem.vehicles[index], tour));
  const broken = tours.flatMap((tour) => tour.broken);
  const rest = problem.rest.slice();
  for (const [index, { calls }] of tours.entries()) {
    for (const call of calls) {
      const stop = call.place;
      if (stop >= problem.stopCount) continue;
      call.loss = problem.weight[stop] * call.share * curveAt(problem.curves[stop], call.arrival);
      if (call.status !== 'planned') continue;
      const wrong = wrongShare(problem, call, rest[stop]);
      if (wrong)
        broken.push(
          brokenRule(wrong.rule, wrong.message, problem.vehicles[index].id, problem.ids[stop]),
        );
      rest[stop] = rest[stop] - call.share > LEAST_SHARE ? rest[stop] - call.share : 0;
    }
  }
  if (!broken.some(({ rule }) => rule === 'stock')) broken.push(...overdrawn(problem, tours));

  const orderWeightLeftOut = chargeOrders(problem, tours, rest);
  const unserved = [...rest.keys()].filter((stop) => rest[stop] > 0);
  const leftOut = (value: (stop: number) => number): number =>
    sumOf(unserved.map((stop) => rest[stop] * value(stop)));
  const loss = sumOf(tours.map(lossOf));
  const cost = sumOf(tours.map((tour) => tour.cost));
  return {
    pinsLeftOut: leftOut((stop) => (problem.pinVehicle[stop] === NONE ? 0 : 1)),
    weightLeftOut: leftOut((stop) => problem.weight[stop]) + orderWeightLeftOut,
    stopsLeftOut: leftOut(() => 1),
    loss,
    cost,
    total: problem.lossValue * loss + cost,
    km: sumOf(tours.map((tour) => tour.km)),
    tours,
    unserved,
    rest,
    broken,
  };
}

export function lossOf({ calls, returnLoss }: TimedTour): number {
  return calls.reduce((sum, call) => sum + call.loss, returnLoss);
}

/** Negative when `a` is the better plan. Differences of mere rounding are ties. */
export function compareRanks(a: Rank, b: Rank): number {
  return (
    compareLeftOut(a, b) ||
    difference(a.total ?? a.loss, b.total ?? b.loss) ||
    (a.km === undefined || b.km === undefined ? 0 : difference(a.km, b.km))
  );
}

/** Negative when `a` leaves out less. */
export function compareLeftOut(a: Rank, b: Rank): number {
  return (
    differenceOfShares(a.pinsLeftOut, b.pinsLeftOut) ||
    differenceOfShares(a.weightLeftOut, b.weightLeftOut) ||
    differenceOfShares(a.stopsLeftOut, b.stopsLeftOut)
  );
}

/** Sums of the same terms in another order differ by less than this share. */
export const ROUNDING = 1e-12;

export function difference(a: number, b: number): number {
  return a === b || Math.abs(a - b) <= ROUNDING * Math.min(a, b) ? 0 : a - b;
}

/** The last digits of a share must not outrank the total. */
function differenceOfShares(a: number, b: number): number {
  return Math.abs(a - b) <= LEAST_SHARE * Math.min(a, b) ? 0 : a - b;
}

function wrongShare(
  { labels, splittable }: Problem,
  { place, share }: TimedCall,
  rest: number,
): { rule: BrokenRule['rule']; message: Message } | null {
  const stop = labels[place];
  if (rest === 0 || share > rest + TOLERANCE) {
    return {
      rule: 'repeat',
      message: splittable[place]
        ? message('broken.too-much', '{stop} is given more than it needs.', { stop })
        : message('broken.repeat', '{stop} is visited twice.', { stop }),
    };
  }
  if (splittable[place] || share >= rest - TOLERANCE) return null;
  return {
    rule: 'split',
    message: message('broken.split', '{stop} must be served in one call.', { stop }),
  };
}

/** What the planned calls of all routes take of a good from a depot. */
export function drawnFrom(tours: TimedTour[], good: number, depot: number): number {
  return sumOf(tours.map((tour) => (tour.depot === depot ? tour.drawn[good] : 0)));
}

function* overdrawn(problem: Problem, tours: TimedTour[]): Generator<BrokenRule> {
  for (const depot of new Set(tours.map((tour) => tour.depot))) {
    for (const [g, good] of problem.goods.entries()) {
      const short = drawnFrom(tours, g, depot) - stockLeft(problem, g, depot);
      if (short <= TOLERANCE) continue;
      const last = tours.findLastIndex((tour) => tour.depot === depot && tour.drawn[g] > 0);
      yield brokenRule(
        'stock',
        shortOfStock(problem.labels[depot], good, short),
        problem.vehicles[last].id,
      );
    }
  }
}

/** Charges each complete order at its costliest call. Returns the weight of the others. */
function chargeOrders(problem: Problem, tours: TimedTour[], rest: Float64Array): number {
  if (problem.orderWeight.length === 0) return 0;
  const orders = Array.from(problem.orderWeight, (weight) => ({
    weight,
    complete: true,
    level: -1,
    last: null as TimedCall | null,
  }));
  for (const [stop, own] of problem.order.entries()) {
    if (own !== NONE && rest[stop] > 0) orders[own].complete = false;
  }
  for (const call of tours.flatMap((tour) => tour.calls)) {
    const order = call.share > 0 && orders[problem.order[call.place]];
    if (!order) continue;
    const level = curveAt(problem.curves[call.place], call.arrival);
    if (level > order.level) Object.assign(order, { level, last: call });
  }
  let leftOut = 0;
  for (const { weight, complete, level, last } of orders) {
    if (!complete) leftOut += weight;
    else if (last) last.loss = weight * level;
  }
  return leftOut;
}
