import type { Leg, Pause, Route, Visit } from '../../model/plan';
import { isCall, itemsOf, type Revision } from '../day-routes';

/** The way to one call, or home, as a plan times it. */
export interface TimedLeg {
  /** Null at a free start. */
  from: string | null;
  to: string;
  /** Absent on the way home. */
  visit?: Visit;
  path: Leg['path'];
  leaves: number;
  /** After any break on the way, and before any wait. */
  reaches: number;
  /** It does not leave as soon as the call before has ended: it waits for its hours, or for the plan. */
  standsFirst: boolean;
  /** The vehicle was on this leg already when the plan was made. */
  isBegun: boolean;
}

/** The legs of a route, done ones included. A leg runs on through any place that is not `known`. */
export function timedLegsOf(
  { scenario }: Revision,
  route: Route,
  known: ReadonlySet<string>,
): TimedLeg[] {
  const { now = 0, vehicles = [] } = scenario.progress ?? {};
  const heading = vehicles.find(({ vehicle }) => vehicle === route.vehicle)?.heading;
  const legs: TimedLeg[] = [];
  let from = route.depot;
  let free = route.leavesAt ?? 0;
  let rested = 0;
  let isFirstAhead = true;

  const add = (to: string, reaches: number, way: Leg | undefined, visit?: Visit): void => {
    const isBegun = visit?.done === true || (isFirstAhead && heading !== undefined);
    const leaves = Math.min(isBegun ? free : Math.max(free, now), reaches);
    const standsFirst = leaves > (legs.at(-1)?.visit?.departure ?? -1);
    legs.push({ from, to, visit, path: way?.path, leaves, reaches, standsFirst, isBegun });
    isFirstAhead &&= visit?.done === true;
  };
  const rest = ({ type, end }: Pause): void => {
    if (type === 'night') free = end;
    else rested = end;
  };

  for (const item of itemsOf(route)) {
    if (!isCall(item)) rest(item);
    else if (known.has(item.id)) {
      const { id, arrival, departure, wait = 0 } = item;
      add(id, Math.min(arrival, Math.max(arrival - wait, rested)), item, item);
      [from, free] = [id, departure];
    }
  }
  const home = route.home?.id ?? route.depot;
  if (route.returnAt !== undefined && home !== null) add(home, route.returnAt, route.home);
  return legs;
}
