import { allocate, Ints } from '../memory';
import {
  demand,
  dueBy,
  isTimed,
  lengths,
  longestRoute,
  MAX_PLACES,
  MAX_VEHICLES,
  opensAt,
  service,
  travel,
  weightAt,
} from './instance';
import { assign, edit, isEdited, originals, routes, vehicleCount } from './plan';
import { drive, Route, TIME_DOUBT } from './route';
import { spend } from '../work';

// A move proposes routes as lists of segments of the present ones. Prefix sums price a proposal in
// O(1), as if nobody waited, the same stops expired, and travel were the same both ways. That is a
// filter: `drive` decides.

export const positionOf = changetype<Ints>(memory.data(MAX_PLACES * 4));

/** Sums over a route, up to and including one position. */
@unmanaged
class Sums {
  arrival: f64;
  length: f64;
  load: f64;
  weight: f64;
  /** Of weight × arrival. */
  loss: f64;
}

const sumsOf = changetype<Ints>(memory.data(MAX_VEHICLES * 4));

export function allocateSums(): void {
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++)
    sumsOf[vehicle] = <i32>allocate((longestRoute + 2) * offsetof<Sums>());
}

// @inline
function sumsAt(vehicle: i32, position: i32): Sums {
  return changetype<Sums>(sumsOf[vehicle] + position * offsetof<Sums>());
}

/** To be called for each route that a step has changed for good. */
export function sumUp(route: Route): void {
  const places = route.places;
  let before = sumsAt(route.vehicle, 0);
  before.arrival = route.type.leavesAt;
  for (let at = 1; at <= route.size + 1; at++) {
    const place = places[at];
    const sums = sumsAt(route.vehicle, at);
    sums.arrival =
      before.arrival + (service[places[at - 1]] + route.type.pace * route.legs[at - 1]);
    sums.length = before.length + lengths.between(places[at - 1], place);
    sums.load = before.load + demand[place];
    const weight = weightAt(place, isTimed ? route.arrivals[at - 1] : sums.arrival);
    sums.weight = before.weight + weight;
    sums.loss = before.loss + weight * sums.arrival;
    positionOf[place] = at;
    before = sums;
  }
  spend(2 * route.size);
}

/** A present route's cost, as a proposal for the same route would be priced. */
// @inline
export function roughCost(route: Route): f64 {
  const type = route.type;
  const end = sumsAt(route.vehicle, route.size + 1);
  const cost = type.lengthPrice * end.length + end.loss + type.endWeight * end.arrival;
  return route.size ? type.fixedCost + cost : 0;
}

const MOST_SEGMENTS = 4;

@unmanaged
export class Proposal {
  vehicle: i32;
  count: i32;
  /** Set by `price`. */
  overload: f64;
  /** Each segment's vehicle and its first and last position. It is reversed if first > last. */
  segments: Ints;

  @inline begin(vehicle: i32): Proposal {
    this.vehicle = vehicle;
    this.count = 0;
    return this;
  }

  /** Adds the stops from position `low` to `high`, if there are any. */
  @inline add(route: Route, low: i32, high: i32, isReversed: bool = false): Proposal {
    const at = 3 * this.count;
    this.segments[at] = route.vehicle;
    this.segments[at + 1] = select(high, low, isReversed);
    this.segments[at + 2] = select(low, high, isReversed);
    this.count += i32(low <= high);
    return this;
  }
}

export function newProposal(): Proposal {
  const proposal = changetype<Proposal>(allocate(offsetof<Proposal>()));
  proposal.segments = changetype<Ints>(allocate(3 * MOST_SEGMENTS * 4));
  return proposal;
}

/** The rough cost, without overload. Infinity if it is too long, or plainly late. */
export function price(proposal: Proposal): f64 {
  const type = routes[proposal.vehicle].type;
  let place = type.start;
  let clock = type.leavesAt;
  /** The time with those waits that are known. */
  let realClock = clock;
  let length = 0.0;
  let load = 0.0;
  let loss = 0.0;
  let size = 0;
  for (let i = 0; i < 3 * proposal.count; i += 3) {
    const route = routes[proposal.segments[i]];
    const first = proposal.segments[i + 1];
    const last = proposal.segments[i + 2];
    const low = sumsAt(route.vehicle, min(first, last));
    const high = sumsAt(route.vehicle, max(first, last));
    const before = changetype<Sums>(changetype<usize>(low) - offsetof<Sums>());
    const entry = route.places[first];
    const leg = type.pace * travel.between(place, entry);
    const duration = high.arrival - low.arrival + service[route.places[max(first, last)]];
    const ownWeight = high.weight - before.weight;
    const ownLoss = high.loss - before.loss;
    clock += leg;
    loss +=
      first <= last
        ? (clock - low.arrival) * ownWeight + ownLoss
        : (clock + high.arrival) * ownWeight - ownLoss;
    clock += duration;
    length += lengths.between(place, entry) + high.length - low.length;
    load += high.load - before.load;
    size += abs(last - first) + 1;
    place = route.places[last];
    if (!isTimed) continue;

    const isAlike = route.type === type && first <= last;
    const due = isAlike && last === route.size ? <f64>route.deadlines[first - 1] : dueBy[entry];
    realClock = max(realClock + leg, opensAt[entry]);
    if (realClock * (1 - TIME_DOUBT) > due) return Infinity;
    realClock = max(realClock + duration, opensAt[place] + service[place]);
    if (realClock * (1 - TIME_DOUBT) > dueBy[place] + service[place]) return Infinity;
    if (isAlike && i === 0 && first === 1) realClock = route.departures[last];
  }
  spend(4 + 4 * proposal.count);
  proposal.overload = max(0, load - type.capacity);
  if (size === 0) return 0;
  if (size > longestRoute) return Infinity;
  clock += type.pace * travel.between(place, type.end);
  length += lengths.between(place, type.end);
  return type.fixedCost + type.lengthPrice * length + loss + type.endWeight * clock;
}

/** Makes the proposed route. Segments are read from the routes as they were before the step. */
export function adopt(proposal: Proposal): void {
  const route = edit(proposal.vehicle);
  let size = 0;
  for (let i = 0; i < 3 * proposal.count; i += 3) {
    const source = proposal.segments[i];
    const places = (isEdited[source] ? originals[source] : routes[source]).places;
    const first = proposal.segments[i + 1];
    const last = proposal.segments[i + 2];
    const stride = first <= last ? 1 : -1;
    for (let at = first; at !== last + stride; at += stride) {
      route.places[++size] = places[at];
      if (source !== route.vehicle) assign(places[at], route.vehicle);
    }
  }
  route.size = size;
  drive(route);
}
