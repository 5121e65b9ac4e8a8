import { Journey } from '../../../model/journey';
import { idleSolution, NONE, type Problem, type Solution } from '../../../model/problem';
import { costOf } from '../../../model/travel-table';
import { reachableStops } from '../../reachable';

/** A problem in which one vehicle is free to move and no rule limits the order of its stops. */
export interface PlainRoute {
  vehicle: number;
  /** Stops pinned to the next places, which therefore come first. */
  lead: number[];
  /** The stop at each inner node of the chain: node `i` is `stops[i - 1]`. */
  stops: number[];
}

/** Stops are numbered along `guide`, which keeps neighbours close together in memory. */
export function plainRouteOf(problem: Problem, guide: Solution): PlainRoute | null {
  const { vehicles, pinPosition, countReturn } = problem;
  const open = reachableStops(problem);
  const vehicle = vehicles.findIndex(({ fixed }) => !fixed);
  if (vehicle < 0 || vehicles.some(({ fixed }, i) => !fixed && i !== vehicle)) return null;
  const { depots, shift, capacity } = vehicles[vehicle];
  const isPlain = (stop: number): boolean =>
    problem.opensAt[stop] === 0 &&
    problem.dueBy[stop] === Infinity &&
    problem.curves[stop].type === 'linear' &&
    problem.order[stop] === NONE;
  if (shift < Infinity || !open.every(isPlain)) return null;

  const pinned = open
    .filter((stop) => pinPosition[stop] !== NONE)
    .sort((a, b) => pinPosition[a] - pinPosition[b]);
  if (depots.length > 1 && (countReturn || pinned.length > 0)) return null;
  const [journey, ...others] = departures(problem, { vehicle, lead: [], stops: [] });
  if (open.reduce((load, stop) => load + problem.demand[stop], journey.load) > capacity)
    return null;
  for (const stop of pinned) {
    if (pinPosition[stop] !== journey.served || !journey.canServe(stop)) return null;
    journey.visit(stop);
  }
  const free = new Set(open.filter((stop) => pinPosition[stop] === NONE));
  const stops = [...new Set([...guide[vehicle].visits.filter((stop) => free.has(stop)), ...free])];
  const isReached = stops.every((stop) =>
    [journey, ...others].every((start) => start.canServe(stop)),
  );
  return isReached && areConnected(problem, stops) ? { vehicle, lead: pinned, stops } : null;
}

/** The chain's order that follows a solution, with any stop that it lacks at the end. */
export function orderOf({ vehicle, stops }: PlainRoute, solution: Solution): Int32Array {
  const nodeOf = new Map(stops.map((stop, i) => [stop, i + 1]));
  const followed = solution[vehicle].visits.flatMap((stop) => nodeOf.get(stop) ?? []);
  return Int32Array.from(new Set([0, ...followed, ...nodeOf.values(), stops.length + 1]));
}

export function solutionOf(problem: Problem, route: PlainRoute, order: Int32Array): Solution {
  const visits = [
    ...route.lead,
    ...Array.from(order.subarray(1, -1), (node) => route.stops[node - 1]),
  ];
  const starts = departures(problem, { ...route, lead: [] });
  const { depot } = starts.reduce((a, b) =>
    visits.length > 0 && b.minutesTo(visits[0]) < a.minutesTo(visits[0]) ? b : a,
  );
  const solution = idleSolution(problem);
  solution[route.vehicle] = { depot, visits };
  return solution;
}

/** The vehicle after its lead, once for each depot that it may start from. */
export function departures(problem: Problem, { vehicle, lead }: PlainRoute): Journey[] {
  const cost = costOf(problem.travel);
  return problem.vehicles[vehicle].depots.map((depot) => {
    const journey = new Journey(problem, cost, problem.vehicles[vehicle], depot);
    for (const stop of lead) journey.visit(stop);
    return journey;
  });
}

function areConnected({ travel }: Problem, stops: number[]): boolean {
  if (travel.kind !== 'matrix') return true;
  return stops.every((from) =>
    stops.every((to) => travel.minutes[from * travel.size + to] < Infinity),
  );
}
