import { bare } from '../model/amounts';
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
      .map(({ id, capacity = Infinity }) => [id, bare(capacity)]),
  );
  const largest = Math.max(0, ...capacities.values());
  return scenario.stops.flatMap((stop) => {
    const { pin } = stop;
    const demand = bare(stop.demand);
    const capacity = (pin && capacities.get(pin.vehicle)) ?? largest;
    if (capacity === 0 || demand <= capacity + TOLERANCE || served.has(stop.id)) return [];
    return [{ stop, capacity, parts: Math.ceil((demand - TOLERANCE) / capacity) }];
  });
}

/**
 * Replaces each oversized stop among `ids` by full loads and a remainder at the same spot. Each part
 * takes its share of the weight, and the first keeps the id.
 */
export function splitStops(scenario: Scenario, ids: string[]): void {
  const before = snapshot(scenario);
  const wanted = new Set(ids);
  const chosen = oversizedStops(before).filter(({ stop }) => wanted.has(stop.id));
  assertRoom(
    scenario,
    'stops',
    chosen.reduce((sum, { parts }) => sum + parts - 1, 0),
  );

  const taken = new Set(placesOf(before).map(({ id }) => id));
  const pieces = new Map(
    chosen.map((oversized) => [oversized.stop.id, piecesOf(oversized, taken)]),
  );
  scenario.stops = scenario.stops.flatMap((stop) => pieces.get(stop.id) ?? [stop]);
  shareSpots(
    scenario,
    [...pieces].flatMap(([from, parts]) => parts.slice(1).map(({ id }) => ({ from, to: id }))),
  );
  // A locked route could not carry the whole, so planning places the parts afresh.
  for (const lock of scenario.locks ?? []) lock.stops = lock.stops.filter((id) => !pieces.has(id));
  closeUpPins(scenario);
}

function piecesOf({ stop, capacity, parts }: Oversized, taken: Set<string>): Stop[] {
  return Array.from({ length: parts }, (_, i) => {
    const demand = i < parts - 1 ? capacity : bare(stop.demand) - capacity * (parts - 1);
    const share = demand / bare(stop.demand);
    return {
      ...structuredClone(stop),
      id: i === 0 ? stop.id : freeId(`${stop.id}/${i + 1}`, taken),
      name: `${labelOf(stop)} (${i + 1} of ${parts})`,
      demand: Math.min(capacity, Number(demand.toPrecision(12))),
      weight: stop.weight * share,
      ...(stop.quantity !== undefined && { quantity: stop.quantity * share }),
      ...(stop.pin && i > 0 && { pin: { vehicle: stop.pin.vehicle } }),
    };
  });
}

/** Gives each new place, `to`, the travel times of an old one, `from`. */
function shareSpots({ travel }: Scenario, copies: { from: string; to: string }[]): void {
  if (travel?.model === 'links') {
    const links = snapshot(travel.links);
    const free = links.every(({ km }) => km !== undefined) ? { minutes: 0, km: 0 } : { minutes: 0 };
    for (const copy of copies) travel.links.push({ ...copy, ...free });
  }
  if (travel?.model !== 'matrix') return;
  const { ids, minutes, km } = snapshot(travel);
  const listed = copies.filter(({ from }) => ids.includes(from));
  const sources = [...ids.keys(), ...listed.map(({ from }) => ids.indexOf(from))];
  const widened = (table: (number | null)[][]): (number | null)[][] =>
    sources.map((from) => sources.map((to) => (from === to ? 0 : table[from][to])));
  travel.ids = [...ids, ...listed.map(({ to }) => to)];
  travel.minutes = widened(minutes);
  if (km) travel.km = widened(km);
}
