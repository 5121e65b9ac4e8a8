import { Journey } from '../../model/journey';
import { leastBy } from '../../model/lists';
import { idleSolution, NONE, type Problem, type Solution } from '../../model/problem';
import { costOf } from '../../model/travel-table';
import type { Steps } from '../steps';
import { mergeChains } from './chains';
import { legTimesOf, type LegTimes } from './legs';
import { chainsOf, treeOf } from './tree';

/** One place for the vehicle to set out from, and the tree as it is seen from there. */
export interface Rooting {
  legs: LegTimes;
  /** The first stop of a free start, which is then in no chain; otherwise empty. */
  lead: number[];
  chains: number[][];
}

/** The origins to try: each depot or, for a free start, each stop. */
export function originCount({ open, vehicles }: Problem, index: number): number {
  const { depots, done, heading } = vehicles[index];
  return depots[0] === NONE && done.length === 0 && !heading ? open.length : depots.length;
}

/** Null unless the times form a tree from this origin. */
export function rootingOf(problem: Problem, index: number, origin: number): Rooting | null {
  const { open, service, weight } = problem;
  const vehicle = problem.vehicles[index];
  const cost = costOf(problem.travel);
  const depot = vehicle.depots[origin] ?? NONE;
  const start = new Journey(problem, vehicle, depot);
  const lead = start.place === NONE ? [origin] : [];
  if (lead.length > 0) start.go(open[origin]);

  // Every arrival is later by `start.time`. It is left out of the shape, and added to the loss.
  const legs = {
    ...legTimesOf(problem, vehicle, depot),
    first: (to: number) => start.arrivalAt(open[to]),
  };
  const back = (from: number): number =>
    service[open[from]] + vehicle.pace * cost(open[from], start.place) - start.time;
  const stops = [...open.keys()].filter((stop) => !lead.includes(stop));
  const tree = treeOf(stops, legs, back);
  // The way home must not favour any last stop but by its way back to the origin.
  if (!tree || (legs.homeWeight > 0 && start.place !== depot)) return null;
  return {
    legs,
    lead,
    chains: chainsOf(
      stops,
      tree,
      open.map((stop) => weight[stop]),
    ),
  };
}

/** Wu's paths, trees and stars, from the best origin. Null if some origin sees no tree. */
export function* solveTree(problem: Problem, index: number): Steps<Solution | null> {
  const { open, weight, now } = problem;
  const weights = open.map((stop) => weight[stop]);
  const routes: { depot: number; order: number[]; loss: number }[] = [];
  for (let origin = 0; origin < originCount(problem, index); origin++) {
    const rooting = rootingOf(problem, index, origin);
    if (!rooting) return null;
    const { legs, lead, chains } = rooting;
    const { order, loss } = yield* mergeChains(chains, legs, weights);
    const leadLoss = lead.length > 0 ? weights[origin] * now : 0;
    routes.push({ depot: legs.depot, order: [...lead, ...order], loss: loss + leadLoss });
  }
  const { depot, order } = leastBy(routes, ({ loss }) => loss);
  const solution = idleSolution(problem);
  solution[index] = { depot, visits: order.map((stop) => open[stop]) };
  return solution;
}
