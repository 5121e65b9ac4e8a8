import { Ints, Singles } from '../memory';
import { below } from '../random';
import {
  demand,
  dueBy,
  expiresAt,
  hasOwnLengths,
  isSymmetric,
  isTimed,
  isTimePriced,
  lengths,
  longestRoute,
  opensAt,
  service,
  travel,
  weight,
  weightAt,
} from './instance';
import { overloadPrice } from './overload';
import { assign, edit, isEdited, routes } from './plan';
import { closeLegs, copyPlaces, drive, Route, TIME_DOUBT } from './route';
import { spend } from '../work';

/** The cheapest gap found so far for one stop. The vehicle is -1 while there is none. */
export let bestPrice = 0.0;
export let bestVehicle = -1;
export let bestGap = 0;

/** The least price of length, so that of two gaps that cost the same, the shorter is taken. */
let tiePrice = 0.0;

export function priceTies(price: f64): void {
  tiePrice = price;
}

/** Only a price below `limit` will be chosen. */
// @inline
export function clearGap(limit: f64): void {
  bestPrice = limit;
  bestVehicle = -1;
}

// @inline
export function tryRoute(stop: i32, route: Route, mayBlink: bool): void {
  const excess = route.load + demand[stop] - route.type.capacity;
  const base = route.openingCost + (excess > 0 ? overloadPrice * (excess - route.overload) : 0);
  if (base < bestPrice && route.size < longestRoute) tryGaps(stop, route, base, mayBlink);
}

/** Prices four gaps at a time. `base` is what the stop costs anywhere on the route. */
function tryGaps(stop: i32, route: Route, base: f64, mayBlink: bool): void {
  const type = route.type;
  const size = route.size;
  const places = route.places;
  const from = travel.from(stop);
  const into = travel.into(stop);
  const pace = f32x4.splat(<f32>type.pace);
  const lengthPrice = f32x4.splat(<f32>(type.lengthPrice + tiePrice));
  const ownWeight = f32x4.splat(<f32>weight[stop]);
  const expiry = f32x4.splat(<f32>expiresAt[stop]);
  const ownService = f32x4.splat(<f32>service[stop]);
  let limit = f32x4.splat(<f32>(bestPrice - base));
  let back = f32x4.splat(into[places[0]]);
  const due = <f32>(dueBy[stop] * (1 + TIME_DOUBT));
  let gap = 0;
  for (; gap <= size; gap += 4) {
    if (isTimed || isTimePriced) {
      const earliest = route.departures[gap];
      const leastLoss = f32x4.extract_lane(lossAt(f32x4.splat(earliest), ownWeight, expiry), 0);
      if (earliest > due || leastLoss >= f32x4.extract_lane(limit, 0)) break;
    }
    const before = back;
    back = gather(from, places, gap + 1);
    const there = isSymmetric ? f32x4.shuffle(before, back, 3, 4, 5, 6) : gather(into, places, gap);
    const detour = f32x4.sub(f32x4.add(there, back), route.legs.four(gap));
    let price = f32x4.mul(lengthPrice, hasOwnLengths ? addedLengths(stop, route, gap) : detour);
    let delay = detour;
    let isOpen = f32x4.lt(detour, f32x4.splat(Infinity));
    if (isTimed) {
      const reached = f32x4.add(route.departures.four(gap), f32x4.mul(pace, there));
      const arrival = f32x4.pmax(reached, f32x4.splat(<f32>opensAt[stop]));
      const next = f32x4.add(f32x4.add(arrival, ownService), f32x4.mul(pace, back));
      const latest = f32x4.pmin(
        f32x4.splat(<f32>dueBy[stop]),
        f32x4.splat(<f32>(type.servesBy - service[stop])),
      );
      const lateness = f32x4.pmax(
        f32x4.sub(arrival, latest),
        f32x4.sub(next, route.deadlines.four(gap)),
      );
      isOpen = v128.and(isOpen, f32x4.le(lateness, f32x4.mul(next, f32x4.splat(<f32>TIME_DOUBT))));
      if (isTimePriced) {
        delay = f32x4.pmax(f32x4.sub(next, route.arrivals.four(gap)), f32x4.splat(0));
        price = f32x4.add(price, lossAt(arrival, ownWeight, expiry));
        price = f32x4.add(price, f32x4.mul(delay, route.heldUp.four(gap)));
      }
    } else if (isTimePriced) {
      const arrival = f32x4.add(route.departures.four(gap), f32x4.mul(pace, there));
      delay = f32x4.add(f32x4.mul(pace, detour), ownService);
      price = f32x4.add(price, lossAt(arrival, ownWeight, expiry));
      price = f32x4.add(price, f32x4.mul(delay, route.heldUp.four(gap)));
    }
    let lanes = i32x4.bitmask(v128.and(isOpen, f32x4.lt(price, limit)));
    if (!lanes) continue;

    prices.setFour(0, price);
    delays.setFour(0, delay);
    for (; lanes; lanes &= lanes - 1) {
      const lane = ctz(lanes);
      let full = base + prices[lane];
      if (isTimed && isTimePriced) full += priceBeyondWait(route, gap + lane, delays[lane]);
      if (full >= bestPrice || (mayBlink && blinks())) continue;
      bestPrice = full;
      bestVehicle = route.vehicle;
      bestGap = gap + lane;
    }
    limit = f32x4.splat(<f32>(bestPrice - base));
  }
  spend(8 + (isTimed || isTimePriced ? gap : gap >> 1));
}

