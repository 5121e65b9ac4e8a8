import { below, uniform } from '../random';
import { spend } from '../work';
import { tryBoth, tryOne } from './acceptance';
import { legPrice } from './climate';
import { here, there } from './edit';
import { estimate, priceOfLoading } from './estimate';
import { neighbourCount, stops } from './instance';
import { indexOf, isLocated, Route, routeOf } from './route';

// Small changes between two calls that lie near each other. Few are any good, so each is estimated first.

/** A call is moved past at most this many others of its run. */
const REACH = 6;
/** A neighbour is among the nearest so many, where that number is itself drawn. */
const FEWEST_NEIGHBOURS = 8;
const MORE_NEIGHBOURS = 42;
/** The odds of each kind of change between two runs. The rest swap up to two calls of each. */
const ASIDE_ODDS = 0.3;
const TAILS_ODDS = 0.04;
const HEADS_ODDS = 0.02;
const LONG_ODDS = 0.08;
/** Many changes within a run are taken, and making them is dear. So only this share is tried. */
const WITHIN_RUN = 0.25;
/** In ordinary legs: a price for the loads that no saving is likely to make up for. */
const HOPELESS = 3;

/** Tries one change that brings the call at index `i` beside a neighbour. */
export function exchange(a: Route, i: i32, leeway: f64): void {
  const stop = a.steps[i].what;
  const among = min(neighbourCount, FEWEST_NEIGHBOURS + below(MORE_NEIGHBOURS));
  const neighbour = stops[stop].near[below(among)];
  if (!isLocated(neighbour)) return;
  const b = routeOf[neighbour];
  const j = indexOf[neighbour];
  const endOfA = a.runEnd(i);
  const endOfB = b.runEnd(j);
  if (a === b && endOfA === endOfB) return reorder(a, i, j, leeway);
  if (!b.vehicle.mayServe[stop]) return;

  const gap = j - below(2);
  let roll = uniform();
  if ((roll -= ASIDE_ODDS) < 0) return swapAside(a, i, b, gap, leeway);
  if ((roll -= TAILS_ODDS) < 0) return swap(a, i - 1, endOfA, b, gap, endOfB, leeway);
  if ((roll -= HEADS_ODDS) < 0) return swap(a, a.runStart(i), i, b, b.runStart(gap), gap, leeway);
  if ((roll -= LONG_ODDS) < 0)
    return swap(a, i - 1, i + below(endOfA - i + 1), b, gap, gap + below(endOfB - gap + 1), leeway);
  const last = below(4) === 0 ? min(endOfA, i + 1) : i;
  swap(a, i - 1, last, b, gap, min(endOfB, gap + ((below(4) + 1) >> 1)), leeway);
}

/** Or-opt or 2-opt: the call at `i` comes to stand beside that at `j`. */
function reorder(route: Route, i: i32, j: i32, leeway: f64): void {
  if (uniform() > WITHIN_RUN) return;
  const before = min(i, j) - 1;
  const last = max(i, j);
  here.replace(route, before, last + 1);
  const kind = below(4);
  const length = kind === 1 ? 1 + below(last - before - 1) : 1;
  if (kind === 0) here.addReversed(route, before, last);
  else if (i < j) here.addAll(route, before + length, last).addAll(route, before, before + length);
  else here.addAll(route, last - length, last).addAll(route, before, last - length);
  const gap = route.steps[before];
  // Another order may make room for the pickups.
  if (estimate(here) - route.loadPrice[gap.day] * gap.overload < leeway) tryOne(here, leeway);
}

/** CROSS-exchange (Taillard et al. 1997): the calls between two gaps change places with others. */
function swap(a: Route, a0: i32, a1: i32, b: Route, b0: i32, b1: i32, leeway: f64): void {
  const loads = priceOfTrade(a, a0, a1, b, b0, b1);
  if (loads > leeway + HOPELESS * legPrice) return;
  spend(2);
  here.replace(a, a0, a1 + 1);
  there.replace(b, b0, b1 + 1);
  if (b1 - b0 > 1 && below(4) === 0) here.addReversed(b, b0, b1);
  else here.addAll(b, b0, b1);
  if (a1 - a0 > 1 && below(4) === 0) there.addReversed(a, a0, a1);
  else there.addAll(a, a0, a1);
  if (loads + estimate(here) + estimate(there) < leeway) tryBoth(leeway);
}

/** The call at `i` goes into the gap, and another call of that run takes its place: after Vidal's SWAP*. */
function swapAside(a: Route, i: i32, b: Route, gap: i32, leeway: f64): void {
  const first = max(b.runStart(gap), gap - REACH);
  const j = first + 1 + below(min(b.runEnd(gap), gap + REACH) - first);
  const loads = priceOfTrade(a, i - 1, i, b, j - 1, j);
  if (loads > leeway + HOPELESS * legPrice) return;
  here.replace(a, i - 1, i + 1).addAll(b, j - 1, j);
  const price = loads + estimate(here);
  if (j > gap)
    there
      .replace(b, gap, j + 1)
      .addAll(a, i - 1, i)
      .addAll(b, gap, j - 1);
  else
    there
      .replace(b, j - 1, gap + 1)
      .addAll(b, j, gap)
      .addAll(a, i - 1, i);
  if (price + estimate(there) < leeway) tryBoth(leeway);
}

/** For the loads, if the goods between two gaps of each route change places. */
// @inline
function priceOfTrade(a: Route, a0: i32, a1: i32, b: Route, b0: i32, b1: i32): f64 {
  const delivered = f64x2.sub(
    f64x2.sub(b.steps[b1].delivered, b.steps[b0].delivered),
    f64x2.sub(a.steps[a1].delivered, a.steps[a0].delivered),
  );
  const picked = f64x2.sub(
    f64x2.sub(b.steps[b1].picked, b.steps[b0].picked),
    f64x2.sub(a.steps[a1].picked, a.steps[a0].picked),
  );
  return (
    priceOfLoading(a, a.steps[a0], delivered, picked) +
    priceOfLoading(b, b.steps[b0], f64x2.neg(delivered), f64x2.neg(picked))
  );
}
