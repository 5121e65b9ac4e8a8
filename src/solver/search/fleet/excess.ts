import { isNight, type FleetRoute } from './route';
import type { StockTotals } from './stock-totals';

// A full fleet can trade stops only by way of plans with overloads, overtime or overdrawn stock. That
// excess is counted in ordinary calls. It weighs more on a vehicle's day the longer it has lasted
// there, which drives it on to where there is room (Morris's breakout method, 1993).

/** The strictness that is shared out in each round, and how much of its gains any day keeps. */
const STRICTNESS = { gain: 0.6, kept: 0.998 };

/** Adds up a driven route's excess, weighed by the strictness of its days. */
export function sumExcess(route: FleetRoute): void {
  route.excess = 0;
  if (route.firstExcess === 0) return;
  for (let gap = route.firstExcess - 1; gap <= route.size; gap++)
    route.excess += route.strictness[route.day[gap]] * excessEndingAt(route, gap);
}

/**
 * Makes the days with excess stricter, and all others milder. They share one gain, for if many were
 * strict, nothing could move. Returns the stops that are part of the excess.
 */
export function makeStricter(routes: FleetRoute[], stock: StockTotals): number[] {
  const stops: number[] = [];
  const days: [{ strictness: Float64Array }, number][] = stock.excess > 0 ? [[stock, 0]] : [];
  for (const { strictness } of [stock, ...routes])
    for (let d = 0; d < strictness.length; d++)
      strictness[d] = 1 + STRICTNESS.kept * (strictness[d] - 1);
  for (const route of routes) {
    const { step, day, tripExcess, overtime } = route;
    for (let i = 1, lastDay = -1; i <= route.size && route.excess > 0; i++) {
      if (!route.isStop(i) || tripExcess[i] + overtime[i] === 0) continue;
      stops.push(step[i]);
      if (day[i] > lastDay) days.push([route, (lastDay = day[i])]);
    }
  }
  for (const [{ strictness }, day] of days) strictness[day] += STRICTNESS.gain / days.length;
  for (const route of routes) sumExcess(route);
  return stops;
}

/** Of the trip and of the day, where this is their last gap. */
function excessEndingAt(route: FleetRoute, gap: number): number {
  const endsTrip = route.tripEnd[gap + 1] === gap + 1;
  const endsDay = gap === route.size || isNight(route.step[gap + 1]);
  return (
    (endsTrip ? route.tripExcess[gap] : 0) +
    (endsDay ? route.overtime[gap] / route.context.callMinutes : 0)
  );
}
