import { amountOf, entriesOf, quantityOf, type Amount } from './amounts';
import { depotsOf, fleetOf } from './fleet';
import { sumOf } from './lists';
import { TOLERANCE } from './problem';
import type { Scenario } from './scenario';

/**
 * With equal rationing, the fraction of its demand that each stop is given, for each good that is
 * short. Goods that are known to be delivered or stranded are no longer there to share.
 */
export function rationsOf(scenario: Scenario): Map<string, number> {
  const rations = new Map<string, number>();
  const starts = fleetOf(scenario).map(depotsOf);
  if (scenario.rationing !== 'equal' || starts.some((ids) => ids.length === 0)) return rations;
  const depots = scenario.depots.filter(({ id }) => starts.some((ids) => ids.includes(id)));
  const stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
  const { done = [], vehicles = [], withdrawn = [] } = scenario.progress ?? {};
  const stranded = vehicles.filter(({ vehicle }) => withdrawn.includes(vehicle));

  for (const [good] of entriesOf(depots[0]?.stock)) {
    const of = (given: Amount | undefined): number => quantityOf(given, good) ?? 0;
    let stock = sumOf(depots.map((depot) => quantityOf(depot.stock, good) ?? Infinity));
    let demand = sumOf(scenario.stops.map((stop) => (stop.skip ? 0 : of(stop.demand))));
    for (const { stop, share = 1, delivered } of done) {
      const part = share * of(stops.get(stop)?.demand);
      if (stops.get(stop)?.skip) demand += part;
      if (delivered === undefined) continue;
      stock -= of(delivered);
      demand -= part;
    }
    for (const { cargo, aboard = [], shares } of stranded) {
      if (cargo !== undefined) stock -= of(cargo);
      else
        demand += sumOf(
          aboard.map((id) => (quantityOf(shares, id) ?? 1) * of(stops.get(id)?.demand)),
        );
    }
    if (Math.max(0, stock) < demand - TOLERANCE) rations.set(good, Math.max(0, stock) / demand);
  }
  return rations;
}

export function rationed(demand: Amount | undefined, rations: Map<string, number>): Amount {
  if (rations.size === 0) return demand ?? 0;
  return amountOf(
    entriesOf(demand).map(([good, quantity]) => [good, quantity * (rations.get(good) ?? 1)]),
  );
}
