import { MINUTES_PER_DAY } from '../../model/clock';
import type { Period, Stop } from '../../model/scenario';

/** Minutes after the start, which may be negative. An end that is not given is open. */
export type Minutes = [from: number | undefined, to: number | undefined];

export function windowOf([from, to]: Minutes): Pick<Stop, 'opensAt' | 'dueBy'> {
  return {
    ...(from !== undefined && { opensAt: Math.max(0, from) }),
    ...(to !== undefined && { dueBy: Math.max(0, to) }),
  };
}

/** Periods that repeat each day. Undefined for a stop that is always open. */
export function hoursOf(periods: Minutes[]): Period[] | undefined {
  if (periods.some(([from, to]) => from === undefined && to === undefined)) return undefined;
  return periods
    .map(([from, to = MINUTES_PER_DAY]): Period => [Math.min(from ?? 0, to), to])
    .sort(([a], [b]) => a - b);
}
