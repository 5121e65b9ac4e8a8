import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { MAX_VEHICLES } from '../model/limits';
import type { Scenario, Vehicle } from '../model/scenario';
import { setField, snapshot } from './drafts';
import { freeId } from './ids';
import { closeUpPins, releaseDepots } from './references';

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
  if (changed.depot === null) delete changed.reloadMinutes;
  setFleet(scenario, rows.with(row, changed));
  followFleet(scenario, rows[row], changed);
}

export function deleteVehicle(scenario: Scenario, row: number): void {
  const rows = vehicleRows(snapshot(scenario));
  if (rows.length === 1) throw new InputError('A plan needs at least one vehicle.');
  setFleet(scenario, rows.toSpliced(row, 1));
  followFleet(scenario, rows[row], null);
}

function copiesOf(vehicles: Vehicle[]): Vehicle[] {
  return fleetOf({ vehicles, depots: [] });
}

function setFleet(scenario: Scenario, vehicles: Vehicle[]): void {
  const fleet = copiesOf(vehicles);
  if (fleet.length > MAX_VEHICLES) {
    throw new InputError(`That makes ${fleet.length} vehicles, and the limit is ${MAX_VEHICLES}.`);
  }
  const names = [...fleet, ...vehicles.filter(({ count = 1 }) => count > 1)].map(({ id }) => id);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InputError(`Two vehicles would be called "${repeated}".`);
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
  if (busy) throw new InputError(`${busy.vehicle} has already made stops. Withdraw it instead.`);

  for (const [row, { pin }] of stops.entries()) {
    if (pin && heirOf.has(pin.vehicle)) setField(scenario.stops[row], 'pin', followAll([pin])[0]);
  }
  if (locks) scenario.locks = structuredClone(followAll(locks));
  if (progress) {
    const { done, starts, withdrawn } = progress;
    scenario.progress = {
      ...progress,
      done: followAll(done),
      ...(starts && { starts: followAll(starts) }),
      ...(withdrawn && { withdrawn: withdrawn.flatMap((id) => follow(id) ?? []) }),
    };
  }
  releaseDepots(scenario);
  closeUpPins(scenario);
}
