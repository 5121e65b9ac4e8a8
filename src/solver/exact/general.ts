import { leastBy } from '../../model/lists';
import { idleSolution, NONE, type Problem, type Solution } from '../../model/problem';
import { compareRanks, score } from '../../model/score';
import type { Steps } from '../steps';
import { LabelSearch, TooManyLabels, type Fronts, type Label } from './labels';
import { bestSet, likeVehicles, partition } from './partition';

/** The best plan under any mix of rules; null if it would take too much memory. */
export function* solveGeneral(problem: Problem): Steps<Solution | null> {
  try {
    const solve = hasOpenOrders(problem) ? oneAfterAnother : sideBySide;
    return withoutIdleReloads(problem, yield* solve(problem, new LabelSearch(problem)));
  } catch (error) {
    if (error instanceof TooManyLabels) return null;
    throw error;
  }
}

export function hasOpenOrders({ open, order }: Problem): boolean {
  return open.some((stop) => order[stop] !== NONE);
}

function sideBySide(problem: Problem, search: LabelSearch): Steps<Solution> {
  return partition(problem, function* (vehicle) {
    const fronts = yield* search.addVehicle(search.origin(), vehicle);
    return {
      lossOf: (set) => bestOf(fronts, set)?.loss ?? Infinity,
      tourOf: (set) => solutionOf(problem, bestOf(fronts, set))[vehicle],
    };
  });
}

/** An order can be shared between vehicles, so their routes cannot be priced apart. */
function* oneAfterAnother(problem: Problem, search: LabelSearch): Steps<Solution> {
  let fronts = search.origin();
  for (const vehicle of likeVehicles(problem).flat())
    fronts = yield* search.addVehicle(fronts, vehicle);
  const losses = Float64Array.from(
    { length: 2 ** problem.open.length },
    (_, set) => bestOf(fronts, set)?.loss ?? Infinity,
  );
  return solutionOf(problem, bestOf(fronts, bestSet(problem, losses)));
}

function bestOf(fronts: Fronts, set: number): Label | null {
  return fronts[set] ? leastBy(fronts[set], ({ loss }) => loss) : null;
}

function solutionOf(problem: Problem, last: Label | null): Solution {
  const solution = idleSolution(problem);
  for (let label = last; label?.parent; label = label.parent) {
    const tour = solution[label.vehicle];
    tour.depot = label.depot;
    if (label.stop !== NONE) tour.visits.unshift(label.stop);
    if (label.reloaded) tour.visits.unshift(label.depot);
  }
  return solution;
}

/** A reload that costs nothing can win a tie, but nobody should drive it. */
function withoutIdleReloads(problem: Problem, solution: Solution): Solution {
  const best = score(problem, solution);
  for (const { visits } of solution) {
    for (let i = visits.length - 1; i >= 0; i--) {
      if (visits[i] < problem.stopCount) continue;
      const [reload] = visits.splice(i, 1);
      const without = score(problem, solution);
      if (without.broken.length > 0 || compareRanks(without, best) > 0) visits.splice(i, 0, reload);
    }
  }
  return solution;
}
