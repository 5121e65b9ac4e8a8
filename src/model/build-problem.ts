import { bare } from './amounts';
import { LINEAR } from './curve';
import { depotsOf, fleetOf } from './fleet';
import { leastBy } from './lists';
import { labelOf, placesOf } from './places';
import { NONE, type FleetVehicle, type Problem } from './problem';
import { DEFAULT_SPEED_KMH, type Scenario, type Stop, type Vehicle } from './scenario';
import { costOf, type TravelTable } from './travel-table';

/** The scenario must be free of faults, and `travel` must number places as `placesOf` does. */
export function buildProblem(
  scenario: Scenario,
  travel: TravelTable,
  cutOff = new Map<number, string>(),
): Problem {
  const { stops, orders = [] } = scenario;
  const places = placesOf(scenario);
  const fleet = fleetOf(scenario);
  const placeIndex = indexer(places);
  const orderIndex = indexer(orders);
  const vehicleIndex = indexer(fleet);
  const column = (value: (stop: Stop) => number): Float64Array => Float64Array.from(stops, value);

  const vehicles = fleet.map((vehicle) => buildVehicle(vehicle, scenario, travel, placeIndex));
  const settled = new Set(
    vehicles.flatMap(({ done, fixed }) => [...done.map(({ place }) => place), ...(fixed ?? [])]),
  );
  return {
    stopCount: stops.length,
    ids: places.map((place) => place.id),
    labels: places.map(labelOf),
    travel,
    cutOff,
    weight: column((stop) => (stop.order === undefined ? stop.weight : 0)),
    service: column((stop) => stop.serviceMinutes ?? scenario.serviceMinutes ?? 0),
    demand: column((stop) => bare(stop.demand)),
    opensAt: column((stop) => stop.opensAt ?? 0),
    dueBy: column((stop) => stop.dueBy ?? Infinity),
    curves: stops.map((stop) => stop.curve ?? scenario.curve ?? LINEAR),
    order: Int32Array.from(stops, (stop) => orderIndex(stop.order)),
    orderWeight: Float64Array.from(orders, (order) => order.weight),
    pinVehicle: Int32Array.from(stops, (stop) => vehicleIndex(stop.pin?.vehicle)),
    pinPosition: Int32Array.from(stops, ({ pin }) => (pin?.position ? pin.position - 1 : NONE)),
    vehicles,
    open: [...stops.keys()].filter((stop) => !settled.has(stop)),
    now: scenario.progress?.now ?? 0,
    countReturn: scenario.countReturn ?? false,
  };
}

type Indexer = (id: string | undefined) => number;

function indexer(list: { id: string }[]): Indexer {
  const indices = new Map<string | undefined, number>(list.map(({ id }, index) => [id, index]));
  return (id) => indices.get(id) ?? NONE;
}

function buildVehicle(
  vehicle: Vehicle,
  scenario: Scenario,
  travel: TravelTable,
  placeIndex: Indexer,
): FleetVehicle {
  const { id, speedKmh = DEFAULT_SPEED_KMH } = vehicle;
  const { progress, locks } = scenario;
  const isOwn = (entry: { vehicle: string }): boolean => entry.vehicle === id;
  const isReload = (place: number): boolean => place >= scenario.stops.length;

  const done = (progress?.done ?? [])
    .filter(isOwn)
    .map(({ stop, arrival }) => ({ place: placeIndex(stop), arrival }))
    .sort((a, b) => a.arrival - b.arrival);
  const lock = locks?.find(isOwn);
  const locked = lock && remainderOf(lock.stops, scenario, id).map(placeIndex);

  // A vehicle that has set out, or whose route is locked, no longer has a choice of depots.
  let depots = depotsOf(vehicle).map(placeIndex);
  const known = [...done.map(({ place }) => place), ...(locked ?? [])];
  const stated = progress?.starts?.find(isOwn)?.depot ?? lock?.depot;
  if (stated) depots = [placeIndex(stated)];
  else if (known.some(isReload)) depots = [known.find(isReload)!];
  else if (known.length > 0 && depots.length > 1) {
    const cost = costOf(travel);
    depots = [leastBy(depots, (depot) => cost(depot, known[0]))];
  }

  return {
    id,
    depots: depots.length > 0 ? [...new Set(depots)] : [NONE],
    pace: travel.kind === 'matrix' ? 1 : 60 / speedKmh,
    speedKmh,
    capacity: bare(vehicle.capacity ?? Infinity),
    shift: vehicle.shiftMinutes ?? Infinity,
    reload: vehicle.reloadMinutes ?? null,
    done,
    fixed: progress?.withdrawn?.includes(id) ? [] : (locked ?? null),
  };
}

/** What is left of a vehicle's list of stops and reloads once the done ones are taken off. */
export function remainderOf(ids: string[], scenario: Scenario, vehicle: string): string[] {
  const depots = new Set(scenario.depots.map((depot) => depot.id));
  const done = scenario.progress?.done ?? [];
  const own = done
    .filter((entry) => entry.vehicle === vehicle)
    .sort((a, b) => a.arrival - b.arrival);
  const served = new Set(done.map((entry) => entry.stop).filter((id) => !depots.has(id)));
  const servedByIt = new Set(own.map((entry) => entry.stop).filter((id) => !depots.has(id)));

  // A reload is behind the vehicle if it was to come before everything that is still to do, and
  // the vehicle has since served a later stop or has just reloaded.
  const firstToDo = ids.findIndex((id) => !served.has(id) && !depots.has(id));
  if (firstToDo < 0) return [];
  const justReloaded = own.length > 0 && depots.has(own[own.length - 1].stop);
  const lastServed = ids.slice(0, firstToDo).findLastIndex((id) => servedByIt.has(id));
  return ids.slice(justReloaded ? firstToDo : lastServed + 1).filter((id) => !served.has(id));
}
