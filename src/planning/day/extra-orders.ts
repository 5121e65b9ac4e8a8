import { freeId } from '../../editing/ids';
import { t } from '../../messages';
import { entriesOf, isNothing, quantityOf } from '../../model/amounts';
import { labelOf, placesOf } from '../../model/places';
import type { Scenario, Stop } from '../../model/scenario';
import { lessAmount } from './cargo';

/**
 * Goods that are added to an order after it was loaded are not aboard. So each such addition becomes
 * a stop of its own, in the same place. Without any, this gives the scenario itself.
 */
export function withExtraOrders(scenario: Scenario, loadedFor: Scenario): Scenario {
  const { done = [], vehicles = [], withdrawn = [] } = scenario.progress ?? {};
  const loaded = new Set([
    ...done.map(({ stop }) => stop),
    ...vehicles
      .filter(({ vehicle }) => !withdrawn.includes(vehicle))
      .flatMap(({ heading, aboard = [] }) => (scenario.interchangeable ? (heading ?? []) : aboard)),
  ]);
  const before = new Map(loadedFor.stops.map((stop) => [stop.id, stop]));
  const taken = new Set(placesOf(scenario).map(({ id }) => id));
  const extras: Stop[] = [];
  const stops = scenario.stops.map((stop) => {
    const was = loaded.has(stop.id) ? before.get(stop.id) : undefined;
    const added = was && lessAmount(stop.demand, was.demand);
    if (isNothing(added)) return stop;
    extras.push(extraOrder(stop, added, freeId(`${stop.id}+`, taken)));
    taken.add(extras.at(-1)!.id);
    return { ...stop, demand: lessAmount(stop.demand, added) };
  });
  if (extras.length === 0) return scenario;
  const twins = extras.map(({ id }) => ({ id, twin: id.slice(0, id.lastIndexOf('+')) }));
  return { ...scenario, stops: [...stops, ...extras], ...travelWith(scenario, twins) };
}

/** It is as urgent as its part of the whole order. */
function extraOrder(stop: Stop, demand: Stop['demand'], id: string): Stop {
  const { pin: _pin, order: _order, pickup: _pickup, items: _items, quantity, ...same } = stop;
  const part = Math.max(
    ...entriesOf(demand).map(([name, added]) => added / quantityOf(stop.demand, name)!),
  );
  return {
    ...same,
    id,
    name: t('{name} (extra)', { name: labelOf(stop) }),
    demand,
    weight: part * stop.weight,
    ...(quantity !== undefined && { quantity: part * quantity }),
  };
}

/** Where times come from a table, each new stop is given those of its twin. */
function travelWith(
  { travel }: Scenario,
  twins: { id: string; twin: string }[],
): Pick<Scenario, 'travel'> {
  if (travel?.model === 'links') {
    const links = twins.map(({ id, twin }) => ({ from: twin, to: id, minutes: 0, km: 0 }));
    return { travel: { ...travel, links: [...travel.links, ...links] } };
  }
  if (travel?.model !== 'matrix') return {};
  const sources = [...travel.ids.keys(), ...twins.map(({ twin }) => travel.ids.indexOf(twin))];
  const widened = (table: (number | null)[][]): (number | null)[][] =>
    sources.map((from) => sources.map((to) => (from === to ? 0 : table[from][to])));
  return {
    travel: {
      ...travel,
      ids: [...travel.ids, ...twins.map(({ id }) => id)],
      minutes: widened(travel.minutes),
      ...(travel.km && { km: widened(travel.km) }),
    },
  };
}
