import { entriesOf, measuresOf, quantityOf, type Amount } from './amounts';
import { sumOf } from './lists';
import type { GoodColumns, Measure, Problem } from './problem';
import { rationed, rationsOf } from './rationing';
import type { Scenario, Vehicle } from './scenario';

export type Loads = Pick<Problem, 'deliveries' | 'pickups' | 'goods' | 'measures' | 'demand'>;

/** The scenario's amounts as columns. No stock has gone yet. */
export function buildLoads(scenario: Scenario, fleet: Vehicle[]): Loads {
  const { stops, depots } = scenario;
  const rations = rationsOf(scenario);
  const deliveries = stops.map(({ demand }) => rationed(demand, rations));
  const pickups = stops.map(({ pickup }) => pickup ?? 0);

  const named = [...stops.map(({ demand }) => demand), ...depots.map(({ stock }) => stock)];
  const goods = namesIn(named).map((name): GoodColumns => ({
    name,
    unit: scenario.goods?.find(({ id }) => id === name)?.unit ?? null,
    demand: column(deliveries, name),
    ration: rations.get(name) ?? 1,
    stock: Float64Array.from(depots, ({ stock }) => quantityOf(stock, name) ?? Infinity),
    gone: new Float64Array(depots.length),
  }));

  const [left, taken] = [deliveries, pickups].map((list) =>
    list.map((given) => measuresOf(given, scenario.goods)),
  );
  const isLoaded = scenario.progress?.vehicles?.some(({ cargo }) => cargo !== undefined);
  const measures = namesIn(fleet.map(({ capacity }) => capacity))
    .map((name): Measure => ({ name, delivery: column(left, name), pickup: column(taken, name) }))
    .filter(({ name, delivery, pickup }) => {
      const most = sumOf(delivery) + sumOf(pickup);
      return (
        (isLoaded && most > 0) ||
        fleet.some(({ capacity }) => (quantityOf(capacity, name) ?? Infinity) < most)
      );
    });
  return {
    deliveries,
    pickups,
    goods,
    measures,
    demand: measures[0]?.delivery ?? new Float64Array(stops.length),
  };
}

function namesIn(amounts: (Amount | undefined)[]): string[] {
  return [...new Set(amounts.flatMap((given) => entriesOf(given).map(([name]) => name)))];
}

function column(amounts: Amount[], name: string): Float64Array {
  return Float64Array.from(amounts, (given) => quantityOf(given, name) ?? 0);
}
