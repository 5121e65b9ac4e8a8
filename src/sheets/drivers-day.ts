import { addAmounts, type Amount } from '../model/amounts';
import { handedOver, type Leg, type Route, type Visit } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { dayFinder } from '../planning/timeline';

// A route as its driver lives it: day by day, and line by line. Paper and phone are written from this.

/** A line that the vehicle drives to. */
interface Reached {
  id: string;
  at: number;
  /** Null after a free start. */
  from: string | null;
  leg: Leg & { km: number };
}

export interface CallLine extends Reached {
  type: 'call';
  /** Calls count from 1 through the whole route, as on the screen. */
  number: number;
  visit: Visit;
}

/** `trip` is the calls that are still to come before the next depot. */
export type Line =
  | CallLine
  | { type: 'start'; id: string; at: number; trip: CallLine[]; loads: boolean }
  | { type: 'under-way'; at: number; trip: CallLine[] }
  | (Reached & { type: 'reload'; until: number; trip: CallLine[]; visit: Visit })
  | (Reached & { type: 'home' })
  | { type: 'break'; at: number; until: number }
  | { type: 'night'; id: string; at: number; until: number };

export type ReachedLine = Extract<Line, Reached>;

/** What one vehicle has left to do on one day. */
export interface DriversDay {
  route: Route;
  /** Counted from 0. */
  day: number;
  lines: Line[];
  /** The calls of that day that have been made. */
  done: CallLine[];
}

export const isCallLine = (line: Line): line is CallLine => line.type === 'call';
export const isReached = (line: Line): line is ReachedLine => 'leg' in line;

export function loadOf(trip: CallLine[]): Amount {
  return addAmounts(trip.map(({ visit }) => handedOver(visit)));
}

/** One for each day on which the vehicle still has to move; if there is none, one with no lines. */
export function driversDaysOf(scenario: Scenario, route: Route): DriversDay[] {
  const dayOf = dayFinder(scenario);
  const driven = reachedLinesOf(route);
  const isDone = (line: ReachedLine): boolean => line.type !== 'home' && line.visit.done === true;
  const done = driven.filter(isCallLine).filter(isDone);
  const left = driven.filter((line) => !isDone(line));
  const days = [...new Set(left.map(({ at }) => dayOf(at)))];
  const now = scenario.progress?.now ?? 0;
  if (days.length === 0) return [{ route, day: dayOf(now), lines: [], done }];

  const pauses = route.pauses ?? [];
  return days.map((day) => {
    const today = left.filter(({ at }) => dayOf(at) === day);
    const breaks = pauses
      .filter(({ type, start, end }) => type === 'break' && dayOf(start) === day && end > now)
      .map(({ start, end }): Line => ({ type: 'break', at: start, until: end }));
    const body = [...today, ...breaks].sort((a, b) => a.at - b.at);
    const lines = [...openingOf(scenario, route, driven, today[0]), ...body];

    const last = today.at(-1)!;
    const next = left[left.indexOf(last) + 1];
    const night = next && nightBefore(route, next);
    if (night) {
      // A vehicle that sleeps at the depot is loaded in the morning.
      const { id, at, from, leg } = last;
      if (last.type === 'reload') lines[lines.indexOf(last)] = { type: 'home', id, at, from, leg };
      lines.push({ type: 'night', id, at: night.start, until: night.end });
    }
    return { route, day, lines, done: done.filter(({ at }) => dayOf(at) === day) };
  });
}

/** Every line that the vehicle drives to, done or not. */
export function reachedLinesOf({ depot, stops, returnAt, home, km }: Route): ReachedLine[] {
  let number = 0;
  const driven = stops.map((visit, i): ReachedLine => {
    const from = i === 0 ? depot : stops[i - 1].id;
    const reached = { id: visit.id, at: visit.arrival, from, leg: visit, visit };
    return visit.reload
      ? { ...reached, type: 'reload', until: visit.departure, trip: [] }
      : { ...reached, type: 'call', number: ++number };
  });
  driven.forEach((line, i) => {
    if (line.type === 'reload') line.trip = tripFrom(driven, i + 1);
  });
  const end = home?.id ?? depot;
  if (stops.length === 0 || returnAt === undefined || end === null) return driven;
  // Plans of format 1 give only the whole route's length.
  const leg = home ?? {
    km: Math.max(
      0,
      stops.reduce((rest, visit) => rest - visit.km, km),
    ),
  };
  return [...driven, { type: 'home', id: end, at: returnAt, from: stops.at(-1)!.id, leg }];
}

function tripFrom(driven: ReachedLine[], start: number): CallLine[] {
  const trip: CallLine[] = [];
  for (let line = driven[start]; line && isCallLine(line); line = driven[start + trip.length])
    trip.push(line);
  return trip;
}

/** The last night between a line and the one before it. */
function nightBefore(
  { pauses = [], stops }: Route,
  line: ReachedLine,
): { start: number; end: number } | undefined {
  const position = line.type === 'home' ? stops.length : stops.indexOf(line.visit);
  return pauses.findLast(({ type, after }) => type === 'night' && after === position);
}

/** How the day begins: by setting out, or by going on where the vehicle is now. */
function openingOf(
  { progress }: Scenario,
  route: Route,
  driven: ReachedLine[],
  first: ReachedLine,
): Line[] {
  const index = driven.indexOf(first);
  const trip = tripFrom(driven, index);
  const previous = driven[index - 1];
  const now = progress?.now ?? 0;
  const morning = nightBefore(route, first)?.end;
  const isAtDepot = !previous || previous.type === 'reload';
  const hasLeft =
    (first.type !== 'home' && first.visit.heading) ||
    (!isAtDepot && (morning === undefined || morning < now));
  if (hasLeft) return progress ? [{ type: 'under-way', at: now, trip }] : [];
  if (first.from === null) return [];

  const isLoaded = progress?.vehicles?.some(
    ({ vehicle, aboard }) => vehicle === route.vehicle && aboard?.length,
  );
  const isNextTrip = !previous || (previous.type === 'reload' && previous.visit.done);
  const ready = morning ?? (previous?.type === 'reload' ? previous.until : (route.leavesAt ?? 0));
  const loads = isAtDepot && !(isLoaded && isNextTrip);
  return [{ type: 'start', id: first.from, at: Math.max(ready, now), trip, loads }];
}
