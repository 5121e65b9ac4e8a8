import { message, type Message } from '../messages';
import { Journey } from './journey';
import { MAX_DAYS } from './limits';
import { sumOf } from './lists';
import { loneTripsOf, nearerOf, type LoneTrips, type Obstacle } from './lone-trip';
import type { Unserved } from './plan';
import { LEAST_SHARE, NIGHT_AT_DEPOT, TOLERANCE, type Problem } from './problem';
import type { Reason } from './rules/rule';
import { stockLeft } from './rules/stock';
import { drawnFrom, type Score } from './score';

/** How the routes were made, which decides what may be said of a stop that might have fitted. */
export type Search = 'proven' | 'searched' | 'nearest-first' | 'edited';

/** Gives each stop that was left out the rule that keeps it out, and what would let it in. */
export function explainUnserved(problem: Problem, scored: Score, search: Search): Unserved[] {
  if (scored.unserved.length === 0) return [];
  const tripsFor = loneTripsOf(problem);
  const fitsNextDay = nextDayOf(problem, scored);

  const explain = (stop: number): Reason => {
    const trips = tripsFor(stop);
    if (trips.length === 0) {
      return {
        cause: 'no-vehicle',
        message: message(
          'unserved.no-vehicle',
          'Every vehicle is withdrawn or has a locked route.',
        ),
      };
    }
    let nearest: Obstacle | null = null;
    const shortages: Message[] = [];
    for (const trip of trips) {
      const obstacle = trip.obstacleTo(stop);
      if (obstacle) nearest = nearerOf(nearest, obstacle);
      else {
        const shortage = shortageOf(problem, scored, trip, stop);
        // A route can end in only one dead end, so room is not what such a stop lacks.
        const { cutOff, blockedAt } = problem.ways[trip.vehicle.way];
        const deadEnd = cutOff?.get(stop);
        if (!shortage && typeof deadEnd === 'object')
          return { cause: 'unreachable', message: deadEnd, blockedAt: blockedAt?.get(stop) };
        if (!shortage)
          return {
            cause: 'no-room',
            message: noRoom(search, fitsNextDay(stop), () => isFull(problem, scored, stop)),
          };
        shortages.push(shortage);
      }
    }
    return shortages.length > 0 ? { cause: 'no-stock', message: shortages[0] } : nearest!.reason();
  };

  return scored.unserved.map((stop) => {
    const {
      cause,
      message: { text, ...coded },
      blockedAt,
    } = explain(stop);
    const share = scored.rest[stop];
    return {
      id: problem.ids[stop],
      cause,
      reason: text,
      ...coded,
      ...((share < 1 || problem.splittable[stop] === 1) && { share }),
      ...(blockedAt && { blockedAt }),
    };
  });
}

function noRoom(search: Search, fitsNextDay: boolean, isCounted: () => boolean): Message {
  if (search === 'edited')
    return message(
      'unserved.edited',
      'It has no place on the edited routes. Move it to one, or plan again.',
    );
  if (search === 'nearest-first')
    return message(
      'unserved.nearest-first',
      'Going to the nearest stop first leaves no vehicle that can still serve it.',
    );
  if (search === 'proven' || isCounted()) {
    return fitsNextDay
      ? message(
          'unserved.no-room-today',
          'No room left: it does not fit beside the other stops. One more day would let it in.',
        )
      : message(
          'unserved.no-room',
          'No room left: it does not fit beside the other stops. Another vehicle or trip would be needed.',
        );
  }
  return fitsNextDay
    ? message(
        'unserved.not-found-today',
        'No place was found for it beside the other stops. One more day would let it in.',
      )
    : message(
        'unserved.not-found',
        'No place was found for it beside the other stops. Search for longer, or add a vehicle.',
      );
}

/** Whether the whole fleet, which cannot reload, holds less than the served stops and this one need. */
function isFull(problem: Problem, { tours, rest }: Score, stop: number): boolean {
  const { vehicles, measures, days } = problem;
  if (
    days > 1 ||
    vehicles.some(({ reload, done, cargo }) => reload !== null || done.length > 0 || cargo)
  )
    return false;
  const calls = tours.flatMap((tour) => tour.calls).filter(({ share }) => share > 0);
  return measures.some(({ delivery }, m) => {
    const load =
      sumOf(calls.map(({ place, share }) => share * delivery[place])) + rest[stop] * delivery[stop];
    return load > sumOf(vehicles.map(({ capacities }) => capacities[m])) + TOLERANCE;
  });
}

/** What the plan leaves too little of at a vehicle's depot, if anything. */
function shortageOf(
  problem: Problem,
  { tours, rest, unserved }: Score,
  { depot, vehicle }: LoneTrips,
  stop: number,
): Message | null {
  for (const [g, { name, unit, demand }] of problem.goods.entries()) {
    const isAboard = vehicle.cargo?.held.has(stop) && !problem.interchangeable;
    if (demand[stop] === 0 || isAboard || stockLeft(problem, g, depot) === Infinity) continue;
    const left = Math.max(0, stockLeft(problem, g, depot) - drawnFrom(tours, g, depot));
    const short = rest[stop] * demand[stop] - left;
    // While any is left, a splittable stop could have had more.
    if (
      short <= TOLERANCE ||
      (problem.splittable[stop] && left > Math.max(TOLERANCE, SPENT * demand[stop]))
    )
      continue;
    const all = sumOf(unserved.map((other) => rest[other] * demand[other])) - left;
    const [own, whole] = [short, all].map((value) => more(value, name, unit));
    return all - short > LEAST_SHARE * all
      ? message(
          'unserved.stock-all',
          'Not enough stock: it needs {own}. All stops together need {whole}.',
          { own, whole },
        )
      : message('unserved.stock', 'Not enough stock: it needs {own}.', { own });
  }
  return null;
}

/** `8,300 kg more water`. Rounded up, so that it is enough. */
function more(exact: number, name: string, unit: string | null): Message {
  const scale = exact < 10 ? 100 : 1;
  const value = Math.ceil(exact * scale - TOLERANCE) / scale;
  if (!name) return message('more', '{value, number} more', { value });
  if (!unit || unit === name)
    return message('more.unit', '{value, number} more {name}', { value, name });
  return message('more.good', '{value, number} {unit} more {name}', { value, unit, name });
}

/** Less stock than this share of a stop's demand is as good as none. */
const SPENT = 0.01;

/** Tells whether some vehicle could serve all that is left of a stop, alone, on one more day. */
function nextDayOf(problem: Problem, { tours, rest }: Score): (stop: number) => boolean {
  const longer = { ...problem, days: problem.days + 1 };
  const mornings = problem.vehicles.flatMap((vehicle) => {
    const { depot, calls, home } = tours[vehicle.index];
    const endsAtDepot = (home ?? calls.at(-1))?.place === depot || calls.length === 0;
    if (!vehicle.hours || vehicle.fixed || !endsAtDepot || longer.days > MAX_DAYS) return [];
    const journey = new Journey(longer, vehicle, depot);
    while (journey.day < problem.days) journey.go(NIGHT_AT_DEPOT);
    return [{ journey, trial: journey.fork() }];
  });
  return (stop) =>
    mornings.some(
      ({ journey, trial }) => trial.copyFrom(journey).go(stop, rest[stop]) && trial.finish(),
    );
}
