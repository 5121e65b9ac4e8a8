import { snapshot } from '../editing/drafts';
import { MINUTES_PER_DAY } from '../model/clock';
import type { Scenario, Stop } from '../model/scenario';
import { sequenceOf, type DayRoute } from './day-routes';

// What the planner settles on the day. Each function changes the scenario that it is given.

export function setPin(scenario: Scenario, stop: string, pin: Stop['pin']): void {
  const row = stopIn(scenario, stop);
  if (pin) row.pin = pin;
  else delete row.pin;
}

export function lockRoute(scenario: Scenario, route: DayRoute): void {
  unlockRoute(scenario, route.vehicle);
  scenario.locks = [...(scenario.locks ?? []), sequenceOf(route)];
}

export function unlockRoute(scenario: Scenario, vehicle: string): void {
  scenario.locks = scenario.locks?.filter((lock) => lock.vehicle !== vehicle);
  if (!scenario.locks?.length) delete scenario.locks;
}

/** Removes a vehicle's lock and the pins to it, so that others can take its stops. Tells whether there were any. */
export function releaseStops(scenario: Scenario, vehicle: string): boolean {
  const wasLocked = scenario.locks?.some((lock) => lock.vehicle === vehicle) ?? false;
  unlockRoute(scenario, vehicle);
  const done = new Set(
    scenario.progress?.done.filter(({ share = 1 }) => share === 1).map(({ stop }) => stop),
  );
  const pinned = [...snapshot(scenario.stops).entries()].filter(
    ([, { id, pin }]) => pin?.vehicle === vehicle && !done.has(id),
  );
  for (const [row] of pinned) delete scenario.stops[row].pin;
  return wasLocked || pinned.length > 0;
}

/** What a stop did not take may be brought from `time` on; or, for null, is no longer needed. */
export function tryAgainFrom(scenario: Scenario, stop: string, time: number | null): void {
  const row = stopIn(scenario, stop);
  if (time === null) row.skip = true;
  else {
    row.opensAt = time;
    // A deadline that would forbid the second call moves to the same time on a later day.
    const { dueBy = Infinity } = row;
    if (dueBy < time)
      row.dueBy = dueBy + MINUTES_PER_DAY * Math.ceil((time - dueBy) / MINUTES_PER_DAY);
  }
}

function stopIn(scenario: Scenario, stop: string): Stop {
  return scenario.stops[snapshot(scenario.stops).findIndex(({ id }) => id === stop)];
}
