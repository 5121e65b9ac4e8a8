export const DEFAULT_START_TIME = '08:00';
export const MINUTES_PER_DAY = 1440;

/** A scenario's `startTime` in minutes after midnight. */
export function startMinutes(startTime = DEFAULT_START_TIME): number {
  const [hours, minutes] = startTime.split(':').map(Number);
  return hours * 60 + minutes;
}

/** `08:30`, from minutes after any midnight. */
export function clockText(minutes: number): string {
  return new Date(Math.round(minutes) * 60_000).toISOString().slice(11, 16);
}

/** Minutes after the first midnight as a time of day, with `+1 d` once they are past the next. */
export function momentText(minutes: number, timeText = clockText): string {
  const whole = Math.round(minutes);
  const days = Math.floor(whole / MINUTES_PER_DAY);
  return timeText(whole % MINUTES_PER_DAY) + (days > 0 ? ` +${days} d` : '');
}
