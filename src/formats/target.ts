import { entriesOf } from '../model/amounts';
import { surfaceOf } from '../model/places';
import { DEFAULT_START_TIME, type Scenario } from '../model/scenario';
import type { Target } from './choices';
import type { ImportMode } from './merge/stops';

/** What the readers should know of the scenario that a file is going into. */
export function targetOf(scenario: Scenario, mode: ImportMode): Target {
  const { vehicles, goods = [], progress, startTime = DEFAULT_START_TIME } = scenario;
  const kept = mode === 'replace' ? [] : scenario.stops;
  const isStartFixed =
    mode === 'orders' ||
    progress ||
    kept.some(({ opensAt, dueBy, hours }) => (opensAt ?? dueBy ?? hours) !== undefined);
  const amounts = [
    ...vehicles.map(({ capacity }) => capacity),
    ...kept.map(({ demand }) => demand),
  ];
  const loadNames = [
    ...amounts.flatMap((amount) => entriesOf(amount).map(([name]) => name)),
    ...goods.map(({ id }) => id),
  ];
  const model = scenario.travel?.model;
  return {
    surface: mode === 'replace' ? null : surfaceOf(scenario),
    positionsOptional: model === 'matrix' || model === 'links',
    knownIds:
      mode === 'update' ? [...scenario.stops, ...scenario.depots].map(({ id }) => id) : undefined,
    orders: mode === 'orders',
    [isStartFixed ? 'startTime' : 'usualStart']: startTime,
    startDate: scenario.startDate,
    days: scenario.days,
    loadNames: [...new Set(loadNames)],
    equipment: [...new Set(vehicles.flatMap(({ has = [] }) => has))],
  };
}
