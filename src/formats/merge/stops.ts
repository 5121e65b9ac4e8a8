import { t } from '../../messages';
import { snapshot } from '../../editing/drafts';
import { addDepot, assertRoom, deletePlaces } from '../../editing/places';
import { setStartTime, startSooner } from '../../editing/start-time';
import { usualWeight } from '../../editing/weights';
import { startMinutes } from '../../model/clock';
import { InputError } from '../../model/errors';
import { fleetOf } from '../../model/fleet';
import { placesOf, surfaceOf } from '../../model/places';
import { depotSchema, type Place, type Scenario, type Stop } from '../../model/scenario';
import { idKeeper } from '../id-keeper';
import type { StopList } from '../reading';
import { withoutBlanks } from '../stops/entry';
import { listed, quoted } from '../wording';
import { adoptTerms, countsOtherwise, otherUrgencyText, withoutUrgency } from './goods';

export type ImportMode = 'add' | 'update' | 'replace' | 'orders';

/** Brings a file's places into a scenario, and says what changed. Serves as an Immer recipe. */
export function mergeStops(
  scenario: Scenario,
  incoming: StopList,
  mode: Exclude<ImportMode, 'orders'>,
): string[] {
  const { scenario: file } = incoming;
  const before = snapshot(scenario);
  if (mode !== 'replace' && countsOtherwise(before, file))
    return [...mergeStops(scenario, withoutUrgency(incoming), mode), otherUrgencyText()];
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
  adoptTerms(scenario, file);
  if (file.startTime) moveStartTo(scenario, file.startTime);
  const updated = mode === 'add' ? new Set<string>() : update(scenario, incoming);
  const unweighted = new Set(incoming.unweighted);
  const usual = usualWeight(snapshot(scenario.stops));
  const added = {
    stops: file.stops
      .filter(({ id }) => !updated.has(id))
      .map((stop) => (unweighted.has(stop.id) ? { ...stop, weight: usual } : stop)),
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
  if (file.startDate) scenario.startDate = file.startDate;
  const vehicles = addPinnedVehicles(scenario);
  const weighted = usual === 1 ? 0 : added.stops.filter(({ id }) => unweighted.has(id)).length;
  const [count, depots] = [added.stops.length, added.depots.length];
  return [
    removed.length > 0 &&
      t('Removes {count, plural, one {# stop} other {# stops}}.', { count: removed.length }),
    updated.size > 0 &&
      t('Updates {count, plural, one {# place} other {# places}} by id.', { count: updated.size }),
    depots > 0
      ? t(
          'Adds {count, plural, one {# stop} other {# stops}} and {depots, plural, one {# depot} other {# depots}}.',
          { count, depots },
        )
      : t('Adds {count, plural, one {# stop} other {# stops}}.', { count }),
    weighted > 0 &&
      t(
        '{count, plural, one {# has no urgency, and gets} other {# have no urgency, and get}} the scenario’s usual {usual, number, amount}.',
        { count: weighted, usual },
      ),
    renamed > 0 &&
      t('{count, plural, one {# id is} other {# ids are}} taken already, and will get a number.', {
        count: renamed,
      }),
    vehicles.length > 0 && pinnedVehiclesText(vehicles),
  ].filter((line) => line !== false);
}

export function pinnedVehiclesText(ids: string[]): string {
  return t('Adds the vehicles that stops are pinned to: {names}.', {
    names: listed(ids.map(quoted)),
  });
}

/** A file's earlier openings move the start, but no vehicle's working hours. */
function moveStartTo(scenario: Scenario, startTime: string): void {
  const sooner = startMinutes(scenario.startTime) - startMinutes(startTime);
  if (sooner > 0) startSooner(scenario, sooner);
  else if (sooner < 0) setStartTime(scenario, startTime);
  else scenario.startTime = startTime;
}

function assertSameSurface(scenario: Scenario, file: Scenario, mode: ImportMode): void {
  const [ours, theirs] = [surfaceOf(snapshot(scenario)), surfaceOf(file)];
  if (!ours || !theirs || ours === theirs) return;
  const clash =
    theirs === 'globe'
      ? t('The file uses latitude and longitude, and this scenario uses a flat grid.')
      : t('The file uses a flat grid, and this scenario uses latitude and longitude.');
  const advice =
    mode === 'replace'
      ? t('Choose a depot for the new stops, or make a new scenario.')
      : t('Replace the stops, or make a new scenario.');
  throw new InputError(`${clash} ${advice}`);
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
      return { ...updatedPlace(stop, given), weight: stop.weight };
    // What the old weight was derived from no longer holds.
    const { quantity: _, rate: __, ...rest } = stop;
    return updatedPlace(rest, given);
  });
  scenario.depots = depots.map((depot) => {
    const given = incoming.get(depot.id);
    return given ? updatedPlace(depot, depotSchema.parse(given)) : depot;
  });
  return new Set([...stops, ...depots].map(({ id }) => id).filter((id) => incoming.has(id)));
}

function updatedPlace<Kind extends Place>(place: Kind, given: Partial<Kind>): Kind {
  return withoutBlanks({
    ...place,
    ...(given.lat !== undefined && { located: undefined }),
    ...given,
    ...(given.details && { details: { ...place.details, ...given.details } }),
  });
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
