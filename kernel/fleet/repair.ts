import { listAbsent } from './absent';
import { ANY_PRICE, FORBIDDEN, priceOverload } from './overload';
import { keepEdits, routes, vehicleCount } from './plan';
import { takeStock } from './record';
import { insertAnywhere, Order, sortRemoved } from './recreate';
import { drive, firstLate, isOnTime } from './route';
import { clearRemoved, removed, removedCount, removeSpan, retryAll } from './ruin';

/** Drops the stops that break a rule, and adds every stop that fits. */
export function repair(shuffles: bool): void {
  priceOverload(FORBIDDEN);
  dropBreaches();
  listAbsent();
  retryAll();
  sortRemoved(shuffles ? Order.Random : Order.Foremost);
  for (let i = 0; i < removedCount; i++) insertAnywhere(removed[i], ANY_PRICE, false);
  dropBreaches();
  takeStock();
}

function dropBreaches(): void {
  clearRemoved();
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    if (routes[vehicle].isStale) drive(routes[vehicle]);
    while (routes[vehicle].overload > 0) removeSpan(vehicle, routes[vehicle].size, 1, 0, 0);
    while (!isOnTime(routes[vehicle]))
      removeSpan(vehicle, max(1, firstLate(routes[vehicle])), 1, 0, 0);
  }
  keepEdits();
}
