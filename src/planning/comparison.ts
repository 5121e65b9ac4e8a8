import type { Routing } from '../model/plan';
import { deliveriesOf, SAME_SHARE } from './deliveries';

/** Arrivals closer than this read the same on a clock. */
export const SAME_MINUTES = 0.5;

/** Totals closer than this part of themselves differ only by rounding. */
export const SAME_TOTAL = 1e-9;

export interface StopContrast {
  id: string;
  /** Of the first call. Null where that plan does not serve the stop. */
  arrival: number | null;
  otherArrival: number | null;
}

/** How one plan differs from another. */
export interface Contrast {
  /** Every stop that either plan serves, in the order in which this one reaches them. */
  stops: StopContrast[];
  /** The stops that get the same share from both. */
  common: Set<string>;
  /** How many stops get more from this plan, and how many get more from the other. */
  gained: number;
  dropped: number;
  /** Among the stops that both serve. */
  sooner: number;
  later: number;
  /**
   * How much lower its total is than the other's, from 100 down; negative if higher. Null when the
   * two serve different stops, since leaving a stop out lowers the total, or when the other's is 0.
   */
  savedPercent: number | null;
}

export function compareRoutings(routing: Routing, other: Routing): Contrast {
  const [mine, theirs] = [deliveriesOf(routing), deliveriesOf(other)];
  const stops = [...new Set([...mine.keys(), ...theirs.keys()])]
    .map((id) => ({
      id,
      arrival: mine.get(id)?.calls[0].visit.arrival ?? null,
      otherArrival: theirs.get(id)?.calls[0].visit.arrival ?? null,
    }))
    .sort((a, b) => (a.arrival ?? Number.MAX_VALUE) - (b.arrival ?? Number.MAX_VALUE));
  const gainAt = ({ id }: StopContrast): number =>
    (mine.get(id)?.share ?? 0) - (theirs.get(id)?.share ?? 0);
  const common = stops.filter((stop) => Math.abs(gainAt(stop)) < SAME_SHARE);
  const gained = stops.filter((stop) => gainAt(stop) >= SAME_SHARE).length;
  const delays = stops.map((stop) => delayOf(stop) ?? 0);
  const isComparable = common.length === stops.length && other.total > 0;
  return {
    stops,
    common: new Set(common.map(({ id }) => id)),
    gained,
    dropped: stops.length - common.length - gained,
    sooner: delays.filter((delay) => delay <= -SAME_MINUTES).length,
    later: delays.filter((delay) => delay >= SAME_MINUTES).length,
    savedPercent: isComparable ? 100 * (1 - routing.total / other.total) : null,
  };
}

/** Minutes later than under the other plan; null unless both serve the stop. */
export function delayOf({ arrival, otherArrival }: StopContrast): number | null {
  return arrival === null || otherArrival === null ? null : arrival - otherArrival;
}

/** For two plans of one list of stops. */
export function leavesOutSame(a: Routing, b: Routing): boolean {
  return (
    a.unserved.length === b.unserved.length &&
    a.unserved.every(({ id, share = 1 }, i) => {
      const other = b.unserved[i];
      return id === other.id && Math.abs(share - (other.share ?? 1)) < SAME_SHARE;
    })
  );
}
