import { idsOf } from '../model/plan';
import { snapshot } from '../editing/drafts';
import type { Progress, Scenario, Stop } from '../model/scenario';
import { sequenceOf, type DayRoute } from './day-routes';

// What the planner settles on the day. Each function changes the scenario that it is given.

export function setPin(scenario: Scenario, stop: string, pin: Stop['pin']): void {
  const row = scenario.stops[snapshot(scenario.stops).findIndex(({ id }) => id === stop)];
  if (pin) row.pin = pin;
  else delete row.pin;
}

export function lockRoute(scenario: Scenario, route: DayRoute): void {
  unlockRoute(scenario, route.vehicle);
  scenario.locks = [
    ...(scenario.locks ?? []),
    { ...sequenceOf(route), stops: idsOf(sequenceOf(route)) },
  ];
}

export function unlockRoute(scenario: Scenario, vehicle: string): void {
  scenario.locks = scenario.locks?.filter((lock) => lock.vehicle !== vehicle);
  if (!scenario.locks?.length) delete scenario.locks;
}

export function setNow(scenario: Scenario, now: number): void {
  progressOf(scenario).now = now;
}

/** Records the call at `index` of what lies ahead, with any reload that must have come before it. */
export function markDone(
  scenario: Scenario,
  route: DayRoute,
  index: number,
  arrival: number,
): void {
  const [next] = route.ahead;
  if (index === 1 && next.reload) {
    const previous = route.done.at(-1)?.arrival ?? 0;
    const driveOn = route.ahead[1].arrival - next.arrival;
    if (arrival >= previous)
      record(scenario, route, next.id, Math.max(previous, arrival - driveOn));
  }
  record(scenario, route, route.ahead[index].id, arrival);
}

/** Records every call up to `index`, each as much later than planned as the last one was. */
export function markDoneUpTo(
  scenario: Scenario,
  route: DayRoute,
  index: number,
  arrival: number,
): void {
  const delay = arrival - route.ahead[index].arrival;
  const earliest = Math.min(arrival, route.done.at(-1)?.arrival ?? 0);
  for (const call of route.ahead.slice(0, index)) {
    record(scenario, route, call.id, Math.max(earliest, call.arrival + delay));
  }
  record(scenario, route, route.ahead[index].id, arrival);
}

/** Takes back the call at `index` of what is done. Taking back the only one ends the day's record. */
export function markNotDone(scenario: Scenario, route: DayRoute, index: number): void {
  const progress = progressOf(scenario);
  const { id, arrival } = route.done[index];
  progress.done = progress.done.filter(
    (call) => !(call.vehicle === route.vehicle && call.stop === id && call.arrival === arrival),
  );
  if (route.done.length === 1) {
    progress.starts = progress.starts?.filter(({ vehicle }) => vehicle !== route.vehicle) ?? [];
  }
  // A `now` that only followed this call goes back with it.
  if (progress.now === arrival) {
    progress.now = progress.done.reduce((last, call) => Math.max(last, call.arrival), 0);
  }
  dropIfIdle(scenario);
}

/** Its lock and the pins to it go too, or its stops could go to no one. Returns the pins freed. */
export function withdrawVehicle(scenario: Scenario, vehicle: string): number {
  const progress = progressOf(scenario);
  progress.withdrawn = [...(progress.withdrawn ?? []), vehicle];
  unlockRoute(scenario, vehicle);
  const done = new Set(progress.done.map(({ stop }) => stop));
  const pinned = [...snapshot(scenario.stops).entries()].filter(
    ([, { id, pin }]) => pin?.vehicle === vehicle && !done.has(id),
  );
  for (const [row] of pinned) delete scenario.stops[row].pin;
  return pinned.length;
}

export function reinstateVehicle(scenario: Scenario, vehicle: string): void {
  const progress = progressOf(scenario);
  progress.withdrawn = progress.withdrawn?.filter((id) => id !== vehicle) ?? [];
  dropIfIdle(scenario);
}

function record(scenario: Scenario, route: DayRoute, stop: string, arrival: number): void {
  const { vehicle, depot } = route;
  const progress = progressOf(scenario);
  progress.done.push({ stop, vehicle, arrival });
  progress.now = Math.max(progress.now, arrival);
  if (depot !== null && !progress.starts?.some((start) => start.vehicle === vehicle)) {
    progress.starts = [...(progress.starts ?? []), { vehicle, depot }];
  }
}

function progressOf(scenario: Scenario): Progress {
  scenario.progress ??= { now: 0, done: [] };
  return scenario.progress;
}

function dropIfIdle(scenario: Scenario): void {
  const { now, done, withdrawn = [] } = progressOf(scenario);
  if (now === 0 && done.length + withdrawn.length === 0) delete scenario.progress;
}
