import { allocate, Ints, Singles } from '../memory';
import {
  canExpire,
  demand,
  dueBy,
  exactTravel,
  expiresAt,
  hasOwnLengths,
  isTimed,
  isTimePriced,
  lengths,
  longestRoute,
  opensAt,
  service,
  travel,
  VehicleType,
  weight,
  weightAt,
} from './instance';
import { spend } from '../work';

/** Single precision may misjudge a time by this share of it. */
export const TIME_DOUBT = 4e-7;
/** Room in a column for the route's two ends, and for vectors that run past them. */
const PADDING = 12;

/**
 * One vehicle's stops, at positions 1 to `size` between its start and its end. Gap `g` lies between
 * positions `g` and `g + 1`. The columns by gap price an insertion in O(1).
 */
@unmanaged
export class Route {
  vehicle: i32;
  type: VehicleType;
  size: i32;
  /** Stops were inserted without `drive`, so `cost` and `km` are out of date. */
  isStale: bool;
  load: f64;
  cost: f64;
  km: f64;
  /** What an empty route would cost if it were driven all the same; 0 for any other. */
  openingCost: f64;
  /** The least time to spare before any limit, as a share of the route's last time. */
  slack: f64;

  places: Ints;
  legs: Singles;
  /** Only if `hasOwnLengths`. */
  legLengths: Singles;
  /** When the vehicle enters each gap. */
  departures: Singles;
  /** The weight that a short delay in each gap holds up: all of it as far as the next wait. */
  heldUp: Singles;
  /** Only if `isTimed`: the start of service after each gap, and the latest that it may be. */
  arrivals: Singles;
  deadlines: Singles;
  /** Only if `isTimed`: the next gap that ends in a wait, or one past the last gap. */
  nextWait: Ints;

  @inline get overload(): f64 {
    return this.load > this.type.capacity ? this.load - this.type.capacity : 0;
  }
}

export function newRoute(vehicle: i32): Route {
  const bytes = (longestRoute + PADDING) * 4;
  const route = changetype<Route>(allocate(offsetof<Route>()));
  route.vehicle = vehicle;
  route.places = changetype<Ints>(allocate(bytes));
  route.legs = changetype<Singles>(allocate(bytes));
  route.departures = changetype<Singles>(allocate(bytes));
  route.heldUp = changetype<Singles>(allocate(bytes));
  if (hasOwnLengths) route.legLengths = changetype<Singles>(allocate(bytes));
  if (!isTimed) return route;
  route.arrivals = changetype<Singles>(allocate(bytes));
  route.deadlines = changetype<Singles>(allocate(bytes));
  route.nextWait = changetype<Ints>(allocate(bytes));
  return route;
}

/** Works out everything else from a route's type and stops. */
export function drive(route: Route): void {
  const type = route.type;
  const size = route.size;
  route.places[0] = type.start;
  route.places[size + 1] = type.end;
  const length = measure(route);
  let cost = type.fixedCost + type.lengthPrice * length;
  route.slack = Infinity;
  if (isTimed) cost += timeWithWindows(route);
  else if (canExpire) cost += timeWithExpiry(route);
  else if (isTimePriced) cost += timeWithoutWindows(route);
  route.cost = size ? cost : 0;
  route.openingCost = size ? 0 : cost;
  route.km = size ? length * type.kmPerLength : 0;
  route.isStale = false;
  spend(8 + size * (isTimed ? 3 : isTimePriced ? 2 : 1));
}

/** Sets the legs and the load, and returns the length. */
// @inline
function measure(route: Route): f64 {
  const size = route.size;
  const places = route.places;
  const legs = route.legs;
  let length = 0.0;
  let load = 0.0;
  let from = places[0];
  for (let gap = 0; gap <= size; gap++) {
    const to = places[gap + 1];
    const leg = travel.between(from, to);
    legs[gap] = leg;
    length += leg;
    load += demand[to];
    from = to;
  }
  route.load = load;
  closeLegs(route);
  if (!hasOwnLengths) return length;
  length = 0;
  for (let gap = 0; gap <= size; gap++) {
    const leg = lengths.between(places[gap], places[gap + 1]);
    route.legLengths[gap] = leg;
    length += leg;
  }
  return length;
}

/** Makes the detour endless in the gaps past the last, which a vector may cover. */
// @inline
export function closeLegs(route: Route): void {
  route.legs.setFour(route.size + 1, f32x4.splat(-Infinity));
}

