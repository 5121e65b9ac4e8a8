import { drawExponential } from '../exponential';
import { demand, isTimePriced, priority, stopCount } from './instance';
import { priceTies } from './insertion';
import { ANY_PRICE, penalisedCost, priceOverload } from './overload';
import {
  edited,
  editedCount,
  NO_VEHICLE,
  originals,
  routes,
  undoEdits,
  vehicleCount,
  vehicleOf,
} from './plan';
import { accept, ROUNDING, totalCost } from './record';
import { drive, isOnTime } from './route';
import { positionOf } from './segments';

// Annealing by rank: the first of priority left out, cost and km that a step changes decides.

/** What an ordinary leg between stops costs, and its km: the units of heat. */
let legCost = 0.0;
let legKm = 0.0;
let meanPriority = 0.0;
let meanDemand = 0.0;
/** What a unit of travel costs on such a leg. */
let travelPrice = 0.0;
let heat = 0.0;

/** A price in single precision may be wrong by this share of `legCost`. */
const PRICE_DOUBT = 1e-4;
/** Small enough to decide only between gaps that cost the same. */
const TIE_SHARE = 1e-6;
/** The share of the heat that follows the cost of legs where a step is taken. */
const LOCAL_HEAT = 0.4;
/** Leaving out more is accepted at this share of the heat. */
const ABSENCE_HEAT = 0.2;

/** Takes the units of heat from the present plan. */
export function measureLegs(): void {
  let cost = 0.0;
  let km = 0.0;
  let length = 0.0;
  let count = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = routes[vehicle];
    const type = route.type;
    // The legs from and to a far depot say nothing of how much a small change costs.
    for (let gap = route.size === 1 ? 0 : 1; gap < route.size; gap++) {
      const leg = <f64>route.legs[gap];
      cost += leg * (type.lengthPrice + (isTimePriced ? type.pace * route.heldUp[gap] : 0));
      km += leg * type.kmPerLength;
      length += leg;
      count++;
    }
  }
  legCost = cost > 0 ? cost / count : totalCost > 0 ? totalCost / stopCount : 1;
  legKm = km / max(1, count);
  travelPrice = length > 0 ? (legCost * count) / length : 1;
  priceTies(TIE_SHARE * travelPrice);
  meanPriority = meanDemand = 0;
  for (let stop = 0; stop < stopCount; stop++) {
    meanPriority += priority[stop] / stopCount;
    meanDemand += demand[stop] / stopCount;
  }
}

/** The price of overloading by a mean stop's demand, in ordinary legs. */
export function setStrictness(legs: f64): void {
  priceOverload(min(ANY_PRICE, (legs * legCost) / meanDemand));
}

/** The worsening that is typically accepted, in ordinary legs. */
export function setHeat(legs: f64): void {
  heat = legs;
}

/** Legs early on a route cost the most. With one heat for all, they would freeze long before the rest. */
export function setHeatAt(stop: i32, legs: f64): void {
  heat = legs;
  if (!isTimePriced || vehicleOf[stop] === NO_VEHICLE) return;
  const route = routes[vehicleOf[stop]];
  const price = route.type.lengthPrice + route.type.pace * route.heldUp[positionOf[stop] - 1];
  heat *= 1 - LOCAL_HEAT + (LOCAL_HEAT * price) / travelPrice;
}

/** How much worse one step may make the plan, in ordinary legs. */
// @inline
export function drawAllowance(): f64 {
  return heat * drawExponential();
}

/** A step whose estimate of its change in cost is above this need not be finished. */
// @inline
export function costLimit(allowance: f64): f64 {
  return (allowance + PRICE_DOUBT) * legCost;
}

// @inline
export function priorityLimit(allowance: f64): f64 {
  return ABSENCE_HEAT * allowance * meanPriority;
}

/** The step's change in penalised cost so far. No edited route may be stale. */
export function costChange(): f64 {
  let change = 0.0;
  for (let i = 0; i < editedCount; i++)
    change += penalisedCost(routes[edited[i]]) - penalisedCost(originals[edited[i]]);
  return change;
}

/** Drives the edited routes, and says whether they keep every limit of time. */
export function editsAreOnTime(): bool {
  for (let i = 0; i < editedCount; i++) {
    const route = routes[edited[i]];
    if (route.isStale) drive(route);
    if (!isOnTime(route)) return false;
  }
  return true;
}

/** Ends a step that leaves out as much as before. */
export function settleByCost(allowance: f64, changesAbsent: bool): void {
  if (editsAreOnTime() && isAcceptable(allowance, changesAbsent)) accept(changesAbsent);
  else undoEdits();
}

// @inline
function isAcceptable(allowance: f64, changesAbsent: bool): bool {
  const change = costChange();
  if (abs(change) > ROUNDING * legCost) return change < allowance * legCost;
  let km = 0.0;
  for (let i = 0; i < editedCount; i++) km += routes[edited[i]].km - originals[edited[i]].km;
  // Many steps put every stop back where it was, and undoing is quicker than accepting.
  return km <= allowance * legKm && (km !== 0 || changesAbsent || movesAnyStop());
}

function movesAnyStop(): bool {
  for (let i = 0; i < editedCount; i++) {
    const route = routes[edited[i]];
    const original = originals[edited[i]];
    if (route.size !== original.size || route.load !== original.load) return true;
    if (route.type !== original.type || route.places[1] !== original.places[1]) return true;
  }
  return false;
}
