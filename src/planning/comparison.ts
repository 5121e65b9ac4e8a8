import type { Routing } from '../model/plan';
import { placementsOf } from './placements';

/** Arrivals closer than this read the same on a clock. */
export const SAME_MINUTES = 0.5;

export interface StopComparison {
  id: string;
  /** Null where that plan does not serve the stop. */
  arrival: number | null;
  otherArrival: number | null;
}

export interface Comparison {
  /** Every stop that either plan serves, in the order in which this one reaches them. */
  stops: StopComparison[];
  /** How many stops only this plan serves, and how many only the other. */
  gained: number;
  dropped: number;
  /** Among the stops that both serve. */
  sooner: number;
  later: number;
  /**
   * How much less loss than the other, from 100 down; negative if more. Null when the two serve
   * different stops, since leaving a stop out lowers the loss, or when the other has none to save.
   */
  savedPercent: number | null;
}

/** Holds a plan against another, such as its baseline. */
export function compareRoutings(routing: Routing, other: Routing): Comparison {
  const [mine, theirs] = [placementsOf(routing), placementsOf(other)];
  const stops = [...new Set([...mine.keys(), ...theirs.keys()])]
    .map((id) => ({
      id,
      arrival: mine.get(id)?.visit.arrival ?? null,
      otherArrival: theirs.get(id)?.visit.arrival ?? null,
    }))
    .sort((a, b) => (a.arrival ?? Number.MAX_VALUE) - (b.arrival ?? Number.MAX_VALUE));
  const gained = stops.length - theirs.size;
  const dropped = stops.length - mine.size;
  const delays = stops.map((stop) => delayOf(stop) ?? 0);
  const comparable = gained + dropped === 0 && other.loss > 0;
  return {
    stops,
    gained,
    dropped,
    sooner: delays.filter((delay) => delay <= -SAME_MINUTES).length,
    later: delays.filter((delay) => delay >= SAME_MINUTES).length,
    savedPercent: comparable ? 100 * (1 - routing.loss / other.loss) : null,
  };
}

/** Minutes later than under the other plan; null unless both serve the stop. */
export function delayOf({ arrival, otherArrival }: StopComparison): number | null {
  return arrival === null || otherArrival === null ? null : arrival - otherArrival;
}

/** For two plans of one list of stops. */
export function leavesOutSame(a: Routing, b: Routing): boolean {
  return (
    a.unserved.length === b.unserved.length &&
    a.unserved.every(({ id }, i) => id === b.unserved[i].id)
  );
}
