import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { InputError } from '../../model/errors';
import { fleetOf } from '../../model/fleet';
import { MAX_DAYS } from '../../model/limits';
import type { Progress } from '../../model/progress';
import { doneShares, underWayOf } from '../../model/remainder';
import type { Scenario, Stop, Vehicle } from '../../model/scenario';
import { dayRoutesOf, type DayRoute, type Revision } from '../day-routes';
import { SAME_SHARE } from '../deliveries';
import type { Driving } from '../driving';
import { callHome, progressAt, tidied } from './advance';
import { withDrivenLegs } from './driven';
import { dayStartOf } from './follower';

export interface NextDay {
  scenario: Scenario;
  /** Stops whose deadline had passed, and is now at the same time on the new day. */
  postponed: string[];
}

/**
 * The next morning, with the rest of today gone as the shown plan says. The clock runs on from the
 * first day, so what is unserved keeps the time that it has waited, and the stock stays drawn down.
 */
export function nextDay(today: Scenario, shown: Revision, driving: Driving): NextDay {
  const dayStart = dayStartOf(today.progress?.now ?? 0) + MINUTES_PER_DAY;
  const days = Math.max(today.days ?? 1, dayStart / MINUTES_PER_DAY + 1);
  if (days > MAX_DAYS) {
    throw new InputError(
      t('A plan can take {most, number} days at most. Start a new one for what is left.', {
        most: MAX_DAYS,
      }),
    );
  }
  const scenario: Scenario = {
    ...today,
    days,
    vehicles: today.vehicles.map((vehicle) => withDailyHours(vehicle, dayStart)),
  };
  const fleet = new Map(fleetOf(scenario).map((vehicle) => [vehicle.id, vehicle]));
  const morningOf = (vehicle: Vehicle): number => dayStart + (vehicle.hours?.[0] ?? 0);
  let progress = progressAt(scenario, shown, Math.min(...[...fleet.values()].map(morningOf)));

  const routes = dayRoutesOf({ ...scenario, progress }, shown.plan);
  for (const route of routes) {
    const vehicle = fleet.get(route.vehicle);
    const hasFinished = route.ahead.length === 0 && route.done.length > 0;
    if (!vehicle || !hasFinished || progress.withdrawn?.includes(vehicle.id)) continue;
    progress = putToBed(scenario, progress, route, vehicle, driving);
  }

  const served = doneShares({ progress });
  const isOverdue = ({ id, skip, dueBy = Infinity }: Stop): boolean =>
    !skip && dueBy < dayStart && (served.get(id) ?? 0) < 1 - SAME_SHARE;
  const isBusy = ({ vehicle }: { vehicle: string }): boolean =>
    routes.some((route) => route.vehicle === vehicle && route.ahead.length > 0);
  const { locks = [], ...rest } = scenario;
  return {
    scenario: {
      ...rest,
      stops: scenario.stops.map((stop) => (isOverdue(stop) ? postponed(stop, dayStart) : stop)),
      ...(locks.some(isBusy) && { locks: locks.filter(isBusy) }),
      progress: tidied(withDrivenLegs(scenario, progress, shown.plan)),
    },
    postponed: scenario.stops.filter(isOverdue).map(({ id }) => id),
  };
}

/** A shift that has ended becomes hours, which repeat. Breaks that it never reached go. */
function withDailyHours(vehicle: Vehicle, dayStart: number): Vehicle {
  const { shiftMinutes = Infinity, ...rest } = vehicle;
  if (shiftMinutes > dayStart) return vehicle;
  const [from, to] = vehicle.hours ?? [0, MINUTES_PER_DAY];
  const ends = shiftMinutes > from ? Math.min(to, shiftMinutes) : to;
  const breaks = vehicle.breaks?.filter(
    (pause) => Math.max(pause.from, from) + pause.minutes <= ends,
  );
  return { ...rest, hours: [from, ends], ...(breaks && { breaks }) };
}

/** A vehicle whose route has ended sleeps at its last stop if it may, and otherwise at its depot. */
function putToBed(
  { stops }: Scenario,
  progress: Progress,
  { done, depot }: DayRoute,
  { id: vehicle, overnight }: Vehicle,
  driving: Driving,
): Progress {
  const last = done.at(-1)!;
  const { heading, arrives } = underWayOf({ progress }, vehicle) ?? {};
  const staysOut =
    overnight === 'stops' && stops.some((stop) => stop.id === last.id && stop.overnight);
  const bed = heading ?? (last.reload || staysOut ? null : depot);
  if (bed === null) return progress;
  const arrival = arrives ?? (last.departure ?? last.arrival) + driving(vehicle, last.id, bed);
  // It is still on the road, or has no road home.
  if (arrival > progress.now) return progress;
  return {
    ...progress,
    done: [...progress.done, callHome(vehicle, bed, arrival)],
    vehicles: progress.vehicles?.filter((state) => state.vehicle !== vehicle),
  };
}

function postponed(stop: Stop, dayStart: number): Stop {
  const later = dayStart - dayStartOf(stop.dueBy!);
  return {
    ...stop,
    dueBy: stop.dueBy! + later,
    ...(stop.opensAt ? { opensAt: stop.opensAt + later } : {}),
  };
}
