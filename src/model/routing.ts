import { amountOf, isNothing, scaleAmount } from './amounts';
import { fleetOf } from './fleet';
import type { Pause, Route, Routing, Sequence, Visit } from './plan';
import { idleSolution, isStop, type FleetVehicle, type Problem, type Solution } from './problem';
import { remainingSteps } from './remainder';
import type { Scenario } from './scenario';
import { drawnFrom, lossOf, type Score } from './score';
import type { Step } from './step';
import { stepsOf, visitsOf } from './steps-in-numbers';
import type { TimedCall, TimedTour } from './timed-tour';
import { explainUnserved, type Search } from './unserved';

/** A score in the planner's ids and units. `search` says how hard room was looked for. */
export function toRouting(problem: Problem, scored: Score, search: Search = 'searched'): Routing {
  const { tours, loss, cost, total, km } = scored;
  const routes = tours.map((tour, index) => toRoute(problem, problem.vehicles[index], tour));
  const stock = stockOf(problem, tours);
  const rations = problem.goods.filter(({ ration }) => ration < 1);
  return {
    loss,
    cost,
    total,
    km,
    minutes: Math.max(0, ...routes.map((route) => route.minutes)),
    routes,
    unserved: explainUnserved(problem, scored, search),
    ...(stock.length > 0 && { stock }),
    ...(rations.length > 0 && {
      rationed: amountOf(rations.map(({ name, ration }) => [name, ration])),
    }),
  };
}

export function toSequences(problem: Problem, solution: Solution): Sequence[] {
  return solution.map((tour, index) => {
    const { id, done, heading, pastNights } = problem.vehicles[index];
    const behind = [...done, ...(heading ? [heading] : [])].map(({ place }) => problem.ids[place]);
    const nights = Array.from({ length: pastNights }, (): Step => ({ pause: 'night' }));
    return {
      vehicle: id,
      depot: problem.ids[tour.depot] ?? null,
      stops: [...nights, ...behind, ...stepsOf(problem, tour)],
    };
  });
}

/**
 * Reads sequences that may predate the scenario: done stops, and stops and vehicles that no longer
 * exist, are passed over. The result may break rules.
 */
export function toSolution(scenario: Scenario, problem: Problem, sequences: Sequence[]): Solution {
  const placeOf = new Map(problem.ids.map((id, place) => [id, place]));
  const fleet = fleetOf(scenario);
  return idleSolution(problem).map((idle, index) => {
    const { id, depots } = problem.vehicles[index];
    const sequence = sequences.find(({ vehicle }) => vehicle === id);
    if (!sequence) return idle;
    const known = sequence.stops.filter((step) => typeof step !== 'string' || placeOf.has(step));
    const { visits, shares } = visitsOf(
      remainingSteps(known, scenario, fleet[index]),
      problem,
      placeOf,
    );
    const isWhole = visits.every(
      (stop, i) => !isStop(problem, stop) || shares[i] === problem.need[stop],
    );
    return {
      depot: depots.find((depot) => problem.ids[depot] === sequence.depot) ?? idle.depot,
      visits,
      ...(!isWhole && { shares }),
    };
  });
}

/** The calls that a route lists, and its way home. One that is heading home has no call there. */
export function legsOf({ calls, home, returnLoss }: TimedTour): {
  calls: TimedCall[];
  home: TimedCall | null;
} {
  const last = calls.at(-1);
  const isHeadingHome = last?.status === 'heading' && last.place === home?.place;
  if (isHeadingHome) return { calls: calls.slice(0, -1), home: last };
  const isHome = home && last?.status === 'done' && last.place === home.place;
  return { calls, home: isHome && returnLoss === 0 ? { ...home, arrival: last.arrival } : home };
}

function toRoute(problem: Problem, vehicle: FleetVehicle, tour: TimedTour): Route {
  const { calls, home } = legsOf(tour);
  const stops = calls.map((call, i) => toVisit(problem, call, vehicle.done[i]));
  const pauses = calls.length > 0 ? pausesOf(vehicle, tour) : [];
  const hasMoved = vehicle.done.length > 0 || vehicle.heading !== null;
  const leavesAt = Math.max(
    vehicle.hours?.[0] ?? 0,
    hasMoved || vehicle.pastNights > 0 ? 0 : problem.now,
  );
  return {
    vehicle: vehicle.id,
    depot: problem.ids[tour.depot] ?? null,
    ...(vehicle.mode !== 'truck' && { mode: vehicle.mode }),
    loss: lossOf(tour),
    cost: tour.cost,
    km: tour.km,
    minutes: stops.at(-1)?.arrival ?? 0,
    ...(leavesAt > 0 && { leavesAt }),
    ...(home && { returnAt: home.arrival, home: { id: problem.ids[home.place], km: home.km } }),
    ...(pauses.length > 0 && { pauses }),
    stops,
  };
}

function toVisit(
  problem: Problem,
  call: TimedCall,
  done: FleetVehicle['done'][number] | undefined,
): Visit {
  const { place, move, status, share, arrival, departure, km, loss, wait } = call;
  const atStop = isStop(problem, place);
  const demand = done?.delivered ?? (atStop ? scaleAmount(problem.deliveries[place], share) : 0);
  const pickup = atStop ? scaleAmount(problem.pickups[place], share) : 0;
  return {
    id: problem.ids[place],
    arrival,
    departure,
    km,
    loss,
    ...(wait > 0 && { wait }),
    ...(!isNothing(demand) && { demand }),
    ...(!isNothing(pickup) && { pickup }),
    ...(atStop && (share < 1 || problem.splittable[place] === 1) && { share }),
    ...((move === 'reload' || move === 'bed' || !atStop) && { reload: true }),
    ...(status === 'done' && { done: true }),
    ...(status === 'heading' && { heading: true }),
    ...(done?.note !== undefined && { note: done.note }),
  };
}

function pausesOf({ pastBreaks }: FleetVehicle, { calls, pauses }: TimedTour): Pause[] {
  const past = pastBreaks.map(([start, end]): Pause => ({
    type: 'break',
    start,
    end,
    after: calls.filter(({ arrival }) => arrival <= start).length,
  }));
  return [...past, ...pauses].sort((a, b) => a.start - b.start);
}

function stockOf(problem: Problem, tours: TimedTour[]): NonNullable<Routing['stock']> {
  const { ids, goods, stopCount } = problem;
  return ids.slice(stopCount).flatMap((depot, d) => {
    const limited = goods.flatMap(({ name, stock, gone }, g) => {
      if (stock[d] === Infinity) return [];
      const used = gone[d] + drawnFrom(tours, g, stopCount + d);
      return [{ name, used, left: Math.max(0, stock[d] - used) }];
    });
    const amount = (part: 'used' | 'left'): ReturnType<typeof amountOf> =>
      amountOf(limited.map((good) => [good.name, good[part]]));
    return limited.length > 0 ? [{ depot, used: amount('used'), left: amount('left') }] : [];
  });
}
