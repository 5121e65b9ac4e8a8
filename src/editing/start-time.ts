import { clockText, startMinutes } from '../model/clock';
import type { Progress, Scenario } from '../model/scenario';
import { snapshot } from './drafts';

type Shift = (minutes: number) => number;

/**
 * Moves the start, and with it the vehicles that leave then. All else keeps its time by the clock,
 * since a shop does not open earlier because the truck leaves earlier. Times that the start has now
 * passed fall on the start; returns how many did.
 */
export function setStartTime(scenario: Scenario, startTime: string): number {
  return moveStart(scenario, startTime, { withVehicles: true });
}

/** Starts the day this many minutes sooner, for one vehicle's sake. No time by the clock changes. */
export function startSooner(scenario: Scenario, minutes: number): void {
  moveStart(scenario, clockText(startMinutes(scenario.startTime) - minutes), {
    withVehicles: false,
  });
}

function moveStart(
  scenario: Scenario,
  startTime: string,
  { withVehicles }: { withVehicles: boolean },
): number {
  const later = startMinutes(startTime) - startMinutes(scenario.startTime);
  let passed = 0;
  const shifted: Shift = (minutes) => {
    if (minutes < later) passed++;
    return Math.max(0, minutes - later);
  };

  scenario.startTime = startTime;
  for (const [row, { opensAt, dueBy, hours }] of snapshot(scenario.stops).entries()) {
    // Opening at minute 0 means open whenever the vehicles leave.
    if (opensAt) scenario.stops[row].opensAt = shifted(opensAt);
    if (dueBy !== undefined) scenario.stops[row].dueBy = shifted(dueBy);
    if (hours) scenario.stops[row].hours = hours.map(([from, to]) => [from - later, to - later]);
  }
  for (const vehicle of scenario.vehicles) {
    const { hours } = vehicle;
    if (hours)
      vehicle.hours = [withVehicles && hours[0] === 0 ? 0 : shifted(hours[0]), shifted(hours[1])];
    // A shift must have some length.
    if (vehicle.shiftMinutes) vehicle.shiftMinutes = shifted(vehicle.shiftMinutes) || 1;
    for (const pause of vehicle.breaks ?? []) shiftFields(pause, ['from', 'to'], shifted);
  }
  if (scenario.progress) shiftProgress(scenario.progress, shifted);
  return passed;
}

function shiftProgress(progress: Progress, shifted: Shift): void {
  progress.now = shifted(progress.now);
  for (const call of progress.done) shiftFields(call, ['arrival', 'departure', 'planned'], shifted);
  for (const vehicle of progress.vehicles ?? []) shiftFields(vehicle, ['arrives'], shifted);
  for (const pause of progress.pauses ?? []) shiftFields(pause, ['start', 'end'], shifted);
}

function shiftFields<Key extends string>(
  row: { [_ in Key]?: number },
  keys: Key[],
  shifted: Shift,
): void {
  for (const key of keys) if (row[key] !== undefined) row[key] = shifted(row[key]);
}
