import { Journey } from '../../../model/journey';
import { endOf, idleSolution, NONE, type Problem, type Solution } from '../../../model/problem';
import { isTaken, type Takes } from '../../../model/rules/table';
import { reachableStops } from '../../reachable';

/** A problem in which one vehicle is free to move and no rule limits the order of its stops. */
export interface PlainRoute {
  vehicle: number;
  /** Stops pinned to the next places, which therefore come first. */
  lead: number[];
  /** The stop at each inner node of the chain: node `i` is `stops[i - 1]`. */
  stops: number[];
}

/** Of a fleet, loads, pins and missing ways, it takes only the cases that `plainRouteOf` checks for. */
const TAKES: Takes = {
  fleet: true,
  depotChoice: true,
  freeStart: true,
  modes: false,
  access: false,
  needs: false,
  noWay: true,
  cargo: false,
  capacity: true,
  measures: false,
  pickups: false,
  range: false,
  windows: false,
  periods: false,
  shift: false,
  days: false,
  hours: false,
  breaks: false,
  returns: true,
  confidence: false,
  stock: false,
  splits: false,
  curves: false,
  orders: false,
  cost: true,
  pins: true,
  locks: true,
  progress: true,
};

/** The kernel knows only minutes. Up to this many stops, an engine that knows km does as well. */
const SHORT_ROUTE = 60;

/** Stops are numbered along `guide`, which keeps neighbours close together in memory. */
export function plainRouteOf(problem: Problem, guide: Solution): PlainRoute | null {
  const { vehicles, pinPosition, travel } = problem;
  const [own, ...more] = vehicles.filter(({ fixed }) => !fixed);
  if (!own || more.length > 0 || !isTaken(problem, TAKES)) return null;
  const { index: vehicle, depots, capacity } = own;
  const open = reachableStops(problem);
  const hasTies = open.some((stop) => problem.lossValue * problem.weight[stop] === 0);
  const hasOwnKm = travel.kind === 'matrix' && travel.km !== null;
  if (hasOwnKm && (own.cost.perKm > 0 || (hasTies && open.length <= SHORT_ROUTE))) return null;

  const pinned = open
    .filter((stop) => pinPosition[stop] !== NONE)
    .sort((a, b) => pinPosition[a] - pinPosition[b]);
  const end = endOf(problem, own, depots[0]);
  if (depots.some((depot) => endOf(problem, own, depot) !== end)) return null;
  if (depots.length > 1 && pinned.length > 0) return null;
  const [journey, ...others] = departures(problem, { vehicle, lead: [], stops: [] });
  if (open.reduce((load, stop) => load + problem.demand[stop], journey.load) > capacity)
    return null;
  for (const stop of pinned) {
    if (pinPosition[stop] !== journey.served || !journey.go(stop)) return null;
  }
  const free = new Set(open.filter((stop) => pinPosition[stop] === NONE));
  const stops = [...new Set([...guide[vehicle].visits.filter((stop) => free.has(stop)), ...free])];
  const isReached = [journey, ...others].every((start) => canServeEach(start, stops));
  return stops.length > 0 && isReached && areConnected(problem, stops)
    ? { vehicle, lead: pinned, stops }
    : null;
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
  return problem.vehicles[vehicle].depots.map((depot) => {
    const journey = new Journey(problem, problem.vehicles[vehicle], depot);
    for (const stop of lead) journey.go(stop);
    return journey;
  });
}

function canServeEach(start: Journey, stops: number[]): boolean {
  const trial = start.fork();
  return stops.every((stop) => trial.copyFrom(start).go(stop) && trial.finish());
}

function areConnected({ travel }: Problem, stops: number[]): boolean {
  if (travel.kind !== 'matrix') return true;
  return stops.every((from) =>
    stops.every((to) => travel.minutes[from * travel.size + to] < Infinity),
  );
}
