import { leastBy } from '../../model/lists';
import { NONE, type Problem, type Solution } from '../../model/problem';
import { costOf } from '../../model/travel-table';
import { countsOtherReturn } from '../exact/legs';
import { refusalAbove, refusalBeyond } from '../method';
import { takenBy } from '../takers';

/** Every stop once, in visiting order. */
export type Permutation = Int32Array;

/** The thesis's problem: a complete graph of `stopCount` stops and, numbered last, the depot. */
export interface Instance {
  stopCount: number;
  /** Vertices, and so the length of a row of `legs`. */
  size: number;
  /** Minutes from reaching one vertex to reaching another: service at the first, then the drive. */
  legs: Float64Array;
  /** The heaviest stop weighs 1. The depot's weight is the charge on the return, if any. */
  weight: Float64Array;
  /** Turns a loss under these weights into the planner's. */
  scale: number;
}

/** Why a problem is more than an `Instance` can express, or has too many stops; else null. */
export function refuseInstance(method: string, problem: Problem, maxStops: number): string | null {
  // Once the return counts, the best depot no longer follows from the first stop alone.
  const takes = {
    ...takenBy('heuristics'),
    depotChoice: !problem.countReturn,
    returns: !countsOtherReturn(problem),
  };
  return refusalAbove(method, maxStops, problem.stopCount) ?? refusalBeyond(method, problem, takes);
}

const instances = new WeakMap<Problem, Instance>();

export function instanceOf(problem: Problem): Instance {
  if (!instances.has(problem)) instances.set(problem, buildInstance(problem));
  return instances.get(problem)!;
}

export function lossOfOrder(
  { stopCount, size, legs, weight }: Instance,
  order: Permutation,
): number {
  let at = stopCount;
  let time = 0;
  let loss = 0;
  for (let i = 0; i < stopCount; i++) {
    const stop = order[i];
    time += legs[at * size + stop];
    loss += weight[stop] * time;
    at = stop;
  }
  return loss + weight[stopCount] * (time + legs[at * size + stopCount]);
}

export function solutionOfOrder(problem: Problem, order: Permutation): Solution {
  const depot = order.length > 0 ? depotFor(problem, order[0]) : problem.vehicles[0].depots[0];
  return [{ depot, visits: Array.from(order) }];
}

function depotFor({ vehicles, travel }: Problem, firstStop: number): number {
  const cost = costOf(travel);
  const [{ depots }] = vehicles;
  return depots.length === 1 ? depots[0] : leastBy(depots, (depot) => cost(depot, firstStop));
}

function buildInstance(problem: Problem): Instance {
  const { stopCount, service } = problem;
  const [{ pace }] = problem.vehicles;
  const cost = costOf(problem.travel);
  const size = stopCount + 1;
  const returns = problem.countReturn && problem.vehicles[0].depots[0] !== NONE;

  const legs = new Float64Array(size * size);
  for (let stop = 0; stop < stopCount; stop++) {
    const depot = depotFor(problem, stop);
    if (depot !== NONE) legs[stopCount * size + stop] = pace * cost(depot, stop);
    if (returns) legs[stop * size + stopCount] = service[stop] + pace * cost(stop, depot);
    for (let to = 0; to < stopCount; to++) {
      if (to !== stop) legs[stop * size + to] = service[stop] + pace * cost(stop, to);
    }
  }
  const scale = Math.max(0, ...problem.weight) || 1;
  const weight = Float64Array.of(...problem.weight, returns ? 1 : 0).map((value) => value / scale);
  return { stopCount, size, legs, weight, scale };
}
