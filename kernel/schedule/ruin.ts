import { allocate, Floats, Ints } from '../memory';
import { below, uniform } from '../random';
import { lossAt } from './curves';
import { here } from './edit';
import { neighbourCount, stopCount, stops } from './instance';
import { makeForNow } from './plan';
import { indexOf, isLocated, Route, routeOf, Step } from './route';

const MOST_STRINGS = 5;
/** A string has up to this many calls, or a third of its run. */
const SHORT_STRING = 3;
const LONGEST_STRING = 10;
/** The odds that a neighbour is passed over. */
const SPARED = 0.3;

/** The stops that have been taken off. */
export let removed = changetype<Ints>(0);
export let removedCount = 0;
/** By stop: the share that has been taken off, and what that lost where it was. */
export let wanted = changetype<Floats>(0);
export let lost = changetype<Floats>(0);

export function defineRuin(): void {
  lost = changetype<Floats>(allocate(stopCount * 8));
  removed = changetype<Ints>(allocate(stopCount * 4));
  wanted = changetype<Floats>(allocate(stopCount * 8));
}

export function clearRuin(): void {
  while (removedCount > 0) wanted[removed[--removedCount]] = 0;
}

/** Notes that a share of a stop must be placed. */
function want(call: Step): void {
  const stop = call.what;
  if (wanted[stop] === 0) {
    removed[removedCount++] = stop;
    lost[stop] = 0;
  }
  wanted[stop] += call.share;
  lost[stop] += call.share * lossAt(stops[stop], call.arrival);
}

/**
 * Adjacent string removal (Christiaens and Vanden Berghe 2020): takes strings of calls off the runs
 * that pass near the call at `i`. Returns what that adds to the price.
 */
export function ruin(route: Route, i: i32): f64 {
  const near = stops[route.steps[i].what].near;
  let price = removeString(route, i);
  let strings = 1 + below(MOST_STRINGS - 1);
  for (let k = 0; k < neighbourCount && strings > 0 && price < Infinity; k++) {
    if (!isLocated(near[k]) || uniform() < SPARED) continue;
    price += removeString(routeOf[near[k]], indexOf[near[k]]);
    strings--;
  }
  return price;
}

function removeString(route: Route, at: i32): f64 {
  const start = route.runStart(at);
  const end = route.runEnd(at);
  const longest = min(LONGEST_STRING, max(SHORT_STRING, (end - start) / 3));
  const length = 1 + below(min(end - start, longest));
  const before = max(start, min(at - 1 - below(length), end - length));
  return remove(route, before, before + length);
}

/** Takes off the calls after index `before`, up to index `last`. */
function remove(route: Route, before: i32, last: i32): f64 {
  const price = here.replace(route, before, last + 1).drive();
  if (!(price < Infinity)) return Infinity;
  for (let i = before + 1; i <= last; i++) want(route.steps[i]);
  makeForNow(here);
  return price;
}
