import { t } from '../messages';
import { InputError, type Fault } from './errors';
import { faultAt } from './fault-at';
import { commitmentFaults } from './commitment-faults';
import { depotsOf, fleetOf } from './fleet';
import { hoursFaults } from './hours-faults';
import { loadFaults } from './load-faults';
import { MAX_VEHICLES } from './limits';
import { surfaceOf } from './places';
import type { Scenario } from './scenario';

/** Everything that keeps a well-formed scenario from being planned. */
export function findFaults(scenario: Scenario): Fault[] {
  return [
    ...idFaults(scenario),
    ...positionFaults(scenario),
    ...stopFaults(scenario),
    ...fleetFaults(scenario),
    ...hoursFaults(scenario),
    ...loadFaults(scenario),
    ...commitmentFaults(scenario),
  ];
}

export function assertPlannable(scenario: Scenario): void {
  const faults = findFaults(scenario);
  if (faults.length > 0) throw new InputError(faults);
}

function* idFaults(scenario: Scenario): Generator<Fault> {
  // Depots and stops share their ids, because a reload is a stop with a depot's id.
  for (const lists of [['depots', 'stops'], ['vehicles'], ['orders'], ['goods']] as const) {
    const firstUse = new Map<string, { list: string; row: number }>();
    for (const list of lists) {
      for (const [row, { id }] of (scenario[list] ?? []).entries()) {
        const earlier = firstUse.get(id);
        if (earlier)
          yield faultAt(scenario, [list, row, 'id'], (field) =>
            t(
              '{field} "{id}" is already used in row {row} of the {list, select, depots {depots} stops {stops} vehicles {vehicles} goods {goods} other {orders}}.',
              { field, id, ...earlier },
            ),
          );
        else firstUse.set(id, { list, row: row + 1 });
      }
    }
  }
}

function* positionFaults(scenario: Scenario): Generator<Fault> {
  const model = scenario.travel?.model ?? 'straight';
  const onGlobe = model === 'roads' || model === 'osrm' || surfaceOf(scenario) !== 'plane';
  const [used, unused] = onGlobe ? [GLOBE, PLANE] : [PLANE, GLOBE];
  const optional = model === 'matrix' || model === 'links';
  for (const list of ['depots', 'stops'] as const) {
    for (const [row, place] of scenario[list].entries()) {
      if ('skip' in place && place.skip) continue;
      const stray = unused.find((field) => place[field] !== undefined);
      const missing = used.filter((field) => place[field] === undefined);
      if (stray) {
        yield faultAt(scenario, [list, row, stray], (field) =>
          t('{field} cannot be used where positions are {used}.', { field, used: [...used] }),
        );
      } else if (missing.length === 1 || (missing.length === 2 && !optional)) {
        yield faultAt(scenario, [list, row, missing[0]], (field) =>
          t('{field} is missing.', { field }),
        );
      }
    }
  }
}

const GLOBE = ['lat', 'lon'] as const;
const PLANE = ['x', 'y'] as const;

function* stopFaults(scenario: Scenario): Generator<Fault> {
  const orders = new Set(scenario.orders?.map((order) => order.id));
  for (const [row, { opensAt = 0, dueBy = Infinity, order }] of scenario.stops.entries()) {
    if (dueBy < opensAt) {
      yield faultAt(scenario, ['stops', row, 'dueBy'], (field) =>
        t('{field} is {dueBy}, before it opens at {opensAt}.', { field, dueBy, opensAt }),
      );
    }
    if (order !== undefined && !orders.has(order)) {
      yield faultAt(scenario, ['stops', row, 'order'], (field) =>
        t('{field} "{order}" is not in the list of orders.', { field, order }),
      );
    }
  }
}

function* fleetFaults(scenario: Scenario): Generator<Fault> {
  const { depots, vehicles } = scenario;
  const size = vehicles.reduce((sum, { count = 1 }) => sum + count, 0);
  if (size > MAX_VEHICLES) {
    yield {
      path: ['vehicles'],
      message: t('There are {size, number} vehicles, and the limit is {limit, number}.', {
        size,
        limit: MAX_VEHICLES,
      }),
    };
    return;
  }
  const fleet = fleetOf(scenario);
  if (depots.length === 0 && fleet.some((vehicle) => vehicle.depot !== null)) {
    yield {
      path: ['depots'],
      message: t('There is no depot. Add one, so that routes have a start.'),
    };
    return;
  }
  const known = new Set(depots.map((depot) => depot.id));
  for (const [row, vehicle] of vehicles.entries()) {
    const named = {
      depot: depotsOf(vehicle),
      returns: typeof vehicle.returns === 'string' ? [vehicle.returns] : [],
    };
    for (const [key, ids] of Object.entries(named)) {
      for (const depot of ids.filter((id) => !known.has(id)))
        yield faultAt(scenario, ['vehicles', row, key], (field) =>
          t('{field} "{depot}" is not in the list of depots.', { field, depot }),
        );
    }
    if (vehicle.depot === null && vehicle.reloadMinutes !== undefined) {
      yield faultAt(scenario, ['vehicles', row, 'reloadMinutes'], (field) =>
        t('{field} needs a depot to reload at.', { field }),
      );
    }
    if (vehicle.depot === null && vehicle.returns === true) {
      yield faultAt(scenario, ['vehicles', row, 'returns'], (field) =>
        t('{field} needs a depot to return to.', { field }),
      );
    }
    const isSingle = (vehicle.count ?? 1) === 1;
    const namesakes = (list: { id: string }[]): number =>
      list.filter(({ id }) => id === vehicle.id).length;
    if (isSingle && namesakes(fleet) > namesakes(vehicles)) {
      yield faultAt(scenario, ['vehicles', row, 'id'], (field) =>
        t('{field} is also the name of a copy of another vehicle.', { field }),
      );
    }
  }
}
