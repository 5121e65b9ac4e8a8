import { t } from '../messages';
import { InputError } from '../model/errors';
import { depotsOf } from '../model/fleet';
import { MAX_DEPOTS, MAX_STOPS } from '../model/limits';
import { placesOf, type Point, type Surface } from '../model/places';
import type { Depot, Place, Scenario, Stop } from '../model/scenario';
import { setField, snapshot } from './drafts';
import { idMaker } from './ids';
import { forgetPlaces, releaseDepots, renameReferences } from './references';
import { vehicleRows } from './vehicles';
import { usualWeight } from './weights';

export const FIRST_DEPOT_ID = 'depot';

export function positionAt([east, north]: Point, surface: Surface): Omit<Place, 'id'> {
  return surface === 'globe' ? { lat: north, lon: east } : { x: east, y: north };
}

/** Refuses to let a list grow past its limit. */
export function assertRoom(scenario: Scenario, list: 'stops' | 'depots', added: number): void {
  const limit = list === 'stops' ? MAX_STOPS : MAX_DEPOTS;
  const total = scenario[list].length + added;
  if (total <= limit) return;
  const message = t(
    '{list, select, stops {That would make {total, number} stops} other {That would make {total, number} depots}}, and the limit is {limit, number}. Split the list at row {row, number}.',
    { list, total, limit, row: limit + 1 },
  );
  throw new InputError([{ message, path: [list, limit] }]);
}

/** The ids that new stops get, in turn: `v9`, `v10`, … for villages. */
export function stopIdMaker(scenario: Scenario): () => string {
  return idMaker(scenario.kind === 'relief' ? 'v' : 's', placesOf(scenario));
}

/** `depot`, then `depot2`, `depot3`, … */
export function nextDepotId(scenario: Scenario): string {
  const places = placesOf(scenario);
  const isFirst = scenario.depots.length === 0 && !places.some(({ id }) => id === FIRST_DEPOT_ID);
  return isFirst ? FIRST_DEPOT_ID : idMaker('depot', [...places, { id: 'depot1' }])();
}

/** Appends stops, giving an id and the usual weight to each that has none. Returns their ids. */
export function addStops(scenario: Scenario, stops: Partial<Stop>[]): string[] {
  assertRoom(scenario, 'stops', stops.length);
  const nextId = stopIdMaker(snapshot(scenario));
  const weight = usualWeight(snapshot(scenario.stops));
  const added = stops.map((stop) => ({
    ...stop,
    id: stop.id ?? nextId(),
    weight: stop.weight ?? weight,
  }));
  for (const stop of added) scenario.stops.push(stop);
  return added.map(({ id }) => id);
}

/** Appends a depot and returns its id. Vehicles that were left without a depot move into the first. */
export function addDepot(scenario: Scenario, depot: Partial<Depot>): string {
  assertRoom(scenario, 'depots', 1);
  const id = depot.id ?? nextDepotId(snapshot(scenario));
  if (scenario.depots.length === 0) {
    for (const vehicle of scenario.vehicles) if (vehicle.depot !== null) vehicle.depot = id;
  }
  scenario.depots.push({ ...depot, id });
  return id;
}

export function findPlace(scenario: Scenario, id: string): Place | undefined {
  const { stops, depots } = snapshot(scenario);
  const hasId = (place: Place): boolean => place.id === id;
  return scenario.stops[stops.findIndex(hasId)] ?? scenario.depots[depots.findIndex(hasId)];
}

/** Deletes stops and depots with every mention of them. */
export function deletePlaces(scenario: Scenario, ids: Iterable<string>): void {
  const gone = new Set(ids);
  const { stops, depots } = scenario;
  const closed = new Set(depots.map(({ id }) => id).filter((id) => gone.has(id)));
  scenario.stops = stops.filter(({ id }) => !gone.has(id));
  if (closed.size > 0) {
    scenario.depots = depots.filter(({ id }) => !gone.has(id));
    rehouseVehicles(scenario, closed);
    releaseDepots(scenario);
  }
  forgetPlaces(scenario, gone);
}

/** With no depot left a vehicle keeps the old id, since null would mean a free start. */
function rehouseVehicles(scenario: Scenario, closed: Set<string>): void {
  for (const vehicle of scenario.vehicles) {
    const left = depotsOf(vehicle).filter((id) => !closed.has(id));
    if (left.length === depotsOf(vehicle).length) continue;
    vehicle.depot = left.length > 1 ? left : (left[0] ?? scenario.depots[0]?.id ?? vehicle.depot);
  }
}

/** Changes the id of `place`, a stop or a depot of this scenario, wherever it is mentioned. */
export function renamePlace(scenario: Scenario, place: Place, to: string): void {
  const from = place.id;
  if (from === to) return;
  for (const list of ['stops', 'depots'] as const) {
    const row = snapshot(scenario[list]).findIndex(({ id }) => id === to);
    if (row < 0) continue;
    throw new InputError(
      t(
        '{list, select, stops {“{id}” is already used in row {row, number} of the stops.} other {“{id}” is already used in row {row, number} of the depots.}}',
        { list, id: to, row: row + 1 },
      ),
    );
  }
  place.id = to;
  // Where a file had repeated the id, the mentions stay with the place that keeps it.
  if (!findPlace(scenario, from)) renameReferences(scenario, from, to);
}

/** Clears a stop for the night, or no longer does. The first such stop lets every crew sleep out. */
export function setOvernight(scenario: Scenario, stop: Stop, isCleared: boolean): void {
  setField(stop, 'overnight', isCleared || undefined);
  if (!isCleared || scenario.vehicles.some(({ overnight }) => overnight)) return;
  scenario.vehicles = vehicleRows(scenario);
  for (const vehicle of scenario.vehicles) vehicle.overnight = 'stops';
}