/** Sets the times, and returns what they cost. */
// @inline
function timeWithoutWindows(route: Route): f64 {
  const type = route.type;
  const size = route.size;
  const places = route.places;
  const legs = route.legs;
  const departures = route.departures;
  const heldUp = route.heldUp;
  const pace = type.pace;
  let clock = type.leavesAt;
  let cost = 0.0;
  let behind = type.endWeight;
  for (let gap = 0; gap < size; gap++) {
    const stop = places[gap + 1];
    const leg = pace * legs[gap];
    departures[gap] = <f32>clock;
    cost += weight[stop] * (clock + leg);
    clock += leg + service[stop];
    heldUp[size - gap] = <f32>behind;
    behind += weight[places[size - gap]];
  }
  departures[size] = <f32>clock;
  heldUp[0] = <f32>behind;
  return cost + type.endWeight * (clock + pace * legs[size]);
}

/** The same, where a stop that has expired holds up nothing. */
function timeWithExpiry(route: Route): f64 {
  const type = route.type;
  const size = route.size;
  const places = route.places;
  const legs = route.legs;
  const departures = route.departures;
  const heldUp = route.heldUp;
  const pace = type.pace;
  let clock = type.leavesAt;
  let cost = 0.0;
  for (let gap = 0; gap < size; gap++) {
    const stop = places[gap + 1];
    departures[gap] = <f32>clock;
    clock += pace * legs[gap];
    cost += weight[stop] * lesser(clock, expiresAt[stop]);
    heldUp[gap] = <f32>weightAt(stop, clock);
    clock += service[stop];
  }
  departures[size] = <f32>clock;
  let behind = <f32>type.endWeight;
  heldUp[size] = behind;
  for (let gap = size - 1; gap >= 0; gap--) heldUp[gap] = behind += heldUp[gap];
  return cost + type.endWeight * (clock + pace * legs[size]);
}

/** The same, with waits, and with the time that is left before each limit. */
// @inline
function timeWithWindows(route: Route): f64 {
  const type = route.type;
  const size = route.size;
  const places = route.places;
  const legs = route.legs;
  const departures = route.departures;
  const arrivals = route.arrivals;
  const deadlines = route.deadlines;
  const pace = type.pace;
  let clock = type.leavesAt;
  let cost = 0.0;
  let slack = Infinity;
  let deadline = lesser(type.endsBy, type.servesBy + pace * legs[size]);
  deadlines[size] = <f32>type.endsBy;
  for (let gap = 0; gap < size; gap++) {
    const stop = places[gap + 1];
    departures[gap] = <f32>clock;
    clock = greater(clock + pace * legs[gap], opensAt[stop]);
    arrivals[gap] = <f32>clock;
    cost += weight[stop] * lesser(clock, expiresAt[stop]);
    slack = lesser(slack, dueBy[stop] - clock);
    clock += service[stop];

    const back = size - gap;
    deadline = lesser(deadline - (pace * legs[back] + service[places[back]]), dueBy[places[back]]);
    deadlines[back - 1] = <f32>deadline;
  }
  const end = clock + pace * legs[size];
  departures[size] = <f32>clock;
  arrivals[size] = <f32>end;
  if (size)
    route.slack = lesser(slack, lesser(type.servesBy - clock, type.endsBy - end)) / (end + 1);
  if (isTimePriced) weighWaits(route);
  return cost + type.endWeight * end;
}

function weighWaits(route: Route): void {
  let behind = route.type.endWeight;
  let nextWait = route.size + 1;
  for (let gap = route.size; gap >= 0; gap--) {
    const place = route.places[gap + 1];
    behind += weightAt(place, route.arrivals[gap]);
    route.heldUp[gap] = <f32>behind;
    route.nextWait[gap] = nextWait;
    const waits = route.arrivals[gap] <= <f32>opensAt[place];
    behind = select(0.0, behind, waits);
    nextWait = select(gap, nextWait, waits);
  }
}

// @inline
export function isOnTime(route: Route): bool {
  return route.slack > TIME_DOUBT || (route.slack > -TIME_DOUBT && firstLate(route) === 0);
}

/** The position of the first stop that breaks a limit of time, by exact travel; 0 if none does. */
export function firstLate(route: Route): i32 {
  const type = route.type;
  const places = route.places;
  let clock = type.leavesAt;
  spend(4 * route.size);
  for (let at = 1; at <= route.size; at++) {
    const stop = places[at];
    clock = max(clock + type.pace * exactTravel(places[at - 1], stop), opensAt[stop]);
    if (clock > dueBy[stop]) return at;
    clock += service[stop];
    if (clock > type.servesBy) return at;
  }
  return clock + type.pace * exactTravel(places[route.size], type.end) > type.endsBy
    ? route.size
    : 0;
}

/** Copies `count` places, and may overwrite up to three more. `to` must not lie just after `from`. */
// @inline
export function copyPlaces(to: Ints, at: i32, from: Ints, first: i32, count: i32): void {
  for (let i = 0; i < count; i += 4)
    changetype<Singles>(to).setFour(at + i, changetype<Singles>(from).four(first + i));
}

// WebAssembly's own min and max take several instructions, for the sake of NaN.

// @inline
function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

// @inline
function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
