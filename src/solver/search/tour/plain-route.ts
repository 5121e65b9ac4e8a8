import { Journey } from '../../../model/journey';
import { endOf, idleSolution, NONE, type Problem, type Solution } from '../../../model/problem';
import { isTaken, type Takes } from '../../../model/rules/table';
import { costOf, kmOf, type Cost } from '../../../model/travel-table';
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

/** Up to this many stops, an engine that weighs km in every move finds as good a route. */
const SHORT_ROUTE = 60;

/** Stops are numbered along `guide`, which keeps neighbours close together in memory. */
export function plainRouteOf(problem: Problem, guide: Solution): PlainRoute | null {
  const { vehicles, pinPosition } = problem;
  const [own, ...more] = vehicles.filter(({ fixed }) => !fixed);
  if (!own || more.length > 0 || !isTaken(problem, TAKES)) return null;
  const { index: vehicle, depots, capacity } = own;
  const open = reachableStops(problem);
  const hasTies = open.some((stop) => isWeightless(problem, stop));
  if (hasOwnKm(problem) && (own.cost.perKm > 0 || (hasTies && open.length <= SHORT_ROUTE)))
    return null;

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

/** Whether km are a table of their own, and not in proportion to minutes. */
export function hasOwnKm({ travel }: Problem): boolean {
  return travel.kind === 'matrix' && travel.km !== null;
}

export function isWeightless({ lossValue, weight }: Problem, stop: number): boolean {
  return lossValue * weight[stop] === 0;
}

/** What a minute more of driving costs, wherever on the route it is. */
export function endWeightOf(problem: Problem, route: PlainRoute): number {
  const vehicle = problem.vehicles[route.vehicle];
  const { perKm, perMinute } = vehicle.cost;
  const countsReturn = problem.countReturn && endOf(problem, vehicle, vehicle.depots[0]) !== NONE;
  return (countsReturn ? problem.lossValue : 0) + perMinute + (perKm * vehicle.speedKmh) / 60;
}

/** The km between two places, either of which may be `NONE`. */
export function kmBetween({ travel, vehicles }: Problem, route: PlainRoute): Cost {
  const cost = costOf(travel);
  const km = kmOf(travel, vehicles[route.vehicle].speedKmh);
  return (from, to) => (from === NONE || to === NONE ? 0 : km(from, to, cost(from, to)));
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
  const { depot } = departureTo(problem, { ...route, lead: [] })(visits[0]);
  const solution = idleSolution(problem);
  solution[route.vehicle] = { depot, visits };
  return solution;
}

/** The best departure to each stop: the quickest if time costs anything, and of those the shortest. */
export function departureTo(problem: Problem, route: PlainRoute): (stop: number) => Journey {
  const starts = departures(problem, route);
  const km = kmBetween(problem, route);
  const isTimeFree =
    endWeightOf(problem, route) === 0 && route.stops.every((stop) => isWeightless(problem, stop));
  return (stop) =>
    starts.reduce((a, b) => {
      const saved = isTimeFree ? 0 : a.minutesTo(stop) - b.minutesTo(stop);
      return (saved || km(a.place, stop) - km(b.place, stop)) > 0 ? b : a;
    });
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
