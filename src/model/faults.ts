import { InputError, type Fault } from './errors';
import { faultAt } from './fault-at';
import { commitmentFaults } from './commitment-faults';
import { depotsOf, fleetOf } from './fleet';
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
    ...commitmentFaults(scenario),
  ];
}

export function assertPlannable(scenario: Scenario): void {
  const faults = findFaults(scenario);
  if (faults.length > 0) throw new InputError(faults);
}

function* idFaults(scenario: Scenario): Generator<Fault> {
  // Depots and stops share their ids, because a reload is a stop with a depot's id.
  for (const lists of [['depots', 'stops'], ['vehicles'], ['orders']] as const) {
    const firstUse = new Map<string, string>();
    for (const list of lists) {
      for (const [row, { id }] of (scenario[list] ?? []).entries()) {
        const earlier = firstUse.get(id);
        if (earlier)
          yield faultAt(scenario, [list, row, 'id'], `"${id}" is already used in ${earlier}`);
        else firstUse.set(id, `row ${row + 1} of the ${list}`);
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
      const stray = unused.find((field) => place[field] !== undefined);
      const missing = used.filter((field) => place[field] === undefined);
      if (stray) {
        const cause = `cannot be used where positions are ${used.join(' and ')}`;
        yield faultAt(scenario, [list, row, stray], cause);
      } else if (missing.length === 1 || (missing.length === 2 && !optional)) {
        yield faultAt(scenario, [list, row, missing[0]], 'is missing');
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
      yield faultAt(
        scenario,
        ['stops', row, 'dueBy'],
        `is ${dueBy}, before it opens at ${opensAt}`,
      );
    }
    if (order !== undefined && !orders.has(order)) {
      yield faultAt(scenario, ['stops', row, 'order'], `"${order}" is not in the list of orders`);
    }
  }
}

function* fleetFaults(scenario: Scenario): Generator<Fault> {
  const { depots, vehicles } = scenario;
  const size = vehicles.reduce((sum, { count = 1 }) => sum + count, 0);
  if (size > MAX_VEHICLES) {
    yield {
      path: ['vehicles'],
      message: `There are ${size} vehicles, and the limit is ${MAX_VEHICLES}.`,
    };
    return;
  }
  const fleet = fleetOf(scenario);
  if (depots.length === 0 && fleet.some((vehicle) => vehicle.depot !== null)) {
    yield { path: ['depots'], message: 'There is no depot. Add one, so that routes have a start.' };
    return;
  }
  const known = new Set(depots.map((depot) => depot.id));
  for (const [row, vehicle] of vehicles.entries()) {
    for (const depot of depotsOf(vehicle).filter((id) => !known.has(id))) {
      yield faultAt(
        scenario,
        ['vehicles', row, 'depot'],
        `"${depot}" is not in the list of depots`,
      );
    }
    if (vehicle.depot === null && vehicle.reloadMinutes !== undefined) {
      yield faultAt(scenario, ['vehicles', row, 'reloadMinutes'], 'needs a depot to reload at');
    }
    const isSingle = (vehicle.count ?? 1) === 1;
    const namesakes = (list: { id: string }[]): number =>
      list.filter(({ id }) => id === vehicle.id).length;
    if (isSingle && namesakes(fleet) > namesakes(vehicles)) {
      yield faultAt(
        scenario,
        ['vehicles', row, 'id'],
        'is also the name of a copy of another vehicle',
      );
    }
  }
}
