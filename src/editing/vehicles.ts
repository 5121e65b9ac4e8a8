import { t } from '../messages';
import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { MAX_VEHICLES } from '../model/limits';
import type { Period, Scenario, Vehicle } from '../model/scenario';
import { setField, snapshot } from './drafts';
import { freeId } from './ids';
import { closeUpPins, releaseDepots } from './references';
import { startSooner } from './start-time';

/** The rows to show and to edit: a scenario that lists no vehicle has one truck all the same. */
export function vehicleRows(scenario: Pick<Scenario, 'vehicles' | 'depots'>): Vehicle[] {
  if (scenario.vehicles.length > 0) return scenario.vehicles;
  const depots = scenario.depots.map(({ id }) => id);
  // Until there is a depot any id will do: `addDepot` puts it right.
  return [{ ...fleetOf(scenario)[0], depot: depots.length > 1 ? depots : (depots[0] ?? 'depot') }];
}

/** Adds one vehicle like the last. */
export function addVehicle(scenario: Scenario): void {
  const rows = vehicleRows(snapshot(scenario));
  const { count: _, ...last } = rows.at(-1)!;
  const taken = new Set([...rows, ...copiesOf(rows)].map(({ id }) => id));
  setFleet(scenario, [...rows, { ...last, id: freeId(last.id.replace(/ \d+$/, ''), taken) }]);
}

/**
 * Sets fields of a row; undefined removes one. Pins, locks and progress follow a change of name or
 * of count, in which the first copy stays the first.
 */
export function changeVehicle(scenario: Scenario, row: number, change: Partial<Vehicle>): void {
  const rows = vehicleRows(snapshot(scenario));
  const changed = { ...rows[row] };
  for (const key of Object.keys(change) as (keyof Vehicle)[]) setField(changed, key, change[key]);
  if (changed.depot === null) {
    delete changed.reloadMinutes;
    if (changed.returns === true) delete changed.returns;
  }
  setFleet(scenario, rows.with(row, changed));
  followFleet(scenario, rows[row], changed);
}

/** Hours that begin before the day's start move that start. */
export function setHours(scenario: Scenario, row: number, hours: Period | undefined): void {
  const early = Math.max(0, -(hours?.[0] ?? 0));
  if (early > 0) startSooner(scenario, early);
  changeVehicle(scenario, row, { hours: hours && [hours[0] + early, hours[1] + early] });
}

export function deleteVehicle(scenario: Scenario, row: number): void {
  const rows = vehicleRows(snapshot(scenario));
  if (rows.length === 1) throw new InputError(t('A plan needs at least one vehicle.'));
  setFleet(scenario, rows.toSpliced(row, 1));
  followFleet(scenario, rows[row], null);
}

function copiesOf(vehicles: Vehicle[]): Vehicle[] {
  return fleetOf({ vehicles, depots: [] });
}

function setFleet(scenario: Scenario, vehicles: Vehicle[]): void {
  const fleet = copiesOf(vehicles);
  if (fleet.length > MAX_VEHICLES) {
    throw new InputError(
      t('That makes {count, number} vehicles, and the limit is {limit, number}.', {
        count: fleet.length,
        limit: MAX_VEHICLES,
      }),
    );
  }
  const names = [...fleet, ...vehicles.filter(({ count = 1 }) => count > 1)].map(({ id }) => id);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated)
    throw new InputError(t('Two vehicles would be called “{name}”.', { name: repeated }));
  scenario.vehicles = structuredClone(vehicles);
}

function followFleet(scenario: Scenario, before: Vehicle, after: Vehicle | null): void {
  const heirs = after ? copiesOf([after]) : [];
  const heirOf = new Map(copiesOf([before]).map(({ id }, i) => [id, heirs.at(i)?.id]));
  const follow = (id: string): string | undefined => (heirOf.has(id) ? heirOf.get(id) : id);
  const followAll = <Row extends { vehicle: string }>(rows: Row[]): Row[] =>
    rows.flatMap((row) => {
      const vehicle = follow(row.vehicle);
      return vehicle === undefined ? [] : [{ ...row, vehicle }];
    });

  const { stops, locks, progress } = snapshot(scenario);
  // Forgetting its stops would send another vehicle to serve them again.
  const busy = progress?.done.find(({ vehicle }) => !follow(vehicle));
  if (busy)
    throw new InputError(
      t('{vehicle} has already made calls. Withdraw it instead.', { vehicle: busy.vehicle }),
    );

  for (const [row, { pin }] of stops.entries()) {
    if (pin && heirOf.has(pin.vehicle)) setField(scenario.stops[row], 'pin', followAll([pin])[0]);
  }
  if (locks) scenario.locks = structuredClone(followAll(locks));
  if (progress) {
    const { done, starts, withdrawn, vehicles, pauses } = progress;
    scenario.progress = {
      ...progress,
      done: followAll(done),
      ...(starts && { starts: followAll(starts) }),
      ...(vehicles && { vehicles: structuredClone(followAll(vehicles)) }),
      ...(pauses && { pauses: followAll(pauses) }),
      ...(withdrawn && { withdrawn: withdrawn.flatMap((id) => follow(id) ?? []) }),
    };
  }
  releaseDepots(scenario);
  closeUpPins(scenario);
}
