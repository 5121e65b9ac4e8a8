import {
  EARLY_BREAK,
  idleSolution,
  isStop,
  NONE,
  type Problem,
  type Solution,
} from '../../model/problem';
import { compareRanks, difference, score } from '../../model/score';
import type { Steps } from '../steps';
import { LabelSearch, scarceStocks, TooManyLabels, type Fronts, type Label } from './labels';
import { bestSet, likeVehicles, partition } from './partition';

/** The best plan of whole loads under any mix of rules; null if it would take too much. */
export function* solveGeneral(problem: Problem, maxWork?: number): Steps<Solution | null> {
  try {
    const solve = tiesRoutesTogether(problem) ? oneAfterAnother : sideBySide;
    return withoutIdleSteps(problem, yield* solve(problem, new LabelSearch(problem, maxWork)));
  } catch (error) {
    if (error instanceof TooManyLabels) return null;
    throw error;
  }
}

export function hasOpenOrders({ open, order }: Problem): boolean {
  return open.some((stop) => order[stop] !== NONE);
}

/** An order or a stock can be shared between vehicles, and then their routes cannot be priced apart. */
export function tiesRoutesTogether(problem: Problem): boolean {
  return hasOpenOrders(problem) || scarceStocks(problem).length > 0;
}

function sideBySide(problem: Problem, search: LabelSearch): Steps<Solution> {
  return partition(problem, function* (vehicle) {
    const fronts = yield* search.addVehicle(search.origin(), vehicle);
    return {
      totalOf: (set) => bestOf(fronts, set)?.total ?? Infinity,
      kmOf: (set) => bestOf(fronts, set)?.km ?? 0,
      tourOf: (set) => solutionOf(problem, bestOf(fronts, set))[vehicle],
    };
  });
}

function* oneAfterAnother(problem: Problem, search: LabelSearch): Steps<Solution> {
  let fronts = search.origin();
  for (const vehicle of likeVehicles(problem).flat())
    fronts = yield* search.addVehicle(fronts, vehicle);
  const best = Array.from({ length: 2 ** problem.open.length }, (_, set) => bestOf(fronts, set));
  const total = Float64Array.from(best, (label) => label?.total ?? Infinity);
  const km = Float64Array.from(best, (label) => label?.km ?? 0);
  return solutionOf(problem, best[bestSet(problem, { total, km })]);
}

function bestOf(fronts: Fronts, set: number): Label | null {
  return (
    fronts[set]?.reduce((a, b) => ((difference(a.total, b.total) || a.km - b.km) > 0 ? b : a)) ??
    null
  );
}

function solutionOf(problem: Problem, last: Label | null): Solution {
  const solution = idleSolution(problem);
  for (let label = last; label?.parent; label = label.parent) {
    const tour = solution[label.vehicle];
    tour.depot = label.depot;
    if (label.step !== NONE) tour.visits.unshift(label.step);
    for (let i = 0; i < label.earlyBreaks; i++) tour.visits.unshift(EARLY_BREAK);
  }
  return solution;
}

/** A reload or a night that costs nothing can win a tie, but nobody should be sent on it. */
function withoutIdleSteps(problem: Problem, solution: Solution): Solution {
  const best = score(problem, solution);
  for (const [index, { visits }] of solution.entries()) {
    if (problem.vehicles[index].fixed) continue;
    for (let i = visits.length - 1; i >= 0; i--) {
      if (isStop(problem, visits[i])) continue;
      const [step] = visits.splice(i, 1);
      const without = score(problem, solution);
      if (without.broken.length > 0 || compareRanks(without, best) > 0) visits.splice(i, 0, step);
    }
  }
  return solution;
}
