import { absentCount, listAbsent } from './absent';
import { setStrictness } from './acceptance';
import { ANY_PRICE, FORBIDDEN, priceOverload } from './overload';
import { keepEdits, routes, vehicleCount } from './plan';
import { takeStock } from './record';
import { insertAnywhere, Order, sortRemoved } from './recreate';
import { drive, firstLate, isOnTime } from './route';
import { clearRemoved, removed, removedCount, removeSpan, retryAll } from './ruin';

/** Drops the stops that break a rule, and adds every stop that fits. */
export function repair(shuffles: bool): void {
  priceOverload(FORBIDDEN);
  refill(shuffles ? Order.Random : Order.Foremost, false);
}

/** The same, but routes may be overloaded at a price, if every stop is then served. */
export function complete(strictness: f64): void {
  setStrictness(strictness);
  refill(Order.Random, true);
  if (absentCount > 0) repair(true);
}

function refill(order: Order, mayOverload: bool): void {
  dropBreaches(mayOverload);
  listAbsent();
  retryAll();
  sortRemoved(order);
  for (let i = 0; i < removedCount; i++) insertAnywhere(removed[i], ANY_PRICE, false);
  dropBreaches(mayOverload);
  takeStock();
}

function dropBreaches(mayOverload: bool): void {
  clearRemoved();
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    if (routes[vehicle].isStale) drive(routes[vehicle]);
    while (!mayOverload && routes[vehicle].overload > 0)
      removeSpan(vehicle, routes[vehicle].size, 1, 0, 0);
    while (!isOnTime(routes[vehicle]))
      removeSpan(vehicle, max(1, firstLate(routes[vehicle])), 1, 0, 0);
  }
  keepEdits();
}
