import { allocate, Ints, Refs } from '../memory';
import { below } from '../random';
import { MAX_PLACES, MAX_VEHICLES, stopCount, typeCount } from './instance';
import { newRoute, Route } from './route';
import { spend } from '../work';

// The plan being changed. A step edits copies of the routes, so that undoing it is a swap of pointers.

/** The vehicle of a stop that is on no route. It is a valid index into columns by vehicle. */
export const NO_VEHICLE = MAX_VEHICLES - 1;

export let vehicleCount = 0;
export const routes = changetype<Refs<Route>>(memory.data(MAX_VEHICLES * 4));
/** For an edited vehicle, its route before the step. For any other, spare room. */
export const originals = changetype<Refs<Route>>(memory.data(MAX_VEHICLES * 4));
export const vehicleOf = changetype<Ints>(memory.data(MAX_PLACES * 4));

export const edited = changetype<Ints>(memory.data(MAX_VEHICLES * 4));
export let editedCount = 0;
export const isEdited = changetype<Ints>(memory.data(MAX_VEHICLES * 4));

/** Pairs of a stop and the vehicle that it had. A step moves a stop at most eight times. */
const journal = changetype<Ints>(memory.data(MAX_PLACES * 16 * 4));
let journalLength = 0;

export function defineVehicles(count: i32): void {
  vehicleCount = count;
  listedIn = changetype<Ints>(allocate(typeCount * 4));
  for (let vehicle = 0; vehicle < count; vehicle++) {
    routes[vehicle] = newRoute(vehicle);
    originals[vehicle] = newRoute(vehicle);
  }
}

/** The stops that are searched: all, or those on a part of the fleet. The others have `NO_VEHICLE`. */
export const active = changetype<Ints>(memory.data(MAX_PLACES * 4));
export let activeCount = 0;

export function limitVehicles(count: i32): void {
  vehicleCount = count;
}

export function listActive(isPart: bool): void {
  activeCount = 0;
  for (let stop = 0; stop < stopCount; stop++)
    if (!isPart || vehicleOf[stop] !== NO_VEHICLE) active[activeCount++] = stop;
}

// @inline
export function randomStop(): i32 {
  return active[below(activeCount)];
}

/** The route to write to. On a step's first call, it has the type and size but no columns yet. */
// @inline
export function edit(vehicle: i32): Route {
  const present = routes[vehicle];
  if (isEdited[vehicle]) return present;
  const copy = originals[vehicle];
  copy.type = present.type;
  copy.size = present.size;
  routes[vehicle] = copy;
  originals[vehicle] = present;
  isEdited[vehicle] = 1;
  edited[editedCount++] = vehicle;
  return copy;
}

// @inline
export function assign(stop: i32, vehicle: i32): void {
  journal[journalLength++] = stop;
  journal[journalLength++] = vehicleOf[stop];
  vehicleOf[stop] = vehicle;
}

export function keepEdits(): void {
  for (let i = 0; i < editedCount; i++) isEdited[edited[i]] = 0;
  editedCount = 0;
  journalLength = 0;
}

export function undoEdits(): void {
  for (let i = 0; i < editedCount; i++) {
    const vehicle = edited[i];
    const copy = routes[vehicle];
    routes[vehicle] = originals[vehicle];
    originals[vehicle] = copy;
  }
  for (let i = journalLength - 2; i >= 0; i -= 2) vehicleOf[journal[i]] = journal[i + 1];
  keepEdits();
}

/** One vehicle of each type that had no stops before the step. */
export const idle = changetype<Ints>(memory.data(MAX_VEHICLES * 4));
export let idleCount = 0;
export let usedCount = 0;
/** For each type, the last listing that has a vehicle of it. */
let listedIn = changetype<Ints>(0);
let listing = 0;

export function listIdle(): void {
  listing++;
  idleCount = 0;
  usedCount = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = routes[vehicle];
    if (route.size) usedCount++;
    if (route.size || listedIn[route.type.index] === listing) continue;
    listedIn[route.type.index] = listing;
    idle[idleCount++] = vehicle;
  }
  spend(vehicleCount);
}
