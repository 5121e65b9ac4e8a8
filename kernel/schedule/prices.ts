import { legPrice, pace, strain, temperature } from './climate';
import { vehicleCount } from './instance';
import { reprice } from './plan';
import { LATE, OVERLOADED, RELOAD, routes } from './route';
import { isOverdrawn, stockCount, stockPrices } from './stock';

/** A price stays between so many temperatures and so many prices of an ordinary leg. */
const LEAST = 0.5;
const MOST = 1e5;

/**
 * Each limit of each day has its own price. It rises while the limit is broken and falls while it is
 * kept, so that it comes to be broken for the share `strain` of the time.
 */
export function adaptPrices(): void {
  for (let v = 0; v < vehicleCount; v++) {
    const route = routes[v];
    for (let i = 1, day = 0, excess = 0; i <= route.last; i++) {
      excess |= route.steps[i].excess;
      if (route.steps[i].what >= RELOAD) continue;
      route.latePrice[day] = adapted(route.latePrice[day], (excess & LATE) !== 0);
      route.loadPrice[day] = adapted(route.loadPrice[day], (excess & OVERLOADED) !== 0);
      excess = 0;
      day++;
    }
  }
  for (let i = 0; i < stockCount; i++) stockPrices[i] = adapted(stockPrices[i], isOverdrawn(i));
  reprice();
}

function adapted(price: f64, isBroken: bool): f64 {
  const changed = price * (1 + pace * (isBroken ? 1 - strain : -strain));
  return min(max(LEAST * temperature, changed), MOST * legPrice);
}
