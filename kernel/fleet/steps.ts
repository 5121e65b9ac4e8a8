import { below, uniform } from '../random';
import { absentCount } from './absent';
import { costChange, costLimit, drawAllowance, settleByCost } from './acceptance';
import { first, proposeAround, proposeSwap, second } from './exchanges';
import { insert } from './insertion';
import { FORBIDDEN, overloadPrice } from './overload';
import { idle, idleCount, routes, undoEdits } from './plan';
import { insertAnywhere, insertNearby, randomOrder, sortRemoved } from './recreate';
import { clearRemoved, removed, removedCount, removeStrings } from './ruin';
import { adopt, price, roughCost } from './segments';
import { spend } from '../work';

// The usual steps of annealing. Each ends by accepting or undoing its edits.

/** The share of steps that try every route, and not only those nearby. */
const FAR_SHARE = 0.05;
/** The share of exchanges spoilt only by overload that are followed by a ruin, to repair it. */
const REPAIR_SHARE = 0.15;

/** Ruins and recreates around a stop, in a plan that leaves nothing out. */
export function ruinAndRecreate(seed: i32): void {
  clearRemoved();
  removeStrings(seed);
  recreateAll(drawAllowance(), false);
}

/** Puts every removed stop back, and gives up as soon as that has cost too much. */
export function recreateAll(allowance: f64, opensRoute: bool): void {
  sortRemoved(randomOrder());
  let next = 0;
  if (opensRoute) insert(removed[next++], idle[below(idleCount)], 0);
  let left = costLimit(allowance) - costChange();
  const looksFar = uniform() < FAR_SHARE;
  for (; next < removedCount; next++) {
    const stop = removed[next];
    left -= looksFar ? insertAnywhere(stop, left, true) : insertNearby(stop, left);
    if (left === -Infinity) return undoEdits();
  }
  settleByCost(allowance, false);
}

export function exchangeSegments(seed: i32): void {
  tryProposal(proposeAround(seed), seed);
}

/** Only in a plan that leaves nothing out. */
export function swapStops(stop: i32, other: i32): void {
  tryProposal(proposeSwap(stop, other), stop);
}

/** `count` routes have been proposed, around `seed`. */
function tryProposal(count: i32, seed: i32): void {
  spend(6);
  if (count === 0) return;
  let change = price(first) - roughCost(routes[first.vehicle]);
  if (change === Infinity) return;
  let overload = first.overload - routes[first.vehicle].overload;
  if (count === 2) {
    change += price(second) - roughCost(routes[second.vehicle]);
    overload += second.overload - routes[second.vehicle].overload;
  }
  const allowance = drawAllowance();
  const limit = costLimit(allowance);
  const isAffordable = change + overloadPrice * overload < limit;
  if (!isAffordable) {
    const isWorthRepair = change < limit && uniform() < REPAIR_SHARE;
    if (!isWorthRepair || overloadPrice === FORBIDDEN || absentCount > 0) return;
  }
  adopt(first);
  if (count === 2) adopt(second);
  if (isAffordable) return settleByCost(allowance, false);
  clearRemoved();
  removeStrings(seed);
  recreateAll(allowance, false);
}
