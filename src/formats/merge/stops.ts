import { snapshot } from '../../editing/drafts';
import { addDepot, assertRoom, deletePlaces } from '../../editing/places';
import { InputError } from '../../model/errors';
import { fleetOf } from '../../model/fleet';
import { placesOf, surfaceOf } from '../../model/places';
import type { Scenario, Stop } from '../../model/scenario';
import { idKeeper } from '../id-keeper';
import type { StopList } from '../stops/read-stops';
import { counted, listed, quoted } from '../wording';

export type ImportMode = 'add' | 'update' | 'replace';

/** Brings a file's places into a scenario, and says what changed. Serves as an Immer recipe. */
export function mergeStops(scenario: Scenario, incoming: StopList, mode: ImportMode): string[] {
  const { scenario: file } = incoming;
  const before = snapshot(scenario);
  const removed = mode === 'replace' ? before.stops : [];
  if (mode === 'replace') {
    // A stop that comes back under its id keeps its travel times and its place in a locked route.
    const returning = new Set(file.stops.map(({ id }) => id));
    const gone = [
      ...removed.filter(({ id }) => !returning.has(id)),
      ...(file.depots.length > 0
        ? before.depots.filter(({ id }) => !file.depots.some((depot) => depot.id === id))
        : []),
    ];
    deletePlaces(
      scenario,
      gone.map(({ id }) => id),
    );
    scenario.stops = [];
    delete scenario.orders;
  }
  assertSameSurface(scenario, file, mode);
  const updated = mode === 'add' ? new Set<string>() : update(scenario, incoming);
  const added = {
    stops: file.stops.filter(({ id }) => !updated.has(id)),
    depots: file.depots.filter(({ id }) => !updated.has(id)),
  };
  const renamed = add(scenario, added);

  const orders = new Map(
    [...(snapshot(scenario).orders ?? []), ...(file.orders ?? [])].map((order) => [
      order.id,
      order,
    ]),
  );
  if (orders.size > 0) scenario.orders = [...orders.values()];
  if (file.startTime) scenario.startTime = file.startTime;
  if (file.startDate) scenario.startDate = file.startDate;
  const vehicles = addPinnedVehicles(scenario);
  return [
    removed.length > 0 && `Removes ${counted(removed.length, 'stop')}.`,
    updated.size > 0 && `Updates ${counted(updated.size, 'place')} by id.`,
    `Adds ${counted(added.stops.length, 'stop')}${added.depots.length > 0 ? ` and ${counted(added.depots.length, 'depot')}` : ''}.`,
    renamed > 0 && `${counted(renamed, 'id is', 'ids are')} taken already, and will get a number.`,
    vehicles.length > 0 &&
      `Adds the vehicles that stops are pinned to: ${listed(vehicles.map(quoted))}.`,
  ].filter((line) => line !== false);
}

function assertSameSurface(scenario: Scenario, file: Scenario, mode: ImportMode): void {
  const [ours, theirs] = [surfaceOf(snapshot(scenario)), surfaceOf(file)];
  if (!ours || !theirs || ours === theirs) return;
  const words = { globe: 'latitude and longitude', plane: 'a flat grid' };
  const way = mode === 'replace' ? 'Choose a depot for the new stops' : 'Replace the stops';
  throw new InputError(
    `The file uses ${words[theirs]}, and this scenario uses ${words[ours]}. ${way}, or make a new scenario.`,
  );
}

/** Overwrites what the file gives, and leaves what it does not. Returns the ids that it found. */
function update(scenario: Scenario, { scenario: file, unweighted }: StopList): Set<string> {
  const keepsWeight = new Set(unweighted);
  const incoming = new Map(placesOf(file).map((place) => [place.id, place as Partial<Stop>]));
  const { stops, depots } = snapshot(scenario);
  scenario.stops = stops.map((stop) => {
    const given = incoming.get(stop.id);
    if (!given) return stop;
    if (given.weight === undefined || keepsWeight.has(stop.id))
      return { ...stop, ...given, weight: stop.weight };
    // What the old weight was derived from no longer holds.
    const { quantity: _, rate: __, ...rest } = stop;
    return { ...rest, ...given };
  });
  scenario.depots = depots.map((depot) => {
    const { name, x, y, lat, lon, notes } = incoming.get(depot.id) ?? {};
    const given = Object.entries({ name, x, y, lat, lon, notes }).filter(
      ([, value]) => value !== undefined,
    );
    return { ...depot, ...Object.fromEntries(given) };
  });
  return new Set([...stops, ...depots].map(({ id }) => id).filter((id) => incoming.has(id)));
}

/** Returns how many places needed another id. */
function add(scenario: Scenario, added: Pick<Scenario, 'stops' | 'depots'>): number {
  assertRoom(scenario, 'stops', added.stops.length);
  const before = snapshot(scenario);
  const used = new Set(placesOf(before).map(({ id }) => id));
  const freeId = idKeeper(new Set([...used, ...placesOf(added).map(({ id }) => id)]));
  const idOf = (id: string): string => (used.has(id) ? freeId(id) : id);
  for (const depot of added.depots) addDepot(scenario, { ...depot, id: idOf(depot.id) });
  scenario.stops = [
    ...before.stops,
    ...added.stops.map((stop) => ({ ...stop, id: idOf(stop.id) })),
  ];
  return placesOf(added).filter(({ id }) => used.has(id)).length;
}

/** A pin to a vehicle that does not exist could not be planned. Returns the ids that were added. */
export function addPinnedVehicles(scenario: Scenario): string[] {
  const { stops, depots, vehicles } = snapshot(scenario);
  const known = new Set(
    vehicles.length > 0 ? fleetOf({ vehicles, depots }).map(({ id }) => id) : [],
  );
  const missing = [...new Set(stops.flatMap(({ pin }) => pin?.vehicle ?? []))].filter(
    (id) => !known.has(id),
  );
  const depot = depots.length > 1 ? depots.map(({ id }) => id) : (depots[0]?.id ?? 'depot');
  scenario.vehicles.push(...missing.map((id) => ({ id, depot })));
  return missing;
}
