import { lossAt } from './curves';
import { excessOfLoads, excessOfMinutes, scaled } from './excess';
import { eveningOf, kmBetween, MINUTES_PER_DAY, minutesBetween, NONE, stops } from './instance';
import { END, LATE, NIGHT_OUT, OVERLOADED, RELOAD, Route, START, Step } from './route';
import { waitAt } from './windows';

// What src/model/journey.ts and its rules do, for the rules that this kernel takes.

/** Absorbs rounding, as in src/model. */
const TOLERANCE = 1e-7;

export function setOut(route: Route, step: Step): void {
  memory.fill(changetype<usize>(step), 0, offsetof<Step>());
  step.what = START;
  step.place = route.depot;
  step.ready = step.arrival = step.departure = route.vehicle.morning;
}

/** Makes `step` a call after `last`. */
export function call(route: Route, last: Step, step: Step, index: i32, share: f64): void {
  const stop = stops[index];
  step.what = index;
  step.share = share;
  const late = arrive(route, last, step, index, stop.service);
  const delivery = scaled(stop.delivery, share);
  step.delivered = f64x2.add(last.delivered, delivery);
  step.picked = f64x2.add(last.picked, scaled(stop.pickup, share));
  step.most = f64x2.pmax(f64x2.add(last.most, delivery), step.picked);
  step.calls++;
  // A call that overloads by itself would only hide that the stop needs one more.
  const fits = !v128.any_true(f64x2.gt(delivery, route.vehicle.capacity));
  step.price +=
    fits && route.vehicle.mayServe[index] ? share * lossAt(stop, step.arrival) : Infinity;
  if (late > 0) chargeMinutes(route, step, late);
}

/** Makes `step` a pause after `last`, which `isDone` if no call comes later. */
export function pause(route: Route, last: Step, step: Step, what: i32, isDone: bool): void {
  const vehicle = route.vehicle;
  const sleepsOut =
    what === NIGHT_OUT && maySleepAt(route, last.what) && !(isDone && route.end === NONE);
  const goesHome = what === END || (isDone && !sleepsOut && !route.isRound);
  let place = sleepsOut ? last.place : goesHome ? route.end : route.depot;
  if (place === NONE || (goesHome && last.calls === 0)) place = last.place;
  step.what = what;
  step.share = 0;
  if (place === last.place) stay(last, step);
  else arrive(route, last, step, place, what === RELOAD ? vehicle.reloadMinutes : 0);

  if (sleepsOut) {
    step.delivered = last.delivered;
    step.picked = last.picked;
    step.most = last.most;
  } else endTrip(route, last, step);
  if (what === RELOAD) return;

  if (goesHome && place !== last.place) step.price += vehicle.returnRate * step.arrival;
  endDay(route, last, step, goesHome && !vehicle.returns ? last.departure : step.departure);
  if (what === END) return;
  step.day++;
  step.breaksTaken = 0;
  step.departure = vehicle.morning + step.day * MINUTES_PER_DAY;
}

// @inline
export function maySleepAt(route: Route, what: i32): bool {
  return what >= 0 && route.vehicle.sleepsAtStops && stops[what].mayHost;
}

// @inline
function stay(last: Step, step: Step): void {
  step.place = last.place;
  step.ready = step.arrival = step.departure = last.departure;
  step.kmSinceDepot = last.kmSinceDepot;
  step.toll = 0;
  step.day = last.day;
  step.breaksTaken = last.breaksTaken;
  step.excess = 0;
  step.calls = last.calls;
  step.faults = last.faults;
  step.price = last.price;
  step.rested = last.rested;
}

/** Drives to a place, takes the breaks that cannot wait, and stays. Returns the minutes by which it is late. */
// @inline
function arrive(route: Route, last: Step, step: Step, place: i32, service: f64): f64 {
  const vehicle = route.vehicle;
  const day = last.day;
  const evening = eveningOf(vehicle, day);
  const isCall = step.what >= 0;
  const driven = last.departure + minutesBetween(vehicle, last.place, place);
  let ready = driven;
  let wait = isCall ? waitAt(stops[place], ready, day, evening) : 0;
  let taken = last.breaksTaken;
  for (let free = last.departure; taken < vehicle.breakCount; taken++) {
    const offset = day * MINUTES_PER_DAY;
    const minutes = vehicle.breaks[3 * taken];
    const begins = greater(free, vehicle.breaks[3 * taken + 1] + offset);
    const readyAfter = greater(ready, begins) + minutes;
    const start = ready + greater(wait, 0);
    const canWait = start + service <= vehicle.breaks[3 * taken + 2] + offset + TOLERANCE;
    if (canWait && readyAfter > start + TOLERANCE) break;
    free = begins + minutes;
    ready = readyAfter;
    if (isCall) wait = waitAt(stops[place], ready, day, evening);
  }
  const km = kmBetween(vehicle, last.place, place);
  step.place = place;
  step.ready = ready;
  step.arrival = ready + greater(wait, 0);
  step.departure = step.arrival + service;
  step.kmSinceDepot = last.kmSinceDepot + km;
  step.toll = vehicle.perKm * km;
  step.day = day;
  step.breaksTaken = taken;
  step.excess = 0;
  step.calls = last.calls;
  step.faults = last.faults;
  step.price = ready < Infinity ? last.price + step.toll : Infinity;
  step.rested = last.rested + (ready - driven);
  return -wait;
}

// @inline
function endTrip(route: Route, last: Step, step: Step): void {
  const vehicle = route.vehicle;
  const overload = excessOfLoads(f64x2.sub(last.most, vehicle.capacity));
  if (overload > 0) {
    step.price += route.loadPrice[step.day] * overload;
    step.excess |= OVERLOADED;
    step.faults++;
  }
  const beyond = step.kmSinceDepot - vehicle.range;
  if (beyond > 0) chargeMinutes(route, step, beyond * vehicle.pace);
  step.kmSinceDepot = 0;
  step.delivered = step.picked = step.most = f64x2.splat(0);
}

// @inline
function endDay(route: Route, last: Step, step: Step, workEnds: f64): void {
  const vehicle = route.vehicle;
  const morning = vehicle.morning + step.day * MINUTES_PER_DAY;
  step.price += vehicle.perMinute * (step.departure - morning);
  let overtime = workEnds - eveningOf(vehicle, step.day);
  if (last.what >= 0) overtime = greater(overtime, last.departure - vehicle.shift);
  if (overtime > 0) chargeMinutes(route, step, overtime);
}

function chargeMinutes(route: Route, step: Step, minutes: f64): void {
  step.price += route.latePrice[step.day] * excessOfMinutes(minutes);
  step.excess |= LATE;
  step.faults++;
}

/** Quicker than `max`, which must look out for NaN. */
// @inline
export function greater(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

// @inline
export function lesser(a: f64, b: f64): f64 {
  return a < b ? a : b;
}
