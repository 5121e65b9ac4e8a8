import { workingDayOf } from '../../model/calendar';
import { MINUTES_PER_DAY } from '../../model/clock';
import { depotsOf, fleetOf } from '../../model/fleet';
import type { DoneCall, Progress, UnderWay } from '../../model/progress';
import { underWayOf } from '../../model/remainder';
import type { Scenario, Vehicle } from '../../model/scenario';
import {
  dayRoutesOf,
  placesInUse,
  type DayRoute,
  type PastCall,
  type Revision,
} from '../day-routes';
import { cargoOf, carriesGoods, isOnSameTrip, tripOf } from './cargo';
import { keyOf, withDrivenLegs } from './driven';
import { dayStartOf, Follower, type PastPause, type Followed } from './follower';
import { timedLegsOf } from './legs';

/** What the planner knows better than the plan: a vehicle reaches its next place this much later. */
export interface Delay {
  vehicle: string;
  /** Against the shown plan. Negative is ahead of it. */
  minutes: number;
}

/**
 * The day at `now`, if each vehicle has followed the shown plan from the last that is known of it,
 * as late or as early as it was then. Calls that this adds are marked `assumed`. They go again if the
 * time is put back, unless the shown plan was made with them.
 */
export function progressAt(
  scenario: Scenario,
  shown: Revision,
  now: number,
  delay?: Delay,
): Progress {
  const before = dayRoutesOf(scenario, shown.plan);
  const undone = new Map(
    before.map((route) => [
      route.vehicle,
      openAssumptions(route).filter(({ arrival }) => arrival > now),
    ]),
  );
  const progress = withoutCalls(
    { ...scenario.progress, now, done: scenario.progress?.done ?? [] },
    shown,
    [...undone.values()].flat(),
  );
  const fleet = new Map(fleetOf(scenario).map((vehicle) => [vehicle.id, vehicle]));
  const known = placesInUse(scenario);
  const opening = new Map(scenario.stops.map(({ id, opensAt = 0 }) => [id, opensAt]));

  const ways = new Map<string, Followed['way']>();
  for (const [index, route] of dayRoutesOf({ ...scenario, progress }, shown.plan).entries()) {
    const { vehicle } = route;
    if (!fleet.has(vehicle) || progress.withdrawn?.includes(vehicle)) continue;
    const follower = new Follower(
      route,
      timedLegsOf(shown, shown.plan.routes[index], known),
      opening,
      now,
    );
    const [first] = undone.get(vehicle)!;
    const stated = first
      ? { heading: first.id, arrives: first.arrival - (first.visit?.wait ?? 0) }
      : underWayOf({ progress }, vehicle);
    const { done, pauses, way } = follower.follow(
      stated,
      delay?.vehicle === vehicle ? delay.minutes : undefined,
    );
    progress.done.push(...done);
    progress.pauses!.push(...pauses);
    // One that came home on an earlier day has since slept there.
    const { hours } = fleet.get(vehicle)!;
    const hasSlept =
      way &&
      hours &&
      workingDayOf(hours, way.arrives!) < workingDayOf(hours, now) &&
      way.heading === shown.plan.routes[index].home?.id;
    if (hasSlept) progress.done.push(callHome(vehicle, way.heading!, way.arrives!));
    ways.set(vehicle, hasSlept ? undefined : way);
  }

  for (const vehicle of fleet.values()) progress.pauses!.push(...idleNights(progress, vehicle));

  const current = { ...scenario, progress };
  const routes = dayRoutesOf(current, shown.plan).filter(({ vehicle }) => fleet.has(vehicle));
  const hasGoods = carriesGoods(scenario);
  const vehicles = routes.flatMap((route): UnderWay[] => {
    const { vehicle } = route;
    const way = ways.get(vehicle);
    const { aboard, stoppedAt } = (!ways.has(vehicle) && underWayOf({ progress }, vehicle)) || {};
    const isStranded = aboard !== undefined;
    const isLoaded =
      hasGoods &&
      (way !== undefined || isStranded || tripOf(route).length > 0 || isOnSameTrip(shown, route));
    const where = stoppedAt ? { stoppedAt } : way;
    return where || isLoaded
      ? [{ vehicle, ...where, ...(isLoaded && cargoOf(current, shown, route)) }]
      : [];
  });
  const starts = routes.flatMap(({ vehicle, depot, done }) => {
    const hasLeft = done.length > 0 || vehicles.some((state) => state.vehicle === vehicle);
    return hasLeft && depot !== null && depotsOf(fleet.get(vehicle)!).includes(depot)
      ? [{ vehicle, depot }]
      : [];
  });
  return tidied(withDrivenLegs(scenario, { ...progress, vehicles, starts }, shown.plan));
}

/** The calls at the end of a vehicle's record that nobody has reported and no plan was made with. */
export function openAssumptions({ done }: DayRoute): PastCall[] {
  return done.slice(
    done.findLastIndex(({ assumed, visit }) => !assumed || !visit || visit.done) + 1,
  );
}

/** A copy without some calls, and without the pauses that were taken to follow them, or `now`. */
export function withoutCalls(progress: Progress, shown: Revision, calls: DoneCall[]): Progress {
  const gone = new Set(calls.map(keyOf));
  const cutAt = new Map(
    calls
      .toSorted((a, b) => b.arrival - a.arrival)
      .map(({ vehicle, arrival }) => [vehicle, arrival]),
  );
  const isKept = ({ vehicle, type, start, end }: PastPause): boolean =>
    ((type === 'night' ? dayStartOf(end) : start) <= progress.now &&
      start < (cutAt.get(vehicle) ?? Infinity)) ||
    (shown.scenario.progress?.pauses ?? []).some(
      (pause) => pause.vehicle === vehicle && pause.start === start,
    );
  return {
    ...progress,
    done: progress.done.filter((call) => !gone.has(keyOf(call))),
    pauses: (progress.pauses ?? []).filter(isKept),
  };
}

export function isSameCall(a: DoneCall, b: DoneCall): boolean {
  return keyOf(a) === keyOf(b);
}

/** Without empty lists, so that what is saved equals what is in memory. */
export function tidied({ now, done, ...lists }: Progress): Progress {
  return {
    now,
    done,
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list?.length)),
  };
}

/** The nights that have passed with no plan for them, because the vehicle had no more to do. */
function idleNights({ now, pauses = [] }: Progress, { id: vehicle, hours }: Vehicle): PastPause[] {
  if (!hours) return [];
  const recorded = pauses.filter(
    (pause) => pause.vehicle === vehicle && pause.type === 'night',
  ).length;
  return Array.from({ length: Math.max(0, workingDayOf(hours, now) - recorded) }, (_, i) => {
    const dayStart = (recorded + i) * MINUTES_PER_DAY;
    const end = dayStart + MINUTES_PER_DAY + hours[0];
    return { vehicle, type: 'night', start: Math.min(dayStart + hours[1], end - 1), end };
  });
}

/** The record of a vehicle's return to a depot, where it then stays. */
export function callHome(vehicle: string, depot: string, arrival: number): DoneCall {
  return { stop: depot, vehicle, arrival, departure: arrival, assumed: true };
}
