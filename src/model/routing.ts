import { idsOf } from './plan';
import { remainderOf } from './build-problem';
import type { Route, Routing, Sequence, Visit } from './plan';
import { idleSolution, NONE, type FleetVehicle, type Problem, type Solution } from './problem';
import type { Scenario } from './scenario';
import { lossOf, type Score, type TimedTour } from './score';
import { costOf, type Cost } from './travel-table';
import { explainUnserved } from './unserved';

/** A score in the planner's ids and units. */
export function toRouting(problem: Problem, { tours, loss, unserved }: Score): Routing {
  const routes = tours.map((tour, index) => toRoute(problem, problem.vehicles[index], tour));
  return {
    loss,
    cost: 0,
    total: loss,
    km: routes.reduce((sum, route) => sum + route.km, 0),
    minutes: Math.max(0, ...routes.map((route) => route.minutes)),
    routes,
    unserved: explainUnserved(problem, unserved),
  };
}

export function toSequences({ vehicles, ids }: Problem, solution: Solution): Sequence[] {
  return solution.map(({ depot, visits }, index) => ({
    vehicle: vehicles[index].id,
    depot: ids[depot] ?? null,
    stops: [...vehicles[index].done.map(({ place }) => place), ...visits].map(
      (place) => ids[place],
    ),
  }));
}

/**
 * Reads sequences that may predate the scenario: done stops, and stops and vehicles that no longer
 * exist, are passed over. The result may break rules.
 */
export function toSolution(scenario: Scenario, problem: Problem, sequences: Sequence[]): Solution {
  const places = new Map(problem.ids.map((id, place) => [id, place]));
  return idleSolution(problem).map((idle, index) => {
    const { id, depots } = problem.vehicles[index];
    const sequence = sequences.find(({ vehicle }) => vehicle === id);
    if (!sequence) return idle;
    const known = idsOf(sequence).filter((stop) => places.has(stop));
    return {
      depot: depots.find((depot) => problem.ids[depot] === sequence.depot) ?? idle.depot,
      visits: remainderOf(known, scenario, id).map((stop) => places.get(stop)!),
    };
  });
}

function toRoute(problem: Problem, vehicle: FleetVehicle, tour: TimedTour): Route {
  const { depot, calls, returnAt } = tour;
  const kmBetween = legKm(problem, vehicle);
  const stops = calls.map(({ place, arrival, wait, loss, done }, i): Visit => {
    const isReload = place >= problem.stopCount;
    return {
      id: problem.ids[place],
      arrival,
      departure: arrival + (isReload ? (vehicle.reload ?? 0) : problem.service[place]),
      km: kmBetween(i === 0 ? depot : calls[i - 1].place, place),
      loss,
      ...(wait > 0 && { wait }),
      ...(problem.demand[place] > 0 && { demand: problem.demand[place] }),
      ...(isReload && { reload: true }),
      ...(done && { done: true }),
    };
  });
  const homeKm = returnAt === null ? 0 : kmBetween(calls[calls.length - 1].place, depot);
  return {
    vehicle: vehicle.id,
    depot: problem.ids[depot] ?? null,
    loss: lossOf(tour),
    cost: 0,
    km: stops.reduce((sum, stop) => sum + stop.km, homeKm),
    minutes: stops.at(-1)?.arrival ?? 0,
    ...(returnAt !== null && { returnAt }),
    stops,
  };
}

function legKm({ travel }: Problem, { speedKmh }: FleetVehicle): Cost {
  const cost = costOf(travel);
  return (from, to) => {
    if (from === NONE) return 0;
    if (travel.kind !== 'matrix') return cost(from, to);
    const km = travel.km ? travel.km[from * travel.size + to] : (cost(from, to) * speedKmh) / 60;
    // A leg that is already driven may since have been closed, and then has no known length.
    return km < Infinity ? km : 0;
  };
}
