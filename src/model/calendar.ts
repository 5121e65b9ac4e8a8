import { MINUTES_PER_DAY } from './clock';
import { TOLERANCE, type FleetVehicle, type Problem } from './problem';
import type { Period } from './scenario';

/** The working day, counted from 0, that a time belongs to. A night belongs to the day before it. */
export function workingDayOf([from]: Period, time: number): number {
  return Math.max(0, Math.floor((time - from) / MINUTES_PER_DAY));
}

/** When service can start for a vehicle that is ready then; `ready` if the stop never opens again. */
export function openingAfter(problem: Problem, stop: number, ready: number): number {
  const time = Math.max(ready, problem.opensAt[stop]);
  const periods = problem.periods[stop];
  if (periods === null) return time;
  let soonest = Infinity;
  for (const period of periods) {
    const day = firstDayOpen(period, time);
    if (day < problem.days) soonest = Math.min(soonest, period[0] + day * MINUTES_PER_DAY);
  }
  return soonest === Infinity ? time : Math.max(time, soonest);
}

/** The end of the opening period that holds `time`; -Infinity if the stop is shut then. */
export function closingAfter(problem: Problem, stop: number, time: number): number {
  const periods = problem.periods[stop];
  if (periods === null) return Infinity;
  let latest = -Infinity;
  for (const period of periods) {
    const day = firstDayOpen(period, time);
    const offset = day * MINUTES_PER_DAY;
    if (day < problem.days && period[0] + offset <= time + TOLERANCE)
      latest = Math.max(latest, period[1] + offset);
  }
  return latest;
}

/** Over all days. A break that is on record has been taken, and so has any whose time is over. */
export function breaksBehind(
  { breaks, hours, pastBreaks }: FleetVehicle,
  day: number,
  time: number,
): number {
  if (breaks.length === 0) return 0;
  const today = hours ? day : Math.floor(time / MINUTES_PER_DAY);
  const morning = today * MINUTES_PER_DAY;
  const recorded = pastBreaks.filter(([start]) => start >= morning + (hours?.[0] ?? 0)).length;
  const over = breaks.filter(({ latest }) => morning + latest + TOLERANCE < time).length;
  return today * breaks.length + Math.min(breaks.length, Math.max(recorded, over));
}

function firstDayOpen(period: Period, time: number): number {
  return Math.max(0, Math.ceil((time - TOLERANCE - period[1]) / MINUTES_PER_DAY));
}
