import { Floats, Refs } from '../memory';
import { below, uniform } from '../random';
import { absences } from './absent';
import { bestGap, bestPrice, bestVehicle, clearGap, insert, tryRoute } from './insertion';
import {
  demand,
  dueBy,
  isTimed,
  isTimePriced,
  MAX_PLACES,
  MAX_VEHICLES,
  near,
  neighbourCount,
  NEIGHBOURS,
  opensAt,
  priority,
  travel,
  weight,
} from './instance';
import { overloadPrice } from './overload';
import {
  edited,
  editedCount,
  idle,
  idleCount,
  isEdited,
  NO_VEHICLE,
  routes,
  vehicleCount,
  vehicleOf,
} from './plan';
import { Route } from './route';
import { removed, removedCount } from './ruin';
import { spend } from '../work';

/** A route is near a stop if it serves one of this many neighbours. */
const NEARBY = 24;
/** Where time is priced, this share of steps first puts back the stops that matter most to the loss. */
const BY_LOSS_SHARE = 0.6;

/** The orders in which removed stops are put back. */
export const enum Order {
  Random,
  Largest,
  Farthest,
  Nearest,
  Heaviest,
  Narrowest,
  Earliest,
  Latest,
  Hardest,
  Foremost,
}

const keys = changetype<Floats>(memory.data(MAX_PLACES * 8));

export function randomOrder(): Order {
  if (isTimed && below(3) === 0) return Order.Narrowest + below(3);
  if (isTimePriced && uniform() < BY_LOSS_SHARE) return below(2) ? Order.Heaviest : Order.Nearest;
  // Christiaens and Vanden Berghe's odds.
  const draw = below(11);
  if (draw < 4) return Order.Random;
  return draw < 8 ? Order.Largest : draw < 10 ? Order.Farthest : Order.Nearest;
}

/** An insertion sort of shuffled stops, so that ties fall at random. */
export function sortRemoved(order: Order): void {
  for (let i = 1; i < removedCount; i++) {
    const other = below(i + 1);
    const stop = removed[i];
    removed[i] = removed[other];
    removed[other] = stop;
  }
  if (order === Order.Random) return;
  const depot = routes[editedCount ? edited[0] : 0].type.start;
  for (let i = 0; i < removedCount; i++) {
    const stop = removed[i];
    const key = keyOf(stop, order, depot);
    let slot = i;
    for (; slot > 0 && keys[slot - 1] > key; slot--) {
      keys[slot] = keys[slot - 1];
      removed[slot] = removed[slot - 1];
    }
    keys[slot] = key;
    removed[slot] = stop;
  }
}

// @inline
function keyOf(stop: i32, order: Order, depot: i32): f64 {
  switch (order) {
    case Order.Largest:
      return -demand[stop];
    case Order.Farthest:
      return -travel.between(depot, stop);
    case Order.Nearest:
      return travel.between(depot, stop);
    case Order.Heaviest:
      return -weight[stop];
    case Order.Narrowest:
      return dueBy[stop] - opensAt[stop];
    case Order.Earliest:
      return opensAt[stop];
    case Order.Latest:
      return -dueBy[stop];
    case Order.Hardest:
      return -absences[stop];
    default:
      return -priority[stop];
  }
}

/** A set of vehicles is one vector, so in a larger fleet several vehicles share a bit. */
const SET_BITS = 128;
const bitOf = memory.data(MAX_VEHICLES * 16, 16);
const candidates = changetype<Refs<Route>>(memory.data(MAX_VEHICLES * 4));

for (let vehicle = 0; vehicle < NO_VEHICLE; vehicle++)
  store<u8>(bitOf + (vehicle << 4) + ((vehicle % SET_BITS) >> 3), 1 << u8(vehicle & 7));

/**
 * Inserts a stop in the cheapest gap of the routes that are edited, near it or idle, if that costs
 * less than `limit`. Returns the price, or Infinity.
 */
export function insertNearby(stop: i32, limit: f64): f64 {
  clearGap(limit);
  for (let i = 0; i < editedCount; i++) tryRoute(stop, routes[edited[i]], true);
  let set = i64x2.splat(0);
  const neighbours = min(neighbourCount, NEARBY);
  for (let k = 0; k < neighbours; k++)
    set = withVehicle(set, vehicleOf[near[stop * NEIGHBOURS + k]]);
  let count = enlist(stop, i64x2.extract_lane(set, 0), 0, 0);
  count = enlist(stop, i64x2.extract_lane(set, 1), SET_BITS / 2, count);
  for (let i = 0; i < count; i++) tryRoute(stop, candidates[i], true);
  for (let i = 0; i < idleCount; i++) tryRoute(stop, routes[idle[i]], true);
  spend(24 + 2 * (count + idleCount));
  return insertBest(stop);
}

// @inline
function withVehicle(set: v128, vehicle: i32): v128 {
  return v128.or(set, v128.load(bitOf + (vehicle << 4)));
}

/** Adds the vehicles of half a set that have room enough, without a branch that is hard to predict. */
// @inline
function enlist(stop: i32, bits: i64, firstVehicle: i32, count: i32): i32 {
  const tolerated = bestPrice / overloadPrice - demand[stop];
  for (; bits; bits &= bits - 1) {
    let vehicle = firstVehicle + <i32>ctz(bits);
    do {
      const route = routes[vehicle];
      candidates[count] = route;
      count += i32(route.load - route.type.capacity <= tolerated) & (isEdited[vehicle] ^ 1);
      vehicle += SET_BITS;
    } while (vehicle < vehicleCount);
  }
  return count;
}

/** The same among all gaps of all routes. */
export function insertAnywhere(stop: i32, limit: f64, mayBlink: bool): f64 {
  clearGap(limit);
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++)
    tryRoute(stop, routes[vehicle], mayBlink);
  spend(16 + 2 * vehicleCount);
  return insertBest(stop);
}

// @inline
function insertBest(stop: i32): f64 {
  if (bestVehicle < 0) return Infinity;
  insert(stop, bestVehicle, bestGap);
  return bestPrice;
}
