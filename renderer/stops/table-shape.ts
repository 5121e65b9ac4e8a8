import type { Format } from '../../src/display/format';
import { deliveredGoods, namesIn } from '../../src/editing/goods';
import { placesOf, type Surface } from '../../src/model/places';
import type { Good, Scenario } from '../../src/model/scenario';
import type { Row } from '../grid/table';

/** All of a scenario that decides which columns its stops have. It seldom changes. */
export interface TableShape extends Pick<Scenario, 'kind' | 'startTime' | 'serviceMinutes'> {
  goods: Good[];
  /** Names of goods, and `UNNAMED` if any amount is a bare number. */
  delivered: string[];
  collected: string[];
  /** What stops need and vehicles have. */
  equipment: string[];
  /** Headers of the imported columns that planning does not use. */
  details: string[];
  hasItems: boolean;
  hasNights: boolean;
}

export interface ColumnContext extends TableShape {
  surface: Surface;
  format: Format;
  editCurve: (row: Row) => void;
}

export function tableShapeOf(scenario: Scenario): TableShape {
  const { kind, startTime, serviceMinutes, goods = [], stops, days = 1 } = scenario;
  const places = placesOf(scenario);
  return {
    kind,
    startTime,
    serviceMinutes,
    goods,
    delivered: deliveredGoods(scenario),
    collected: namesIn(stops.map(({ pickup }) => pickup)),
    equipment: equipmentOf(scenario),
    details: distinct(places, ({ details }) => details && Object.keys(details)),
    hasItems: places.some(({ items }) => items),
    hasNights: days > 1,
  };
}

export function equipmentOf({ stops, vehicles }: Scenario): string[] {
  return [
    ...new Set([...distinct(vehicles, ({ has }) => has), ...distinct(stops, ({ needs }) => needs)]),
  ].sort();
}

function distinct<Row>(rows: Row[], wordsOf: (row: Row) => string[] | undefined): string[] {
  const words = new Set<string>();
  for (const row of rows) wordsOf(row)?.forEach((word) => words.add(word));
  return [...words];
}
