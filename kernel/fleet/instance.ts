import { allocate, Floats, Ints, Refs, Singles } from '../memory';

// The problem, as the host wrote it. Places are numbered stops first, then the ends of routes.

/** As in src/solver/search/plain-fleet/wasm.ts. */
export const MAX_PLACES = 8_192;
export const MAX_VEHICLES = 512;
export const NEIGHBOURS = 64;

/** What one minute's delay costs at each place. */
export const weight = changetype<Floats>(memory.data(MAX_PLACES * 8));
/** When each stop's loss stops growing; Infinity if it never does. */
export const expiresAt = changetype<Floats>(memory.data(MAX_PLACES * 8));
/** What it counts for in a plan's rank to leave each stop out. */
export const priority = changetype<Floats>(memory.data(MAX_PLACES * 8));
export const service = changetype<Floats>(memory.data(MAX_PLACES * 8));
export const demand = changetype<Floats>(memory.data(MAX_PLACES * 8));
export const opensAt = changetype<Floats>(memory.data(MAX_PLACES * 8));
export const dueBy = changetype<Floats>(memory.data(MAX_PLACES * 8));
/** `NEIGHBOURS` for each stop, nearest first; `neighbourCount` of them are filled. */
export const near = changetype<Ints>(memory.data(MAX_PLACES * NEIGHBOURS * 4));

export let stopCount = 0;
export let neighbourCount = 0;
/** No route has more stops than this. */
export let longestRoute = 0;
/** Whether any window, shift or end of day applies. */
export let isTimed = false;
/** Whether the time of an arrival costs anything. */
export let isTimePriced = false;
/** Whether the loss of any stop stops growing. Only if `isTimePriced`. */
export let canExpire = false;
let placeCount = 0;

export function defineStops(stops: i32, places: i32, longest: i32, timed: bool): void {
  stopCount = stops;
  neighbourCount = min(NEIGHBOURS, stops - 1);
  placeCount = places;
  longestRoute = longest;
  isTimed = timed;
}

export function priceTime(priced: bool, expires: bool): void {
  isTimePriced = priced;
  canExpire = priced && expires;
}

/**
 * What one minute's delay costs at a place that is reached at `time`. A longer delay may pass the
 * expiry, so prices that rest on this are never too low.
 */
// @inline
export function weightAt(place: i32, time: f64): f64 {
  return canExpire && time >= expiresAt[place] ? 0 : weight[place];
}

/** A value for every pair of places, held both ways round so that either kind of row is compact. */
@unmanaged
export class Table {
  forward: usize;
  backward: usize;

  @inline from(place: i32): Singles {
    return changetype<Singles>(this.forward + ((place * placeCount) << 2));
  }

  @inline into(place: i32): Singles {
    return changetype<Singles>(this.backward + ((place * placeCount) << 2));
  }

  @inline between(from: i32, to: i32): f32 {
    return this.from(from)[to];
  }
}

/** Travel in a unit that a vehicle's `pace` turns into minutes. */
export const travel = changetype<Table>(memory.data(8));
/** Length in a unit that `kmPerLength` turns into km. The same as `travel` unless `hasOwnLengths`. */
export const lengths = changetype<Table>(memory.data(8));
export let hasOwnLengths = false;
export let isSymmetric = true;

export function allocateTable(): usize {
  return allocate(placeCount * placeCount * 4);
}

export function useTables(out: usize, back: usize, lengthsOut: usize, lengthsBack: usize): void {
  travel.forward = out;
  travel.backward = back;
  lengths.forward = lengthsOut;
  lengths.backward = lengthsBack;
  hasOwnLengths = lengthsOut !== out;
  isSymmetric = out === back;
}

/** `travel` in double precision, from the host. It is slow, so it only settles close calls. */
export declare function exactTravel(from: i32, to: i32): f64;

/** What identical vehicles at one depot have in common. */
@unmanaged
export class VehicleType {
  index: i32;
  start: i32;
  end: i32;
  /** The same vehicle at each depot that it may choose: `choices` types from `firstChoice` on. */
  firstChoice: i32;
  choices: i32;
  pace: f64;
  kmPerLength: f64;
  capacity: f64;
  leavesAt: f64;
  /** Limits on the end of the last service, and on the arrival at `end`. */
  servesBy: f64;
  endsBy: f64;
  fixedCost: f64;
  lengthPrice: f64;
  /** What one minute's delay costs at `end`. */
  endWeight: f64;
}

export let types = changetype<Refs<VehicleType>>(0);
export let typeCount = 0;

export function defineTypes(count: i32): void {
  typeCount = count;
  types = changetype<Refs<VehicleType>>(allocate(count * 4));
  for (let index = 0; index < count; index++) {
    types[index] = changetype<VehicleType>(allocate(offsetof<VehicleType>()));
    types[index].index = index;
  }
}

export function placeType(index: i32, start: i32, end: i32, firstChoice: i32, choices: i32): void {
  const type = types[index];
  type.start = start;
  type.end = end;
  type.firstChoice = firstChoice;
  type.choices = choices;
}

export function limitType(
  index: i32,
  pace: f64,
  kmPerLength: f64,
  capacity: f64,
  leavesAt: f64,
  servesBy: f64,
  endsBy: f64,
): void {
  const type = types[index];
  type.pace = pace;
  type.kmPerLength = kmPerLength;
  type.capacity = capacity;
  type.leavesAt = leavesAt;
  type.servesBy = servesBy;
  type.endsBy = endsBy;
}

export function priceType(index: i32, fixedCost: f64, perKm: f64, endWeight: f64): void {
  const type = types[index];
  type.fixedCost = fixedCost;
  type.lengthPrice = perKm * type.kmPerLength;
  type.endWeight = endWeight;
}
