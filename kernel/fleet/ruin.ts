import { Ints } from '../memory';
import { below, uniform } from '../random';
import { absent, absentCount } from './absent';
import { isTimed, MAX_PLACES, MAX_VEHICLES, near, neighbourCount, NEIGHBOURS } from './instance';
import {
  activeCount,
  assign,
  edit,
  edited,
  editedCount,
  NO_VEHICLE,
  routes,
  usedCount,
  vehicleOf,
} from './plan';
import { copyPlaces, drive } from './route';

// Slack induction by string removals, after Christiaens and Vanden Berghe.

const MEAN_REMOVED = 11.0;
const LONGEST_STRING = 10.0;
/** With windows, exchanges seldom fit, so this share of ruins takes strings this many times as long. */
const LONG_SHARE = 0.25;
const LONG_FACTOR = 3.0;
const SPLIT_SHARE = 0.6;
const MOST_SPARED = 100;
/** The most stops that were left out before which one step tries to fit in. */
const MOST_RETRIED = 6;

/** The stops to be inserted. The first `retriedCount` were left out before the step. */
export const removed = changetype<Ints>(memory.data(MAX_PLACES * 4));
export let removedCount = 0;
export let retriedCount = 0;

/** For each vehicle, the last ruin that took a string from it. */
const ruinedIn = changetype<Ints>(memory.data(MAX_VEHICLES * 4));
let ruinNumber = 0;

export function clearRemoved(): void {
  removedCount = 0;
  retriedCount = 0;
}

export function retryAll(): void {
  for (let i = 0; i < absentCount; i++) removed[i] = absent[i];
  removedCount = retriedCount = absentCount;
}

/** Picks stops that are left out: those near `seed`, or all if they are few. */
export function retryNear(seed: i32): void {
  if (absentCount <= MOST_RETRIED) return retryAll();
  const most = 1 + below(MOST_RETRIED);
  for (let k = -1; k < neighbourCount && removedCount < most; k++) {
    const stop = k < 0 ? seed : near[seed * NEIGHBOURS + k];
    if (vehicleOf[stop] === NO_VEHICLE && (k < 0 || below(2))) removed[removedCount++] = stop;
  }
  retriedCount = removedCount;
}

/** Removes one string from each of a few routes that pass near `seed`. */
export function removeStrings(seed: i32): void {
  const factor = isTimed && uniform() < LONG_SHARE ? LONG_FACTOR : 1;
  const longest = min(
    factor * LONGEST_STRING,
    <f64>(activeCount - absentCount) / max(1, usedCount),
  );
  let strings = <i32>(
    (1 + uniform() * max(1, (4 * sqrt(factor) * MEAN_REMOVED) / (1 + longest) - 1))
  );
  ruinedIn[NO_VEHICLE] = ++ruinNumber;
  for (let k = -1; k < neighbourCount && strings > 0; k++) {
    const stop = k < 0 ? seed : near[seed * NEIGHBOURS + k];
    const vehicle = vehicleOf[stop];
    if (ruinedIn[vehicle] === ruinNumber) continue;
    ruinedIn[vehicle] = ruinNumber;
    removeStringAt(stop, longest);
    strings--;
  }
}

/** Some strings are split: a run of stops within them stays. */
function removeStringAt(stop: i32, longest: f64): void {
  const route = routes[vehicleOf[stop]];
  const size = route.size;
  const count = min(size, <i32>(1 + uniform() * min(<f64>size, longest)));
  let spared = 0;
  if (count > 1 && count < size && uniform() < SPLIT_SHARE)
    spared = min(size - count, 1 + below(1 + below(MOST_SPARED)));
  let at = 1;
  while (route.places[at] !== stop) at++;
  const span = count + spared;
  const lowest = max(1, at - span + 1);
  const first = lowest + below(min(at, size - span + 1) - lowest + 1);
  removeSpan(route.vehicle, first, span, spared ? first + 1 + below(count - 1) : first, spared);
}

/** Removes `span` stops from position `first` on, but for `spared` from `firstSpared` on. */
export function removeSpan(
  vehicle: i32,
  first: i32,
  span: i32,
  firstSpared: i32,
  spared: i32,
): void {
  const present = routes[vehicle];
  const from = present.places;
  const size = present.size;
  const route = edit(vehicle);
  const to = route.places;
  if (route !== present) copyPlaces(to, 0, from, 0, first);
  let next = first;
  for (let at = first; at < first + span; at++) {
    const stop = from[at];
    if (<u32>(at - firstSpared) < <u32>spared) to[next++] = stop;
    else {
      removed[removedCount++] = stop;
      assign(stop, NO_VEHICLE);
    }
  }
  copyPlaces(to, next, from, first + span, size + 1 - first - span);
  route.size = size - span + spared;
  drive(route);
}

/** Removes stops in a row, from anywhere on each edited route, until it is no longer overloaded. */
export function removeOverloads(): void {
  for (let i = 0; i < editedCount; i++) {
    const route = routes[edited[i]];
    const at = 1 + below(route.size);
    while (route.overload > 0) removeSpan(route.vehicle, min(at, route.size), 1, 0, 0);
  }
}
