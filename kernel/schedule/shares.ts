import { below, uniform } from '../random';
import { spend } from '../work';
import { tryBoth } from './acceptance';
import { here, there } from './edit';
import { Stop, stops, Vehicle, vehicleCount } from './instance';
import { Route, routes, Step } from './route';
import { goodCount, shareInStock } from './stock';

/** As in src/model. */
export const SMALLEST_SPLIT = 1e-3;
/** A share that is cut to fit is cut this much more, so that rounding leaves no excess. */
export const MARGIN = 1e-9;

/** The share of a stop that the trip of a gap has room for. It is negative where that much must go. */
// @inline
export function shareThatFits(gap: Step, stop: Stop): f64 {
  return shareThatFills(gap.deliveryRoom, gap.pickupRoom, stop);
}

// @inline
export function shareOfFullLoad(vehicle: Vehicle, stop: Stop): f64 {
  return shareThatFills(vehicle.capacity, vehicle.capacity, stop);
}

function shareThatFills(deliveryRoom: v128, pickupRoom: v128, stop: Stop): f64 {
  const shares = f64x2.pmin(
    shareOfRoom(deliveryRoom, stop.delivery),
    shareOfRoom(pickupRoom, stop.pickup),
  );
  return min(f64x2.extract_lane(shares, 0), f64x2.extract_lane(shares, 1)) - MARGIN;
}

// @inline
function shareOfRoom(room: v128, loads: v128): v128 {
  const isLoad = f64x2.gt(loads, f64x2.splat(0));
  return v128.bitselect(f64x2.div(room, loads), f64x2.splat(Infinity), isLoad);
}

/** Passes some or all of the call at `i` to another call at the same stop. */
export function shiftShare(a: Route, i: i32, leeway: f64): void {
  const from = a.steps[i];
  let b = a;
  let j = 0;
  for (let v = 0, seen = 0; v < vehicleCount; v++) {
    const route = routes[v];
    spend(route.last >> 3);
    for (let k = 1; k < route.last; k++) {
      if (route.steps[k].what !== from.what || route.steps[k] === from || below(++seen) > 0)
        continue;
      b = route;
      j = k;
    }
  }
  if (j === 0) return;

  const to = b.steps[j];
  let share = drawShare(from, to);
  if (goodCount > 0 && a.depot !== b.depot && below(2) === 0) {
    const overdrawn = MARGIN - shareInStock(a.depot, from.what);
    share = overdrawn > MARGIN ? overdrawn : min(share, shareInStock(b.depot, from.what) - MARGIN);
  }
  if (!(share > 0)) return;
  if (share > from.share - SMALLEST_SPLIT) share = from.share;
  here.replace(a, i - 1, i + 1);
  if (share < from.share) here.add(from.what, from.share - share);
  there.replace(b, j - 1, j + 1).add(to.what, to.share + share);
  tryBoth(leeway);
}

/** What overloads the one trip, what fills the other, all, or any part. */
function drawShare(from: Step, to: Step): f64 {
  const stop = stops[from.what];
  const kind = below(4);
  if (kind === 0) return from.share;
  if (kind === 1) return from.share * uniform() * uniform();
  const room = shareThatFits(from, stop);
  return room < -2 * MARGIN && kind === 2 ? -room : shareThatFits(to, stop);
}
