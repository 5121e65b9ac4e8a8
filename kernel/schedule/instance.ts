import { allocate, Floats, Ints, Refs } from '../memory';

// The problem, as the host wrote it. Places are numbered stops first, then depots. Loads are in
// ordinary calls, one measure in each lane of a vector. Every limit includes its tolerance.

/** As in src/model. */
export const NONE = -1;
export const MINUTES_PER_DAY: f64 = 1440;

@unmanaged
export class Stop {
  delivery: v128;
  pickup: v128;
  /** Money for each unit of its curve. */
  rate: f64;
  service: f64;
  /** Its curve decays at this rate, or has corners (minutes, level, …, Infinity), or else is linear. */
  decay: f64;
  corners: Floats;
  /** Opening and closing times over all days, between two sentinels; null if it is always open. */
  windows: Floats;
  /** By day: the index of the first window that has not closed when that day begins. */
  firstWindow: Ints;
  /** By limited good. */
  demand: Floats;
  near: Ints;
  mayHost: bool;
  isSplittable: bool;
}

@unmanaged
export class Vehicle {
  capacity: v128;
  /** Tables of all pairs of places, and what turns their values into minutes and km. */
  travel: Floats;
  lengths: Floats;
  pace: f64;
  kmPerLength: f64;
  range: f64;
  /** Of the first day. */
  morning: f64;
  evening: f64;
  shift: f64;
  /** NaN if it may not reload. */
  reloadMinutes: f64;
  fixedCost: f64;
  perKm: f64;
  perMinute: f64;
  /** Money for each minute of its arrival at its end. */
  returnRate: f64;
  /** For each break of a day: its minutes, its earliest start and its latest. */
  breaks: Floats;
  breakCount: i32;
  /** A place, NONE, or `OWN_DEPOT`. */
  end: i32;
  /** Whether the way to its end must be driven within its hours. */
  returns: bool;
  sleepsAtStops: bool;
  /** By stop. */
  mayServe: Ints;
}

export const OWN_DEPOT = -2;

export let stops = changetype<Refs<Stop>>(0);
export let vehicles = changetype<Refs<Vehicle>>(0);
export let stopCount = 0;
export let placeCount = 0;
export let vehicleCount = 0;
export let dayCount = 0;
export let neighbourCount = 0;
/** The minutes that an ordinary call takes, in which excess time is counted. */
export let callMinutes: f64 = 0;

export function defineInstance(
  stopTotal: i32,
  places: i32,
  vehicleTotal: i32,
  days: i32,
  neighbours: i32,
  minutes: f64,
): void {
  stopCount = stopTotal;
  placeCount = places;
  vehicleCount = vehicleTotal;
  dayCount = days;
  neighbourCount = neighbours;
  callMinutes = minutes;
  stops = changetype<Refs<Stop>>(allocate(stopCount * 4));
  for (let i = 0; i < stopCount; i++) stops[i] = changetype<Stop>(allocate(offsetof<Stop>()));
  vehicles = changetype<Refs<Vehicle>>(allocate(vehicleCount * 4));
  for (let i = 0; i < vehicleCount; i++)
    vehicles[i] = changetype<Vehicle>(allocate(offsetof<Vehicle>()));
}

export function loadStop(index: i32, loads: usize, demand: Floats, isSplittable: bool): void {
  const stop = stops[index];
  stop.delivery = v128.load(loads);
  stop.pickup = v128.load(loads, 16);
  stop.demand = demand;
  stop.isSplittable = isSplittable;
}

export function priceStop(index: i32, rate: f64, decay: f64, corners: Floats): void {
  const stop = stops[index];
  stop.rate = rate;
  stop.decay = decay;
  stop.corners = corners;
}

export function timeStop(index: i32, service: f64, windows: Floats, firstWindow: Ints): void {
  const stop = stops[index];
  stop.service = service;
  stop.windows = windows;
  stop.firstWindow = firstWindow;
}

export function placeStop(index: i32, near: Ints, mayHost: bool): void {
  stops[index].near = near;
  stops[index].mayHost = mayHost;
}

export function moveVehicle(
  index: i32,
  travel: Floats,
  pace: f64,
  lengths: Floats,
  kmPerLength: f64,
  range: f64,
): void {
  const vehicle = vehicles[index];
  vehicle.travel = travel;
  vehicle.pace = pace;
  vehicle.lengths = lengths;
  vehicle.kmPerLength = kmPerLength;
  vehicle.range = range;
}

export function loadVehicle(index: i32, capacity: usize, reloadMinutes: f64, mayServe: Ints): void {
  const vehicle = vehicles[index];
  vehicle.capacity = v128.load(capacity);
  vehicle.reloadMinutes = reloadMinutes;
  vehicle.mayServe = mayServe;
}

export function timeVehicle(
  index: i32,
  morning: f64,
  evening: f64,
  shift: f64,
  breaks: Floats,
  breakCount: i32,
): void {
  const vehicle = vehicles[index];
  vehicle.morning = morning;
  vehicle.evening = evening;
  vehicle.shift = shift;
  vehicle.breaks = breaks;
  vehicle.breakCount = breakCount;
}

export function placeVehicle(index: i32, end: i32, returns: bool, sleepsAtStops: bool): void {
  const vehicle = vehicles[index];
  vehicle.end = end;
  vehicle.returns = returns;
  vehicle.sleepsAtStops = sleepsAtStops;
}

export function priceVehicle(index: i32, fixed: f64, perKm: f64, perMinute: f64, back: f64): void {
  const vehicle = vehicles[index];
  vehicle.fixedCost = fixed;
  vehicle.perKm = perKm;
  vehicle.perMinute = perMinute;
  vehicle.returnRate = back;
}

// @inline
export function minutesBetween(vehicle: Vehicle, from: i32, to: i32): f64 {
  return vehicle.pace * vehicle.travel[from * placeCount + to];
}

// @inline
export function kmBetween(vehicle: Vehicle, from: i32, to: i32): f64 {
  return vehicle.kmPerLength * vehicle.lengths[from * placeCount + to];
}

// @inline
export function eveningOf(vehicle: Vehicle, day: i32): f64 {
  return vehicle.evening + day * MINUTES_PER_DAY;
}
