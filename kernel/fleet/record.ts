import { Floats, Ints } from '../memory';
import { absentCount, absentPriority, listAbsent } from './absent';
import { longestRoute, MAX_PLACES, MAX_VEHICLES, stopCount, types } from './instance';
import {
  edited,
  editedCount,
  keepEdits,
  listIdle,
  NO_VEHICLE,
  originals,
  routes,
  vehicleCount,
  vehicleOf,
} from './plan';
import { copyPlaces, drive } from './route';
import { sumUp } from './segments';
import { spend } from '../work';

// The totals of the present plan, and the best plan so far. The host reads and writes a plan as a
// list: for each vehicle its type, its number of stops, and those stops.

const LIST_BYTES = (MAX_PLACES + 2 * MAX_VEHICLES) * 4;
export const presentList = changetype<Ints>(memory.data(LIST_BYTES));
export const bestList = changetype<Ints>(memory.data(LIST_BYTES));
/** The priority and the number of the stops left out, the cost, and the km. Infinity if no best. */
export const bestRank = changetype<Floats>(memory.data(4 * 8));

/** Sums that differ by less than this share are the same but for rounding. */
export const ROUNDING = 1e-11;

export let totalCost = 0.0;
let totalKm = 0.0;
export let overloadedCount = 0;

export function readPresent(): void {
  for (let stop = 0; stop < stopCount; stop++) vehicleOf[stop] = NO_VEHICLE;
  let at = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = routes[vehicle];
    const size = presentList[at + 1];
    route.type = types[presentList[at]];
    route.size = min(size, longestRoute);
    copyPlaces(route.places, 1, presentList, at + 2, route.size);
    for (let i = 1; i <= route.size; i++) vehicleOf[route.places[i]] = vehicle;
    drive(route);
    at += 2 + size;
  }
}

export function writePresent(): void {
  write(presentList);
}

function write(list: Ints): void {
  let at = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = routes[vehicle];
    list[at] = route.type.index;
    list[at + 1] = route.size;
    copyPlaces(list, at + 2, route.places, 1, route.size);
    at += 2 + route.size;
  }
  spend(2 * vehicleCount + (stopCount >> 3));
}

/** Starts the totals and the record anew from the routes as they are. */
export function takeStock(): void {
  keepEdits();
  totalCost = totalKm = 0;
  overloadedCount = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = routes[vehicle];
    if (route.isStale) drive(route);
    totalCost += route.cost;
    totalKm += route.km;
    overloadedCount += i32(route.overload > 0);
    sumUp(route);
  }
  listIdle();
  listAbsent();
  for (let i = 0; i < 4; i++) bestRank[i] = Infinity;
  remember();
}

/** Makes the step's edits part of the present plan. */
export function accept(changesAbsent: bool): void {
  let changesIdle = false;
  for (let i = 0; i < editedCount; i++) {
    const route = routes[edited[i]];
    const original = originals[edited[i]];
    totalCost += route.cost - original.cost;
    totalKm += route.km - original.km;
    overloadedCount += i32(route.overload > 0) - i32(original.overload > 0);
    if (route.size === 0 || original.size === 0) changesIdle = true;
    sumUp(route);
  }
  keepEdits();
  if (changesIdle) listIdle();
  if (changesAbsent) listAbsent();
  remember();
}

function remember(): void {
  if (overloadedCount > 0) return;
  let order = compare(absentPriority, bestRank[0]);
  if (!order) order = compare(absentCount, bestRank[1]);
  if (!order) order = compare(totalCost, bestRank[2]);
  if (!order) order = compare(totalKm, bestRank[3]);
  if (order >= 0) return;
  bestRank[0] = absentPriority;
  bestRank[1] = absentCount;
  bestRank[2] = totalCost;
  bestRank[3] = totalKm;
  write(bestList);
}

// @inline
function compare(a: f64, b: f64): i32 {
  return abs(a - b) <= ROUNDING * abs(a) ? 0 : a < b ? -1 : 1;
}
