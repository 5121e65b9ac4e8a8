import { callMinutes } from './instance';

// Limits may be broken on the way to a better plan, at a price. Excess is counted in ordinary calls.

/** Any excess counts this much more. Even a trifle may make room for a whole call, and would never be cleared. */
const SURCHARGE = 0.25;

// @inline
export function excessOf(amount: f64): f64 {
  return amount > 0 ? amount + SURCHARGE : 0;
}

// @inline
export function excessOfMinutes(minutes: f64): f64 {
  return minutes > 0 ? minutes / callMinutes + SURCHARGE : 0;
}

/** Of the loads in both measures, less what there is room for. */
// @inline
export function excessOfLoads(beyond: v128): f64 {
  const over = f64x2.pmax(f64x2.splat(0), beyond);
  return excessOf(f64x2.extract_lane(over, 0) + f64x2.extract_lane(over, 1));
}

// @inline
export function scaled(loads: v128, share: f64): v128 {
  return f64x2.mul(loads, f64x2.splat(share));
}
