import { Route } from './route';

// A full fleet can trade stops only by way of overloaded routes, so those are allowed at a price.

/** Dearer than anything else, yet 0 times it is 0. */
export const FORBIDDEN = 1e200;
/** A price that any gap beats, unless it is forbidden. */
export const ANY_PRICE = 1e100;

/** For each unit of load above a vehicle's capacity. */
export let overloadPrice = FORBIDDEN;

export function priceOverload(price: f64): void {
  overloadPrice = price;
}

/** What the search takes a route to cost. */
// @inline
export function penalisedCost(route: Route): f64 {
  return route.cost + overloadPrice * route.overload;
}
