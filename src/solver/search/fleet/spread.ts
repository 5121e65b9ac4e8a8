import { leastBy, sumOf } from '../../../model/lists';
import { NONE, type Problem } from '../../../model/problem';
import { stockLeft } from '../../../model/rules/stock';
import { costOf } from '../../../model/travel-table';

/**
 * The problem with one depot for each vehicle, so that each depot has about as many as it has work.
 * A vehicle that reloads or sleeps at its depot can hardly be moved to another once its route is full.
 */
export function withVehiclesSpread(problem: Problem): Problem {
  const shares = sharesOfWork(problem);
  const counts = new Map([...shares.keys()].map((depot) => [depot, 0]));
  const vehicles = [...problem.vehicles];
  for (const vehicle of vehicles.toSorted((a, b) => a.depots.length - b.depots.length)) {
    // Sainte-Laguë's rule. Like vehicles stand together, so each kind is spread too.
    const depot = leastBy(vehicle.depots, (of) => (counts.get(of)! + 0.5) / shares.get(of)!);
    counts.set(depot, counts.get(depot)! + 1);
    if (!vehicle.fixed) vehicles[vehicle.index] = { ...vehicle, depots: [depot] };
  }
  return { ...problem, vehicles };
}

/** By depot: the share of the stops that lie nearest to it, as far as its stock can supply that. */
function sharesOfWork(problem: Problem): Map<number, number> {
  const { open, goods, need, vehicles, travel } = problem;
  const cost = costOf(travel);
  const depots = [...new Set(vehicles.flatMap((vehicle) => vehicle.depots))];
  const nearest = open.map((stop) =>
    leastBy(depots, (depot) => (depot === NONE ? Infinity : cost(depot, stop))),
  );
  const needs = goods.map(({ demand }) => sumOf(open.map((stop) => need[stop] * demand[stop])));
  return new Map(
    depots.map((depot) => {
      const near = (1 + nearest.filter((of) => of === depot).length) / (1 + open.length);
      const supplied = needs.map((all, good) =>
        all > 0 ? stockLeft(problem, good, depot) / all : 1,
      );
      return [depot, Math.min(near, ...supplied)];
    }),
  );
}
