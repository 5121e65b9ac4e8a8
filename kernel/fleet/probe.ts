import { first, proposeAround, second } from './exchanges';
import { ANY_PRICE, FORBIDDEN, priceOverload } from './overload';
import { routes } from './plan';
import { insertAnywhere } from './recreate';
import { adopt, price, roughCost } from './segments';

// For tests: each makes one move, whatever it costs, and returns the change that it had predicted.

/** Infinity if the stop, which must be left out, fits nowhere. */
export function probeInsertion(stop: i32): f64 {
  priceOverload(FORBIDDEN);
  return insertAnywhere(stop, ANY_PRICE, false);
}

/** Infinity if there was no move to make. */
export function probeExchange(stop: i32): f64 {
  const count = proposeAround(stop);
  if (count === 0) return Infinity;
  let change = price(first) - roughCost(routes[first.vehicle]);
  if (count === 2) change += price(second) - roughCost(routes[second.vehicle]);
  if (change === Infinity) return change;
  adopt(first);
  if (count === 2) adopt(second);
  return change;
}
