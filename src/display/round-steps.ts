import { MINUTES_PER_DAY } from '../model/clock';

// Round distances between the ticks of an axis, the lines of a grid and the ends of a scale bar.

const TICK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];

const powerOfTenBelow = (value: number): number => 10 ** Math.floor(Math.log10(value));

/** The least of 1, 2, 5, 10, 20, … that is at least `least`. */
export function stepAtLeast(least: number): number {
  const power = powerOfTenBelow(least);
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** The largest of them that is at most `most`. */
export function stepAtMost(most: number): number {
  const power = powerOfTenBelow(most);
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}

/** A round part of a day, or whole days, in minutes. */
export function timeStepAtLeast(least: number): number {
  return (
    TICK_MINUTES.find((minutes) => minutes >= least) ??
    MINUTES_PER_DAY * Math.ceil(least / MINUTES_PER_DAY)
  );
}
