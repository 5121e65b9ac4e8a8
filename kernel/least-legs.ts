import { Floats, Ints } from './memory';

// The inner loop of the dynamic programme over subsets. Taking minima without branches, two at a
// time, is several times as fast as JavaScript.

/** The length of a row of `subsetMinutes`. */
const MAX_STOPS = 32;

/** Minutes into each stop, `[to * MAX_STOPS + from]`. */
export const subsetMinutes = changetype<Floats>(memory.data(MAX_STOPS * MAX_STOPS * 8));
export const subsetMembers = changetype<Ints>(memory.data(MAX_STOPS * 4));
/** The loss from each member onward. */
export const subsetLosses = changetype<Floats>(memory.data(MAX_STOPS * 8));
export const subsetLeast = changetype<Floats>(memory.data(MAX_STOPS * 8));

/** For each of `size` stops, the least of minutes × `weight` + loss over `count` members. NaN is never least. */
export function leastLegs(size: i32, count: i32, weight: f64): void {
  const weights = f64x2.splat(weight);
  for (let from = 0; from < size; from += 4) {
    let low = f64x2.splat(Infinity);
    let high = low;
    for (let i = 0; i < count; i++) {
      const legs = changetype<usize>(subsetMinutes) + ((subsetMembers[i] * MAX_STOPS + from) << 3);
      const onward = f64x2.splat(subsetLosses[i]);
      low = f64x2.pmin(low, f64x2.add(f64x2.mul(v128.load(legs), weights), onward));
      high = f64x2.pmin(high, f64x2.add(f64x2.mul(v128.load(legs, 16), weights), onward));
    }
    v128.store(changetype<usize>(subsetLeast) + (from << 3), low);
    v128.store(changetype<usize>(subsetLeast) + (from << 3), high, 16);
  }
}
