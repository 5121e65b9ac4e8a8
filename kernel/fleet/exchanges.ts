import { below, uniform } from '../random';
import { near, neighbourCount, NEIGHBOURS } from './instance';
import { NO_VEHICLE, routes, vehicleOf } from './plan';
import { Route } from './route';
import { newProposal, positionOf } from './segments';

// Moves of long segments, which removing and inserting single stops would hardly ever find. Each
// makes a stop adjacent to one of its neighbours.

/** A stop is joined to one of this many neighbours. */
const PARTNERS = 8;
/** Of the moves within a route, and of those between two. */
const TWO_OPT_SHARE = 0.4;
const TAILS_SHARE = 0.4;
const HEADS_SHARE = 0.2;
const REVERSED_CROSS_SHARE = 0.3;
const MEETING_TRIES = 3;

export const first = newProposal();
export const second = newProposal();

/** Fills in `first`, and `second` if two routes change. Returns how many do, or 0 for no move. */
export function proposeAround(stop: i32): i32 {
  const other = randomNeighbour(stop);
  if (vehicleOf[stop] === NO_VEHICLE || vehicleOf[other] === NO_VEHICLE) return 0;
  const a = routes[vehicleOf[stop]];
  const b = routes[vehicleOf[other]];
  const i = positionOf[stop];
  const j = positionOf[other];
  if (a === b) {
    if (abs(i - j) < 2) return 0;
    if (uniform() < TWO_OPT_SHARE) twoOpt(a, min(i, j), max(i, j));
    else orOpt(a, i, j);
    return 1;
  }
  const draw = uniform();
  if (draw < TAILS_SHARE) twoOptStar(a, i, b, j);
  else if (draw < TAILS_SHARE + HEADS_SHARE) reversedTwoOptStar(a, i, b, j);
  else crossExchange(a, i, b, j);
  return 2;
}

// @inline
export function randomNeighbour(stop: i32): i32 {
  return neighbourCount ? near[stop * NEIGHBOURS + below(min(PARTNERS, neighbourCount))] : stop;
}

/** Reverses the stops between two positions, with one of those two. */
function twoOpt(route: Route, low: i32, high: i32): void {
  const shift = below(2);
  first
    .begin(route.vehicle)
    .add(route, 1, low - shift)
    .add(route, low + 1 - shift, high - shift, true)
    .add(route, high + 1 - shift, route.size);
}

/** Moves a segment that begins or ends at position `j` to just after position `i`. */
function orOpt(route: Route, i: i32, j: i32): void {
  const isReversed = below(2) === 0;
  const low = isReversed ? j - below(j > i ? j - i : j) : j;
  const high = isReversed ? j : j + below(j > i ? route.size - j + 1 : i - j);
  first.begin(route.vehicle);
  if (i < j) {
    first
      .add(route, 1, i)
      .add(route, low, high, isReversed)
      .add(route, i + 1, low - 1);
    first.add(route, high + 1, route.size);
  } else {
    first
      .add(route, 1, low - 1)
      .add(route, high + 1, i)
      .add(route, low, high, isReversed);
    first.add(route, i + 1, route.size);
  }
}

/** Swaps the tails of two routes. */
function twoOptStar(a: Route, i: i32, b: Route, j: i32): void {
  first.begin(a.vehicle).add(a, 1, i).add(b, j, b.size);
  second
    .begin(b.vehicle)
    .add(b, 1, j - 1)
    .add(a, i + 1, a.size);
}

/** Joins head to head and tail to tail. */
function reversedTwoOptStar(a: Route, i: i32, b: Route, j: i32): void {
  const shift = below(2);
  first
    .begin(a.vehicle)
    .add(a, 1, i - shift)
    .add(b, 1, j - shift, true);
  second
    .begin(b.vehicle)
    .add(a, i + 1 - shift, a.size, true)
    .add(b, j + 1 - shift, b.size);
}

/** Swaps a segment of `b` for one after position `i` of `a`, which ends where the routes meet again. */
function crossExchange(a: Route, i: i32, b: Route, j: i32): void {
  const isReversed = uniform() < REVERSED_CROSS_SHARE;
  const far = isReversed ? j - below(j) : j + below(b.size - j + 1);
  const low = min(j, far);
  const high = max(j, far);
  let resume = i + 1;
  for (let tries = 0; tries < MEETING_TRIES; tries++) {
    const meeting = randomNeighbour(b.places[far]);
    if (vehicleOf[meeting] !== a.vehicle || positionOf[meeting] <= i) continue;
    resume = positionOf[meeting];
    break;
  }
  first.begin(a.vehicle).add(a, 1, i).add(b, low, high, isReversed).add(a, resume, a.size);
  second
    .begin(b.vehicle)
    .add(b, 1, low - 1)
    .add(a, i + 1, resume - 1, isReversed);
  second.add(b, high + 1, b.size);
}

/** Swaps two stops of different routes, however far apart they are. Returns as `proposeAround` does. */
export function proposeSwap(stop: i32, other: i32): i32 {
  const a = routes[vehicleOf[stop]];
  const b = routes[vehicleOf[other]];
  if (a === b) return 0;
  const i = positionOf[stop];
  const j = positionOf[other];
  first
    .begin(a.vehicle)
    .add(a, 1, i - 1)
    .add(b, j, j)
    .add(a, i + 1, a.size);
  second
    .begin(b.vehicle)
    .add(b, 1, j - 1)
    .add(a, i, i)
    .add(b, j + 1, b.size);
  return 2;
}

/** Gives each of two vehicles the other's stops. */
export function proposeVehicleSwap(a: Route, b: Route): void {
  first.begin(a.vehicle).add(b, 1, b.size);
  second.begin(b.vehicle).add(a, 1, a.size);
}
