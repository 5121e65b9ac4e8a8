import { message, t, type Message } from '../messages';
import { entriesOf, measuresOf, UNNAMED, type Amount } from './amounts';
import type { Fault } from './errors';
import { faultAt } from './fault-at';
import { MAX_GOODS } from './limits';
import { labelOf } from './places';
import type { Scenario } from './scenario';

const LOADS = ['demand', 'pickup'] as const;

/** Contradictions between goods, their measures and the vehicles' capacities. */
export function* loadFaults(scenario: Scenario): Generator<Fault> {
  const { stops, depots } = scenario;
  const all = [
    ...stops.flatMap((stop) => [stop.demand, stop.pickup]),
    ...depots.map(({ stock }) => stock),
  ];
  const count = new Set(all.flatMap((given) => entriesOf(given).map(([name]) => name))).size;
  if (count > MAX_GOODS) {
    yield {
      path: ['goods'],
      message: t('There are {count, number} goods, and the limit is {limit, number}.', {
        count,
        limit: MAX_GOODS,
      }),
    };
    return;
  }

  const measured = measuredBy(scenario);
  const isMeasured = measurer(scenario);
  for (const [row, stop] of stops.entries()) {
    for (const field of stop.skip || measured.length === 0 ? [] : LOADS) {
      const goods = namesOf(stop[field]);
      if (goods.length === 0 || goods.some(isMeasured)) continue;
      const names = { goods: goods.map(shown), measures: measured.map(shown) };
      yield faultAt(scenario, ['stops', row, field], (name) =>
        t(
          '{field} is in {goods}, which no vehicle measures: their capacities are in {measures}. Use the same names, or give the good a size.',
          { field: name, ...names },
        ),
      );
    }
  }
}

/** Names that limit nothing, and so may be misspelt. */
export function findDoubts(scenario: Scenario): Message[] {
  const isMeasured = measurer(scenario);
  const isLimited = measuredBy(scenario).length > 0;
  const seen = new Set<string>();
  const doubts: Message[] = [];
  for (const [index, stop] of scenario.stops.entries()) {
    for (const field of LOADS) {
      for (const good of namesOf(stop[field]).filter((name) => !seen.has(name))) {
        seen.add(good);
        if (!isLimited || isMeasured(good)) continue;
        doubts.push(
          message(
            'warning.unmeasured',
            'Stop in row {row} ({stop}): {field} has {good}, which no vehicle measures, so any amount of it fits.',
            { row: String(index + 1), stop: labelOf(stop), field, good },
          ),
        );
      }
    }
  }
  for (const [index, depot] of scenario.depots.entries()) {
    for (const good of namesOf(depot.stock).filter((name) => seen.size > 0 && !seen.has(name))) {
      doubts.push(
        message(
          'warning.unwanted-stock',
          'Depot in row {row} ({depot}): stock has {good}, which no stop needs, so it limits nothing.',
          {
            row: String(index + 1),
            depot: labelOf(depot),
            good: good || message('amount.bare', 'a number with no name'),
          },
        ),
      );
    }
  }
  return doubts;
}

function namesOf(given: Amount | undefined): string[] {
  return entriesOf(given).flatMap(([name, quantity]) => (quantity > 0 ? [name] : []));
}

function shown(name: string): string {
  return name === UNNAMED ? t('numbers with no name') : name;
}

function measuredBy({ vehicles }: Scenario): string[] {
  return [
    ...new Set(vehicles.flatMap(({ capacity }) => entriesOf(capacity).map(([name]) => name))),
  ];
}

function measurer(scenario: Scenario): (good: string) => boolean {
  const measured = measuredBy(scenario);
  return (good) =>
    entriesOf(measuresOf(good === UNNAMED ? 1 : { [good]: 1 }, scenario.goods)).some(([name]) =>
      measured.includes(name),
    );
}
