import type { Plan, Route, Visit } from '../../src/model/plan';
import type { Progress } from '../../src/model/scenario';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { dayFinder, timelineOf, type Span, type Timeline } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';

/** A call at a stop or, without `visit`, a stop that is not served in full. */
export interface TimeCell {
  stop: string;
  visit?: Visit;
  /** Counts the route's stops from 1, as the map does. */
  position: number;
  isDone?: boolean;
  /** It breaks a rule. */
  isBroken?: boolean;
}

/** A vehicle or, without `route`, the stops that get nothing or only a part. */
export interface TimeRow {
  route?: Route;
  isPartly?: boolean;
  isWithdrawn?: boolean;
  timeline?: Timeline;
  cells: TimeCell[];
  isBroken?: boolean;
}

/** One for each vehicle, in the plan's order. With `day`, they hold only that day's work. `progress` may be newer than the plan. */
export function timeRowsOf(
  { scenario, plan }: StoredPlan,
  day: number | null,
  progress?: Progress,
): TimeRow[] {
  const dayOf = dayFinder(scenario);
  const isShown = (minutes: number): boolean => day === null || dayOf(minutes) === day;
  const past = progress
    ? dayRoutesOf({ ...scenario, progress }, plan).flatMap(({ done }) => done)
    : [];
  const made = new Set(past.map(({ visit }) => visit));
  const rows = plan.routes.map((route): TimeRow => {
    const broken = plan.broken?.filter(({ vehicle }) => vehicle === route.vehicle) ?? [];
    const timeline = timelineOf(route, scenario.progress?.now);
    for (const [activity, spans] of Object.entries(timeline) as [keyof Timeline, Span[]][]) {
      if (activity !== 'night') timeline[activity] = spans.filter(([from]) => isShown(from));
    }
    const cells = route.stops
      .filter(({ reload }) => !reload)
      .map((visit, i) => ({
        stop: visit.id,
        visit,
        position: i + 1,
        isDone: made.has(visit),
        isBroken: broken.some(({ stop }) => stop === visit.id),
      }))
      .filter(({ visit }) => isShown(visit.arrival));
    const isWithdrawn = progress?.withdrawn?.includes(route.vehicle);
    return { route, timeline, cells, isWithdrawn, isBroken: broken.length > 0 };
  });
  return [...rows, ...shortfallRows(plan)];
}

export function shortfallRows({ unserved }: Plan): TimeRow[] {
  return [false, true]
    .map((isPartly) => ({
      isPartly,
      cells: unserved
        .filter(({ share = 1 }) => share < 1 === isPartly)
        .map(({ id }, i) => ({ stop: id, position: i + 1 })),
    }))
    .filter(({ cells }) => cells.length > 0);
}

/** The times at which any vehicle is at work. */
export function workOf(rows: TimeRow[]): Span[] {
  return rows.flatMap(({ timeline }) =>
    Object.entries(timeline ?? {}).flatMap(([activity, spans]) =>
      activity === 'night' ? [] : (spans as Span[]),
    ),
  );
}

/** Where the keyboard is. Column -1 is the row's heading. */
export interface Cursor {
  row: number;
  column: number;
}

/** It stays where it was put while that agrees with the selection, and otherwise goes to it. */
export function followSelection(
  rows: TimeRow[],
  put: Cursor,
  selection: ReadonlySet<string>,
): Cursor {
  const row = Math.min(put.row, rows.length - 1);
  const { stop } = rows[row].cells[put.column] ?? {};
  if (stop !== undefined && selection.has(stop)) return { row, column: put.column };
  for (const each of selection.size > 0 ? [row, ...rows.keys()] : []) {
    const column = rows[each].cells.findIndex((cell) => selection.has(cell.stop));
    if (column >= 0) return { row: each, column };
  }
  return { row, column: -1 };
}

/** Up and down keep to about the same time. Null for a key that moves nothing. */
export function cursorAfter(key: string, rows: TimeRow[], { row, column }: Cursor): Cursor | null {
  const last = rows[row].cells.length - 1;
  const columns: Record<string, number | undefined> = {
    ArrowLeft: Math.max(-1, column - 1),
    ArrowRight: Math.min(last, column + 1),
    Home: -1,
    End: last,
  };
  if (columns[key] !== undefined) return { row, column: columns[key] };
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return null;

  const next = Math.max(0, Math.min(rows.length - 1, row + (key === 'ArrowUp' ? -1 : 1)));
  const { cells } = rows[next];
  if (column < 0 || next === row) return { row: next, column };
  const time = rows[row].cells[column].visit?.arrival ?? 0;
  const apart = (i: number): number => Math.abs((cells[i].visit?.arrival ?? 0) - time);
  const nearest = cells.reduce((best, _, i) => (best < 0 || apart(i) < apart(best) ? i : best), -1);
  return { row: next, column: nearest };
}
