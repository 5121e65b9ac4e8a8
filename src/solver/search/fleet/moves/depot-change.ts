import { Proposal } from '../proposal';
import type { Move } from './move';

/** A vehicle that has a choice starts from another depot. */
export const depotChange: Move = {
  odds: 0.01,
  isUseful: ({ problem }) => problem.vehicles.some(({ depots }) => depots.length > 1),
  propose(_draft, { route }, random) {
    const { depots } = route.vehicle;
    const depot = depots[random.below(depots.length)];
    if (depot === route.depot) return [];
    return [new Proposal().replace(route, 0, route.size + 1, depot).addAll(route, 0, route.size)];
  },
};
