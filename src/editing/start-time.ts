import { startMinutes } from '../model/clock';
import type { Scenario } from '../model/scenario';
import { snapshot } from './drafts';

/**
 * Moves the start. Opening times, deadlines and the day's progress keep their times by the clock,
 * since a shop does not open earlier because the truck leaves earlier. Those that the start has now
 * passed fall on the start; returns how many did.
 */
export function setStartTime(scenario: Scenario, startTime: string): number {
  const later = startMinutes(startTime) - startMinutes(scenario.startTime);
  let passed = 0;
  const shifted = (minutes: number): number => {
    if (minutes < later) passed++;
    return Math.max(0, minutes - later);
  };

  scenario.startTime = startTime;
  for (const [row, { opensAt, dueBy }] of snapshot(scenario.stops).entries()) {
    // Opening at minute 0 means open whenever the vehicles leave.
    if (opensAt) scenario.stops[row].opensAt = shifted(opensAt);
    if (dueBy !== undefined) scenario.stops[row].dueBy = shifted(dueBy);
  }
  const { progress } = scenario;
  if (progress) {
    progress.now = shifted(progress.now);
    for (const call of progress.done) call.arrival = shifted(call.arrival);
  }
  return passed;
}
