import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { labelOf, placesOf } from '../model/places';
import { TOLERANCE } from '../model/problem';
import type { Scenario, Stop } from '../model/scenario';
import { snapshot } from './drafts';
import { freeId } from './ids';
import { assertRoom } from './places';
import { closeUpPins } from './references';

export interface Oversized {
  stop: Stop;
  /** The most that any vehicle which may serve it holds. */
  capacity: number;
  /** How many loads it needs. */
  parts: number;
}

/** Stops still to be served that need more than any vehicle holds, and that splitting would help. */
export function oversizedStops(scenario: Scenario): Oversized[] {
  const { withdrawn = [], done = [] } = scenario.progress ?? {};
  const served = new Set(done.map(({ stop }) => stop));
  const capacities = new Map(
    fleetOf(scenario)
      .filter(({ id }) => !withdrawn.includes(id))
      .map(({ id, capacity = Infinity }) => [id, capacity]),
  );
  const largest = Math.max(0, ...capacities.values());
  return scenario.stops.flatMap((stop) => {
    const { demand = 0, pin } = stop;
    const capacity = (pin && capacities.get(pin.vehicle)) ?? largest;
    if (capacity === 0 || demand <= capacity + TOLERANCE || served.has(stop.id)) return [];
    return [{ stop, capacity, parts: Math.ceil((demand - TOLERANCE) / capacity) }];
  });
}

/**
 * Replaces an oversized stop by full loads and a remainder at the same spot. Each part takes its
 * share of the weight; the first keeps the id. Returns the parts' ids.
 */
export function splitStop(scenario: Scenario, id: string): string[] {
  const before = snapshot(scenario);
  const oversized = oversizedStops(before).find(({ stop }) => stop.id === id);
  if (!oversized) throw new InputError(`"${id}" fits on a vehicle as it is.`);
  const { stop, capacity, parts } = oversized;
  assertRoom(scenario, 'stops', parts - 1);

  const taken = new Set(placesOf(before).map((place) => place.id));
  const pieces = Array.from({ length: parts }, (_, i): Stop => {
    const demand = i < parts - 1 ? capacity : stop.demand! - capacity * (parts - 1);
    const share = demand / stop.demand!;
    return {
      ...stop,
      id: i === 0 ? id : freeId(`${id}/${i + 1}`, taken),
      name: `${labelOf(stop)} (${i + 1} of ${parts})`,
      demand: Number(demand.toPrecision(12)),
      weight: stop.weight * share,
      ...(stop.quantity !== undefined && { quantity: stop.quantity * share }),
      ...(stop.pin && i > 0 && { pin: { vehicle: stop.pin.vehicle } }),
    };
  });
  scenario.stops = before.stops.flatMap((other) => (other === stop ? pieces : [other]));
  const ids = pieces.map((piece) => piece.id);
  shareSpot(scenario, id, ids.slice(1));
  // A locked route could not carry the whole, so planning places the parts afresh.
  for (const lock of scenario.locks ?? []) lock.stops = lock.stops.filter((other) => other !== id);
  closeUpPins(scenario);
  return ids;
}

/** Gives new places the travel times of an old one. */
function shareSpot({ travel }: Scenario, id: string, copies: string[]): void {
  if (travel?.model === 'links') {
    const hasKm = snapshot(travel.links).every(({ km }) => km !== undefined);
    for (const to of copies)
      travel.links.push({ from: id, to, minutes: 0, ...(hasKm && { km: 0 }) });
  }
  if (travel?.model !== 'matrix' || !travel.ids.includes(id)) return;
  const { ids, minutes, km } = snapshot(travel);
  const spot = ids.indexOf(id);
  const sources = [...ids.keys(), ...copies.map(() => spot)];
  const widened = (table: (number | null)[][]): (number | null)[][] =>
    sources.map((from) =>
      sources.map((to) => (from === spot && to === spot ? 0 : table[from][to])),
    );
  travel.ids = [...ids, ...copies];
  travel.minutes = widened(minutes);
  if (km) travel.km = widened(km);
}
