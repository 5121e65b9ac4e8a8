import { Floats, Ints, Singles } from '../memory';
import {
  kmBetween,
  last,
  MAX_NODES,
  MAX_RAMPS,
  minutesBetween,
  perKm,
  rampCount,
  ramps,
} from './instance';

// The order being improved, with columns by position.

/** A column has room for a vector that runs past its end. */
const COLUMN = MAX_NODES + 4;

export const order = changetype<Ints>(memory.data(COLUMN * 4));
export const position = changetype<Ints>(memory.data(COLUMN * 4));
export const time = changetype<Floats>(memory.data(COLUMN * 8));
/** Summed up to and including each position. */
export const km = changetype<Floats>(memory.data(COLUMN * 8));
export const loss = changetype<Floats>(memory.data(COLUMN * 8));
/** `time` and `km` with every leg driven the other way. */
export const backTime = changetype<Floats>(memory.data(COLUMN * 8));
export const backKm = changetype<Floats>(memory.data(COLUMN * 8));

/** In single precision: `time`, minus `backTime`, and three columns for each ramp. */
const forward = changetype<Singles>(memory.data(COLUMN * 4));
const backward = changetype<Singles>(memory.data(COLUMN * 4));
const rampColumns = changetype<Singles>(memory.data(COLUMN * MAX_RAMPS * 3 * 4));

/** Effort that does not depend on the clock, in about the time that a vector of ramps takes. */
export let work: i64 = 0;

// @inline
export function spend(amount: i32): void {
  work += amount;
}

// @inline
export function total(): f64 {
  return loss[last] + perKm * km[last];
}

/** Recomputes every column, exactly, from a position on. */
export function refresh(first: i32): void {
  for (let at = first; at <= last; at++) {
    const from = order[at - 1];
    const node = order[at];
    const arrival = time[at - 1] + minutesBetween(from, node);
    position[node] = at;
    time[at] = arrival;
    km[at] = km[at - 1] + kmBetween(from, node);
    backTime[at] = backTime[at - 1] + minutesBetween(node, from);
    backKm[at] = backKm[at - 1] + kmBetween(node, from);
    forward[at] = <f32>arrival;
    backward[at] = <f32>-backTime[at];
    let own = 0.0;
    for (let field = 0; field < 3 * rampCount; field += 3) {
      const ramp = node * 3 * rampCount + field;
      own += ramps[ramp + 2] * min(max(arrival - ramps[ramp], 0), ramps[ramp + 1]);
      rampColumns[field * COLUMN + at] = <f32>ramps[ramp];
      rampColumns[(field + 1) * COLUMN + at] = <f32>ramps[ramp + 1];
      rampColumns[(field + 2) * COLUMN + at] = <f32>ramps[ramp + 2];
    }
    loss[at] = loss[at - 1] + own;
  }
  spend((last - first) * (3 + 2 * rampCount));
}

/** The loss at positions `low` to `high` if `offset` were added to `time`, or to minus `backTime`. */
// @inline
export function shiftedLoss(low: i32, high: i32, offset: f64, isReversed: bool): f64 {
  const times = isReversed ? backward : forward;
  const offsets = f32x4.splat(<f32>offset);
  const zero = f32x4.splat(0);
  let sums = zero;
  for (let column = 0; column < 3 * rampCount * COLUMN; column += 3 * COLUMN) {
    for (let at = low; at <= high; at += 4) {
      const late = f32x4.sub(f32x4.add(times.four(at), offsets), rampColumns.four(column + at));
      const risen = f32x4.pmin(f32x4.pmax(late, zero), rampColumns.four(column + COLUMN + at));
      const isWithin = i32x4.ge_s(i32x4.splat(high - at), i32x4(0, 1, 2, 3));
      const losses = f32x4.mul(risen, rampColumns.four(column + 2 * COLUMN + at));
      sums = f32x4.add(sums, v128.and(losses, isWithin));
    }
  }
  spend(4 + rampCount * ((high - low) >> 2));
  sums = f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return f32x4.extract_lane(sums, 0) + f32x4.extract_lane(sums, 1);
}