// @inline
function lossAt(arrival: v128, ownWeight: v128, expiry: v128): v128 {
  return f32x4.mul(ownWeight, f32x4.pmin(arrival, expiry));
}

const prices = changetype<Singles>(memory.data(16, 16));
const delays = changetype<Singles>(memory.data(16, 16));

const GAPS_PER_BLINK = 400;
let untilBlink = 0;

/** Now and then a best gap is passed over, so that the same ruin can end differently. */
// @inline
function blinks(): bool {
  if (untilBlink-- > 0) return false;
  untilBlink = below(2 * GAPS_PER_BLINK);
  return true;
}

/** A row's values at four successive places. */
// @inline
function gather(row: Singles, places: Ints, first: i32): v128 {
  const values = changetype<usize>(row);
  const at = changetype<usize>(places) + (first << 2);
  let four = v128.load32_zero(values + (load<i32>(at) << 2));
  four = v128.load32_lane(values + (load<i32>(at, 4) << 2), four, 1);
  four = v128.load32_lane(values + (load<i32>(at, 8) << 2), four, 2);
  return v128.load32_lane(values + (load<i32>(at, 12) << 2), four, 3);
}

// @inline
function addedLengths(stop: i32, route: Route, gap: i32): v128 {
  const there = gather(lengths.into(stop), route.places, gap);
  const back = gather(lengths.from(stop), route.places, gap + 1);
  return f32x4.sub(f32x4.add(there, back), route.legLengths.four(gap));
}

/** What a delay in a gap costs further on, where it is longer than the waits on the way. */
// @inline
function priceBeyondWait(route: Route, gap: i32, delay: f32): f32 {
  const pace = <f32>route.type.pace;
  let price: f32 = 0;
  for (gap = route.nextWait[gap]; gap <= route.size; gap = route.nextWait[gap]) {
    delay -= route.arrivals[gap] - route.departures[gap] - pace * route.legs[gap];
    if (delay <= 0) break;
    price += delay * route.heldUp[gap];
  }
  return price;
}

export function insert(stop: i32, vehicle: i32, gap: i32): void {
  const present = routes[vehicle];
  const size = present.size;
  const canShift = isEdited[vehicle] && size > 0 && !isTimed && !hasOwnLengths;
  const route = edit(vehicle);
  if (route !== present) copyPlaces(route.places, 0, present.places, 0, size + 2);
  shiftUp(changetype<Singles>(route.places), gap + 1, size + 1, 0, false);
  route.places[gap + 1] = stop;
  route.size = size + 1;
  assign(stop, vehicle);
  if (canShift) shiftColumns(route, gap);
  else drive(route);
}

/** Without windows, a new stop delays all that follow alike, which is quicker than a `drive`. */
// @inline
function shiftColumns(route: Route, gap: i32): void {
  const stop = route.places[gap + 1];
  const there = travel.into(stop)[route.places[gap]];
  const back = travel.from(stop)[route.places[gap + 2]];
  const detour = there + back - route.legs[gap];
  shiftUp(route.legs, gap + 1, route.size - 1, 0, false);
  route.legs[gap] = there;
  route.legs[gap + 1] = back;
  closeLegs(route);
  route.load += demand[stop];
  route.isStale = true;
  spend(8 + (route.size >> 2));
  if (!isTimePriced) return;

  const pace = <f32>route.type.pace;
  const own = <f32>service[stop];
  shiftUp(route.departures, gap + 1, route.size - 1, pace * detour + own, true);
  route.departures[gap + 1] = route.departures[gap] + pace * there + own;
  const heldUp = route.heldUp;
  const added = <f32>weightAt(stop, route.departures[gap] + pace * there);
  shiftUp(heldUp, gap, route.size - 1, 0, false);
  let at = 0;
  for (; at + 3 <= gap; at += 4) heldUp.setFour(at, f32x4.add(heldUp.four(at), f32x4.splat(added)));
  for (; at <= gap; at++) heldUp[at] += added;
}

/** Moves the entries from `first` to `last` up by one, adding `growth` if the column `grows`. */
// @inline
function shiftUp(column: Singles, first: i32, last: i32, growth: f32, grows: bool): void {
  let four = column.four(first);
  for (let at = first; at <= last; at += 4) {
    const next = column.four(at + 4);
    column.setFour(at + 1, grows ? f32x4.add(four, f32x4.splat(growth)) : four);
    four = next;
  }
}
