import { uniform } from '../random';
import { absences } from './absent';
import { drawAllowance, editsAreOnTime, priorityLimit, settleByCost } from './acceptance';
import { changeVehicle, moveIdleVehicle } from './fleet-changes';
import { priority } from './instance';
import { ANY_PRICE } from './overload';
import { NO_VEHICLE, undoEdits, vehicleOf } from './plan';
import { accept, ROUNDING } from './record';
import { insertAnywhere, insertNearby, Order, randomOrder, sortRemoved } from './recreate';
import {
  clearRemoved,
  removed,
  removedCount,
  removeOverloads,
  removeStrings,
  retriedCount,
  retryNear,
} from './ruin';

/** The shares of steps that change a vehicle, and that first put back the stops that count the most. */
const VEHICLE_CHANGE_SHARE = 0.05;
const BY_VALUE_SHARE = 0.2;
/** The share of stops with no room nearby for which every route is tried. */
const FAR_RETRY_SHARE = 0.25;

/**
 * Ruins and recreates around a stop, in a plan that leaves stops out. When `packing`, it prefers to
 * leave out stops that were seldom left out before, as in SISR's fleet minimisation.
 */
export function refit(seed: i32, packing: bool): void {
  const allowance = drawAllowance();
  if (uniform() < VEHICLE_CHANGE_SHARE) moveIdleVehicle();
  clearRemoved();
  retryNear(seed);
  const values = packing ? absences : priority;
  let lost = 0.0;
  let count = -retriedCount;
  for (let i = 0; i < retriedCount; i++) lost -= values[removed[i]];
  const rounding = -ROUNDING * lost;
  const vehicle = vehicleOf[seed];
  if (vehicle !== NO_VEHICLE && uniform() < VEHICLE_CHANGE_SHARE && changeVehicle(vehicle))
    removeOverloads();
  removeStrings(seed);
  sortRemoved(
    uniform() > BY_VALUE_SHARE ? randomOrder() : packing ? Order.Hardest : Order.Foremost,
  );

  const limit = packing ? 0 : priorityLimit(allowance) + rounding;
  for (let i = 0; i < removedCount; i++) {
    const stop = removed[i];
    if (insertNearby(stop, ANY_PRICE) < Infinity) continue;
    if (uniform() < FAR_RETRY_SHARE && insertAnywhere(stop, ANY_PRICE, false) < Infinity) continue;
    lost += values[stop];
    count++;
    if (lost > limit && !(packing && count < 0)) return undoEdits();
  }
  if (abs(lost) <= rounding && count === 0) settleByCost(allowance, true);
  else if ((abs(lost) > rounding || count < 0) && editsAreOnTime()) accept(true);
  else undoEdits();
}
