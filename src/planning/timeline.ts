import { addAmounts, entriesOf, measuresOf, quantityOf, type Amount } from '../model/amounts';
import { MINUTES_PER_DAY } from '../model/clock';
import { handedOver, type Hazard, type Route, type Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';

export type Span = [from: number, to: number];

export interface Timeline {
  driving: Span[];
  waiting: Span[];
  serving: Span[];
  reloading: Span[];
  break?: Span[];
  night?: Span[];
}

export type Activity = keyof Timeline;

/** When a vehicle does what. Serving and reloading may take no time at all. */
export function timelineOf(route: Route, now = 0): Timeline {
  const { stops, leavesAt = 0, returnAt, pauses = [] } = route;
  const spans: Timeline = { driving: [], waiting: [], serving: [], reloading: [] };
  for (const { type, start, end } of pauses) (spans[type] ??= []).push([start, end]);
  const paused = pauses.map(({ start, end }): Span => [start, end]).sort((a, b) => a[0] - b[0]);

  /** Whatever time the pauses leave is driven, but for the wait at the end. */
  const travel = (from: number, to: number, wait: number): void => {
    const free = without([from, to], paused);
    let toDrive = free.reduce((sum, [start, end]) => sum + end - start, 0) - wait;
    for (const [start, end] of free) {
      const until = Math.min(end, start + Math.max(0, toDrive));
      if (until > start) spans.driving.push([start, until]);
      if (wait > 0 && until < end) spans.waiting.push([until, end]);
      toDrive -= end - start;
    }
  };

  let left = leavesAt;
  for (const { arrival, departure, wait = 0, reload, done, heading } of stops) {
    travel(Math.min(done || heading ? left : Math.max(left, now), arrival - wait), arrival, wait);
    // At the depot, the night does the reloading.
    const isBed = reload && spans.night?.some(([start]) => start === departure);
    if (!isBed) spans[reload ? 'reloading' : 'serving'].push([arrival, departure]);
    left = departure;
  }
  if (returnAt !== undefined) travel(left, returnAt, 0);
  return spans;
}

/** The parts of a span that none of `others`, in the order of their starts, covers. */
export function without([from, to]: Span, others: Span[]): Span[] {
  const parts: Span[] = [];
  let start = from;
  for (const [begins, ends] of others) {
    if (ends <= start || begins >= to) continue;
    if (begins > start) parts.push([start, begins]);
    start = ends;
  }
  return start < to ? [...parts, [start, to]] : parts;
}

/** When the vehicle has finished. */
export function finishOf({ stops, returnAt }: Route): number {
  return returnAt ?? stops.at(-1)?.departure ?? 0;
}

/** What the vehicle carries out on each trip from the depot. */
export function loadsOf({ stops }: Pick<Route, 'stops'>): Amount[] {
  const trips: Route['stops'][] = [[]];
  for (const visit of stops) {
    if (visit.reload) trips.push([]);
    else trips[trips.length - 1].push(visit);
  }
  return trips.filter((trip) => trip.length > 0).map((trip) => addAmounts(trip.map(handedOver)));
}

/** The fraction of a capacity that the largest load takes, in its tightest measure. */
export function fullnessOf(
  loads: Amount[],
  capacity: Amount | undefined,
  goods: Scenario['goods'],
): number | null {
  const fractions = entriesOf(capacity)
    .filter(([, most]) => most > 0)
    .flatMap(([measure, most]) =>
      loads.map((load) => (quantityOf(measuresOf(load, goods), measure) ?? 0) / most),
    );
  return fractions.some(Boolean) ? Math.max(...fractions) : null;
}

export type Calendar = Pick<Scenario, 'days' | 'vehicles'>;

/** The first day begins when the earliest vehicle may leave, and each other at that time of day. */
export function dawnOf({ vehicles }: Calendar): number {
  return vehicles.length > 0 ? Math.min(...vehicles.map(({ hours }) => hours?.[0] ?? 0)) : 0;
}

/** Tells the day, counted from 0, of a time. */
export function dayFinder(calendar: Calendar): (minutes: number) => number {
  const [dawn, days] = [dawnOf(calendar), calendar.days ?? 1];
  return (minutes) =>
    Math.max(0, Math.min(days - 1, Math.floor((minutes - dawn) / MINUTES_PER_DAY)));
}

/** How many days the routes take. */
export function dayCountOf(calendar: Calendar, { routes }: Routing): number {
  return dayFinder(calendar)(Math.max(0, ...routes.map(finishOf))) + 1;
}

/** What one vehicle does on one day. */
export interface DayWork {
  /** The vehicle's place in the plan. */
  index: number;
  vehicle: string;
  /** At stops, not at the depot. */
  calls: Route['stops'];
  km: number;
  /** What it sets out with, each time that it does. */
  loads: Amount[];
  hazards: Hazard[];
  /** The stop or depot where it sleeps afterwards. */
  night: string | null;
}

/** For each day, the vehicles that move on it. */
export function workByDay(calendar: Calendar, routing: Routing): DayWork[][] {
  const dayOf = dayFinder(calendar);
  return Array.from({ length: dayCountOf(calendar, routing) }, (_, day) =>
    routing.routes.flatMap(({ vehicle, stops, returnAt, home, pauses }, index) => {
      const visits = stops.filter(({ arrival }) => dayOf(arrival) === day);
      const goesHome = returnAt !== undefined && dayOf(returnAt) === day;
      const km = visits.reduce((sum, visit) => sum + visit.km, goesHome ? (home?.km ?? 0) : 0);
      if (visits.length === 0 && km === 0) return [];
      const night = pauses?.find(({ type, start }) => type === 'night' && dayOf(start) === day);
      const calls = visits.filter(({ reload }) => !reload);
      const hazards = [...visits, ...(goesHome && home ? [home] : [])].flatMap(
        (leg) => leg.hazards ?? [],
      );
      const loads = loadsOf({ stops: visits });
      return { index, vehicle, calls, km, loads, hazards, night: night?.at ?? null };
    }),
  );
}
