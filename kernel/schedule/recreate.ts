import { Floats, allocate } from '../memory';
import { below, uniform } from '../random';
import { spend } from '../work';
import { lossAt } from './curves';
import { here } from './edit';
import { estimate, priceOfLoading } from './estimate';
import { scaled } from './excess';
import { MINUTES_PER_DAY, stopCount, stops, vehicleCount } from './instance';
import { makeForNow } from './plan';
import { RELOAD, Route, routes } from './route';
import { lost, removed, removedCount, wanted } from './ruin';
import { MARGIN, shareOfFullLoad, shareThatFits, SMALLEST_SPLIT } from './shares';
import { goodCount, priceOfDrawing, shareInStock } from './stock';

// Greedy insertion with blinks (Christiaens and Vanden Berghe 2020).

/** The odds of passing over a gap that would be the best so far. */
const BLINK = 0.01;
/** A stop seldom goes back for less than this share of the loss that it had. */
const LEAST_RETURN = 0.7;
/** The odds that splittable stops come last, to fill what room is left. */
const SPLITS_LAST = 0.7;
/** What is wanted of a stop goes back in at most so many parts, none smaller than this share of the rest. */
const MOST_PARTS = 6;
const SMALLEST_PART = 0.1;
/** The odds that a trip of its own is tried beside a run that has no room. */
const OWN_TRIP = 0.2;

// The ways in which a call can go into a gap.
const ALONE = 0;
const AFTER_RELOAD = 1;
const BEFORE_RELOAD = 2;

/** The best offer so far. Part of a stop is priced as if the rest would cost in proportion. */
let bestPrice: f64 = 0;
let bestRoute = changetype<Route>(0);
let bestGap = 0;
let bestForm = 0;
let bestShare: f64 = 0;

let keys = changetype<Floats>(0);

export function defineRecreation(): void {
  keys = changetype<Floats>(allocate(stopCount * 8));
}

/** Puts the removed stops back, and returns what that adds to the routes; Infinity once it would be `limit` or more. */
export function recreate(limit: f64): f64 {
  sortRemoved();
  let price: f64 = 0;
  let owed: f64 = 0;
  for (let i = 0; i < removedCount; i++) owed += LEAST_RETURN * lost[removed[i]];
  for (let i = 0; i < removedCount; i++) {
    const stop = removed[i];
    owed -= LEAST_RETURN * lost[stop];
    for (let left = wanted[stop], parts = 1; left > 0; left -= bestShare, parts++) {
      findGap(stop, left, limit - price - owed, stops[stop].isSplittable && parts < MOST_PARTS);
      if (bestShare === 0) return Infinity;
      propose(bestRoute, bestGap, bestForm, stop, bestShare);
      price += here.drive() + priceOfDrawing(bestRoute.depot, stop, bestShare);
      makeForNow(here);
    }
  }
  return price;
}

/** At random, the most urgent first, or the largest first. */
function sortRemoved(): void {
  const order = below(4);
  const fillsLast = uniform() < SPLITS_LAST;
  for (let i = 0; i < removedCount; i++) {
    const index = removed[i];
    const stop = stops[index];
    const bulk = f64x2.extract_lane(stop.delivery, 0) + f64x2.extract_lane(stop.delivery, 1);
    let key = order === 0 ? lossAt(stop, MINUTES_PER_DAY) : order === 1 ? bulk : uniform();
    if (stop.isSplittable && fillsLast) key = -uniform();
    let at = i;
    for (; at > 0 && keys[at - 1] < key; at--) {
      keys[at] = keys[at - 1];
      removed[at] = removed[at - 1];
    }
    keys[at] = key;
    removed[at] = index;
  }
}

function findGap(index: i32, share: f64, limit: f64, maySplit: bool): void {
  bestPrice = limit;
  bestShare = 0;
  const first = below(vehicleCount);
  for (let v = 0; v < vehicleCount; v++) {
    const route = routes[first + v < vehicleCount ? first + v : first + v - vehicleCount];
    if (route.vehicle.mayServe[index]) visitRoute(route, index, share, maySplit);
  }
}

function visitRoute(route: Route, index: i32, share: f64, maySplit: bool): void {
  const stop = stops[index];
  const stock = goodCount > 0 ? priceOfDrawing(route.depot, index, share) : 0;
  const inStock = maySplit && goodCount > 0 ? shareInStock(route.depot, index) - MARGIN : 1;
  const mayReload = !isNaN(route.vehicle.reloadMinutes);
  for (let first = 0, last = 0; first < route.last; first = last + 1) {
    const start = route.steps[first];
    last = first + start.callsAhead;
    spend(2);
    const loss = share * lossAt(stop, start.departure);
    if (loss >= bestPrice) return;
    const loads = priceOfLoading(
      route,
      start,
      scaled(stop.delivery, share),
      scaled(stop.pickup, share),
    );
    if (loss + stock + loads < bestPrice)
      visitRun(route, first, last, index, share, 1, stock, loads);
    if (maySplit) {
      const part = partOf(share, min(shareThatFits(start, stop), inStock));
      if (part >= max(SMALLEST_SPLIT, SMALLEST_PART * share) && part < share)
        visitRun(route, first, last, index, part, part / share, 0, 0);
    }
    if (mayReload && loads > 0 && last > first && uniform() < OWN_TRIP) {
      const load = maySplit ? partOf(share, shareOfFullLoad(route.vehicle, stop)) : share;
      const part = load / share;
      offer(route, first, BEFORE_RELOAD, index, load, part, stock * part);
      if (route.steps[last + 1].what !== RELOAD)
        offer(route, last, AFTER_RELOAD, index, load, part, stock * part);
    }
  }
}

/** As much of a share as there is room for, but so that the rest is worth a call. */
// @inline
function partOf(share: f64, room: f64): f64 {
  return room >= share ? share : min(room, share - SMALLEST_SPLIT);
}

function visitRun(
  route: Route,
  first: i32,
  last: i32,
  index: i32,
  share: f64,
  part: f64,
  stock: f64,
  loads: f64,
): void {
  for (let gap = first; gap <= last; gap++) {
    const price = stock + loads + estimate(here.replace(route, gap, gap + 1).add(index, share));
    if (price < bestPrice * part) offer(route, gap, ALONE, index, share, part, stock);
  }
}

function offer(
  route: Route,
  gap: i32,
  form: i32,
  index: i32,
  share: f64,
  part: f64,
  stock: f64,
): void {
  propose(route, gap, form, index, share);
  const price = (here.drive() + stock) / part;
  if (!(price < bestPrice) || uniform() < BLINK) return;
  bestPrice = price;
  bestRoute = route;
  bestGap = gap;
  bestForm = form;
  bestShare = share;
}

// @inline
function propose(route: Route, gap: i32, form: i32, index: i32, share: f64): void {
  here.replace(route, gap, gap + 1);
  if (form === AFTER_RELOAD) here.add(RELOAD);
  here.add(index, share);
  if (form === BEFORE_RELOAD) here.add(RELOAD);
}
