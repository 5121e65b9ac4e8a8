import { NIGHT_AT_DEPOT, NIGHT_HERE, NONE, SMALLEST_SPLIT } from '../../../model/problem';
import type { Draft } from './draft';
import { Parcel } from './loads';
import { Proposal } from './proposal';
import { isNight, type FleetRoute } from './route';

// What a move leaves broken is put right by taking calls off. Recreating then finds them other places.

/** Drives a changed route, and takes steps off it until it keeps the rules. */
export function repair(draft: Draft, route: FleetRoute): void {
  for (let fault = draft.drive(route); fault > 0; fault = draft.drive(route)) {
    const hasNoBed =
      fault <= route.size &&
      route.step[fault] === NIGHT_HERE &&
      !route.maySleepAt(route.place[fault - 1]);
    if (hasNoBed) {
      route.splice(fault - 1, 1, 1);
      route.step[fault] = NIGHT_AT_DEPOT;
    } else draft.remove(route, culpritOf(route, fault));
  }
}

/** The index of the step to take off for a fault. A depot that is too far is the fault of the step before. */
function culpritOf(route: FleetRoute, fault: number): number {
  const { vehicle, context } = route;
  if (fault > route.size) return route.size;
  if (fault === 1 || route.isStop(fault)) return fault;
  const isWanted = isNight(route.step[fault])
    ? vehicle.hours !== null && route.day[fault - 1] + 1 < context.problem.days
    : vehicle.reload !== null && vehicle.range < Infinity;
  return isWanted && route.depot !== NONE ? fault - 1 : fault;
}

/** Takes the last calls off the touched routes whose depots are overdrawn, where excess is forbidden. */
export function repairStock(draft: Draft): void {
  const { stock, context } = draft;
  if (!stock.isLimited || draft.excessPrice < Infinity) return;
  for (const route of draft.touched) {
    for (let good = stock.overdrawnBy(route); good !== NONE; good = stock.overdrawnBy(route)) {
      const { demand } = context.problem.goods[good];
      let index = route.size;
      while (!route.isStop(index) || demand[route.step[index]] === 0) index--;
      draft.remove(route, index);
      repair(draft, route);
    }
  }
}

/** Takes off every stop that is not at the place it is pinned to. Returns whether there was any. */
export function repairPins(draft: Draft, route: FleetRoute): boolean {
  const { pinPosition } = draft.context.problem;
  for (let i = 1; i <= route.size; i++) {
    const position = route.isStop(i) ? pinPosition[route.step[i]] : NONE;
    if (position === NONE || position === route.served[i - 1]) continue;
    draft.remove(route, i);
    repair(draft, route);
    repairPins(draft, route);
    return true;
  }
  return false;
}

/** Cuts down a splittable call of each overloaded trip, so that the trip fits. */
export function shed(draft: Draft, route: FleetRoute): void {
  const { context } = draft;
  for (let i = 1; i <= route.size && route.excess > 0; i++) {
    const stop = route.step[i];
    if (route.tripExcess[i] === 0 || !route.isStop(i) || !context.problem.splittable[stop])
      continue;
    const share = new Parcel(context).ofStop(stop, 1).partThatFits(route, i - 1, i, 0);
    if (share > SMALLEST_SPLIT && share < route.share[i])
      draft.attempt(new Proposal().replace(route, i - 1, i + 1).add(stop, share));
  }
}
