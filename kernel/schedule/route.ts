import { allocate, Floats, Ints, Refs } from '../memory';
import { dayCount, OWN_DEPOT, stopCount, Vehicle, vehicleCount, vehicles } from './instance';

// Pauses: the steps that are not calls. The host knows them too.
export const RELOAD = -1;
export const NIGHT_AT_DEPOT = -2;
/** A night at the last stop if that may host it, and otherwise at the depot. */
export const NIGHT_OUT = -3;
/** The first and the last step of every route. */
export const START = -4;
export const END = -5;

// @inline
export function isNight(what: i32): bool {
  return what === NIGHT_AT_DEPOT || what === NIGHT_OUT;
}

// The kinds of excess, as flags.
export const LATE = 1;
export const OVERLOADED = 2;

/** A step, and the vehicle after it. The gap of the same index follows it. */
@unmanaged
export class Step {
  /** Since it last loaded; `most` is the most on board at any point. */
  delivered: v128;
  picked: v128;
  most: v128;
  /** A stop or a pause. */
  what: i32;
  place: i32;
  share: f64;
  /** When it has driven here and taken the breaks on the way; when it begins; and when it can leave. */
  ready: f64;
  arrival: f64;
  departure: f64;
  kmSinceDepot: f64;
  /** Money for the km to here. */
  toll: f64;
  day: i32;
  breaksTaken: i32;
  /** The flags of the excess that this step is charged for. */
  excess: i32;

  // Sums from the start of the route.
  calls: i32;
  /** Steps with excess. */
  faults: i32;
  /** Loss, cost and the price of excess, without the fixed cost. */
  price: f64;
  rested: f64;

  // Worked out backward from those.
  /** What the trip that holds the gap could deliver and pick up besides, and its overload. */
  deliveryRoom: v128;
  pickupRoom: v128;
  overload: f64;
  /** How much later it could be ready without excess; negative where there is some. */
  slack: f64;
  /** Money for each minute by which it is ready later. */
  urgency: f64;
  /** The calls between the gap and the next pause. */
  callsAhead: i32;
}

export const STEP_BYTES: i32 = (offsetof<Step>() + 15) & ~15;

@unmanaged
export class Steps {
  @inline @operator('[]') get(index: i32): Step {
    return changetype<Step>(changetype<usize>(this) + index * STEP_BYTES);
  }
}

// @inline
export function copySteps(to: Step, from: Step, count: i32): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), count * STEP_BYTES);
}

/** One vehicle's steps. It has a night for each day but the last, whether it works or not. */
@unmanaged
export class Route {
  vehicle: Vehicle;
  depot: i32;
  steps: Steps;
  /** The index of its `END`. */
  last: i32;
  /** By day: money for each unit of excess. */
  latePrice: Floats;
  loadPrice: Floats;
  /** What it was before the ruin that is under way; `savedLast` is 0 if that has not touched it. */
  saved: Steps;
  savedLast: i32;

  @inline get end(): i32 {
    return this.vehicle.end === OWN_DEPOT ? this.depot : this.vehicle.end;
  }

  @inline get calls(): i32 {
    return this.steps[this.last].calls;
  }

  /** Whether its last working day ends like any other. */
  @inline get isRound(): bool {
    return this.end === this.depot && this.vehicle.returnRate === 0;
  }

  /** The first gap of the run, the calls between two pauses, that holds a gap. */
  @inline runStart(gap: i32): i32 {
    while (this.steps[gap].what >= 0) gap--;
    return gap;
  }

  /** The last gap of that run. */
  @inline runEnd(gap: i32): i32 {
    return gap + this.steps[gap].callsAhead;
  }
}

export let routes = changetype<Refs<Route>>(0);
/** No route has more steps than this. */
export let mostSteps = 0;
/** Where each stop was last put. A stop that is split has other calls, and this one may be gone. */
export let routeOf = changetype<Refs<Route>>(0);
export let indexOf = changetype<Ints>(0);

export function allocateSteps(): Steps {
  return changetype<Steps>(allocate(mostSteps * STEP_BYTES));
}

/** `prices` holds two for each day of each vehicle. */
export function defineRoutes(steps: i32, prices: usize): void {
  mostSteps = steps;
  routeOf = changetype<Refs<Route>>(allocate(stopCount * 4));
  indexOf = changetype<Ints>(allocate(stopCount * 4));
  routes = changetype<Refs<Route>>(allocate(vehicleCount * 4));
  for (let i = 0; i < vehicleCount; i++) {
    const route = (routes[i] = changetype<Route>(allocate(offsetof<Route>())));
    route.vehicle = vehicles[i];
    route.steps = allocateSteps();
    route.saved = allocateSteps();
    route.latePrice = changetype<Floats>(prices + 16 * i * dayCount);
    route.loadPrice = changetype<Floats>(prices + (16 * i + 8) * dayCount);
  }
}

/** Whether `routeOf` and `indexOf` give a call at the stop. */
// @inline
export function isLocated(stop: i32): bool {
  const route = routeOf[stop];
  const index = indexOf[stop];
  return changetype<usize>(route) !== 0 && index < route.last && route.steps[index].what === stop;
}

/** Notes where the route's calls are, from an index on. */
export function locate(route: Route, first: i32): void {
  for (let i = first; i < route.last; i++) {
    const stop = route.steps[i].what;
    if (stop < 0) continue;
    routeOf[stop] = route;
    indexOf[stop] = i;
  }
}
