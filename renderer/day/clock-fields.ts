import { DEFAULT_START_TIME } from '../../src/model/scenario';

const DAY_MINUTES = 1440;

/** A moment as it is typed: `14:05` on day 1, which is the day of the start. */
export interface ClockFields {
  time: string;
  day: number;
}

function minutesOfDay(time: string): number {
  const [hours, minutes] = time.split(':').map(Number);
  return 60 * hours + minutes;
}

export function toClockFields(minutes: number, startTime = DEFAULT_START_TIME): ClockFields {
  const total = Math.round(minutesOfDay(startTime) + minutes);
  const time = new Date(total * 60_000).toISOString().slice(11, 16);
  return { time, day: 1 + Math.floor(total / DAY_MINUTES) };
}

/** Minutes after the start: negative before it, NaN while a field is incomplete. */
export function fromClockFields(
  { time, day }: ClockFields,
  startTime = DEFAULT_START_TIME,
): number {
  return (day - 1) * DAY_MINUTES + minutesOfDay(time) - minutesOfDay(startTime);
}
