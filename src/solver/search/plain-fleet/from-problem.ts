import { Journey } from '../../../model/journey';
import {
  endOf,
  idleSolution,
  NONE,
  TOLERANCE,
  type FleetVehicle,
  type Problem,
  type Solution,
} from '../../../model/problem';
import { expiryOf, NO_EXPIRY, type Expiry } from './expiry';
import { listOf, routesOf, type PlainFleet, type RouteList, type VehicleType } from './fleet';
import { nearestDepot, ownKmOf } from './tables';

/** Stops are numbered along `guide`, which keeps neighbours close together in memory. */
export function plainFleetOf(problem: Problem, guide: Solution): PlainFleet {
  const free = problem.vehicles.filter(({ fixed }) => !fixed);
  const servable = new Set(servableStops(problem, free));
  const guided = guide.flatMap(({ visits }) => visits).filter((stop) => servable.has(stop));
  const stops = [...new Set([...guided, ...servable])];
  const column = (value: (stop: number) => number): Float64Array => Float64Array.from(stops, value);
  const expiry = (stop: number): Expiry => expiryOf(problem.curves[stop]) ?? NO_EXPIRY;
  return {
    stops,
    columns: {
      weight: column((stop) => problem.lossValue * problem.weight[stop] * expiry(stop).slope),
      expiresAt: column((stop) => expiry(stop).at),
      priority: column((stop) => problem.weight[stop]),
      service: column((stop) => problem.service[stop]),
      demand: column((stop) => problem.demand[stop]),
      opensAt: column((stop) => problem.opensAt[stop]),
      dueBy: column((stop) => problem.dueBy[stop] + TOLERANCE),
    },
    ...typesOf(problem, free),
  };
}

/** Along straight lines, a stop that no vehicle can serve alone fits on no route. */
function servableStops(problem: Problem, vehicles: FleetVehicle[]): number[] {
  const starts = vehicles.flatMap((vehicle) =>
    vehicle.depots.map((depot) => ({
      start: new Journey(problem, vehicle, depot),
      trial: new Journey(problem, vehicle, depot),
    })),
  );
  return problem.open.filter((stop) =>
    starts.some(({ start, trial }) =>
      problem.travel.kind === 'matrix'
        ? start.roomFor(stop) >= 1 - TOLERANCE
        : trial.copyFrom(start).go(stop) && trial.finish(),
    ),
  );
}

function typesOf(
  problem: Problem,
  free: FleetVehicle[],
): Pick<PlainFleet, 'terminals' | 'types' | 'vehicles'> {
  const terminals = new Map<string, number>();
  const lists: number[][] = [];
  const terminalAt = (depots: number[]): number => {
    if (!terminals.has(`${depots}`))
      terminals.set(`${depots}`, lists.push(depots.filter((depot) => depot !== NONE)) - 1);
    return terminals.get(`${depots}`)!;
  };
  const types: VehicleType[] = [];
  const firstChoices = new Map<string, number>();
  const vehicles = free.map((vehicle, i) => {
    const choices = startsOf(problem, vehicle).map((depots) => ({
      ...termsOf(problem, vehicle),
      start: terminalAt(depots),
      end: terminalAt([endOf(problem, vehicle, depots[0])]),
    }));
    const key = choices.map(Object.values).join();
    if (!firstChoices.has(key)) {
      const firstChoice = types.length;
      firstChoices.set(key, firstChoice);
      types.push(...choices.map((type) => ({ ...type, firstChoice, choices: choices.length })));
    }
    return { index: vehicle.index, type: firstChoices.get(key)! + (i % choices.length) };
  });
  return { terminals: lists, types, vehicles };
}

/** Where the nearest depot to the first stop is always the best, all depots make one start. */
function startsOf(problem: Problem, vehicle: FleetVehicle): number[][] {
  const { depots } = vehicle;
  const ends = new Set(depots.map((depot) => endOf(problem, vehicle, depot)));
  return ends.size === 1 && !ownKmOf(problem.travel) ? [depots] : depots.map((depot) => [depot]);
}

function termsOf(
  problem: Problem,
  vehicle: FleetVehicle,
): Omit<VehicleType, 'start' | 'end' | 'firstChoice' | 'choices'> {
  const { travel, countReturn, lossValue } = problem;
  const { time, dayEnd } = new Journey(problem, vehicle, vehicle.depots[0]);
  return {
    pace: vehicle.pace,
    kmPerLength: travel.kind === 'matrix' && !travel.km ? vehicle.speedKmh / 60 : 1,
    capacity: vehicle.capacity + TOLERANCE,
    leavesAt: time,
    servesBy: Math.min(vehicle.shift, dayEnd) + TOLERANCE,
    endsBy: vehicle.returns === false ? Infinity : dayEnd + TOLERANCE,
    ...vehicle.cost,
    returnWeight:
      countReturn && endOf(problem, vehicle, vehicle.depots[0]) !== NONE ? lossValue : 0,
  };
}

/** Stops that the fleet lacks, and second calls at a stop, are passed over. */
export function routeListOf(fleet: PlainFleet, solution: Solution): RouteList {
  const unplaced = new Map(fleet.stops.map((stop, i) => [stop, i]));
  const take = (stop: number): number[] => {
    const own = unplaced.get(stop);
    return unplaced.delete(stop) ? [own!] : [];
  };
  return listOf(
    fleet.vehicles.map(({ index, type }) => {
      const { depot, visits } = solution[index];
      const stops = visits.flatMap(take);
      const chosen = fleet.types.findIndex(
        ({ firstChoice, start }) =>
          firstChoice === fleet.types[type].firstChoice && fleet.terminals[start].includes(depot),
      );
      return { type: chosen < 0 || stops.length === 0 ? type : chosen, stops };
    }),
  );
}

export function solutionOf(problem: Problem, fleet: PlainFleet, list: RouteList): Solution {
  const solution = idleSolution(problem);
  for (const [i, { type, stops }] of routesOf(list).entries()) {
    if (stops.length === 0) continue;
    const visits = Array.from(stops, (stop) => fleet.stops[stop]);
    const depots = fleet.terminals[fleet.types[type].start];
    const depot = depots.length > 0 ? nearestDepot(problem.travel, depots, visits[0]) : NONE;
    solution[fleet.vehicles[i].index] = { depot, visits };
  }
  return solution;
}
