import { leastBy } from '../../../model/lists';
import { costOf, isSymmetric, type Cost, type TravelTable } from '../../../model/travel-table';
import { Shortlist } from '../../shortlist';
import type { PlainFleet } from './fleet';
import { NEIGHBOURS, type FleetWasm } from './wasm';

/** A table is mirrored in squares of this side, which fit the cache. */
const TILE = 64;
/** Between two stops, a minute of waiting counts as this much travel, and one too late as all of it. */
const WAIT_SHARE = 0.2;

export function nearestDepot(travel: TravelTable, depots: number[], stop: number): number {
  const cost = costOf(travel);
  return leastBy(depots, (depot) => cost(depot, stop));
}

/** A table whose cost is km, where those are not simply in proportion to travel. */
export function ownKmOf(travel: TravelTable): TravelTable | null {
  return travel.kind === 'matrix' && travel.km ? { ...travel, minutes: travel.km } : null;
}

/** `value` between the fleet's places, which are its stops and then its terminals. */
export function betweenPlaces(fleet: PlainFleet, travel: TravelTable, value: Cost): Cost {
  const { stops, terminals } = fleet;
  const nearest = terminals.map((depots) =>
    depots.length > 1 ? stops.map((stop) => nearestDepot(travel, depots, stop)) : null,
  );
  return (from, to) => {
    if (from < stops.length && to < stops.length) return value(stops[from], stops[to]);
    const own = Math.min(from, to);
    const terminal = Math.max(from, to) - stops.length;
    if (own >= stops.length || terminals[terminal].length === 0) return 0;
    const stop = stops[own];
    const depot = nearest[terminal]?.[own] ?? terminals[terminal][0];
    return from > to ? value(depot, stop) : value(stop, depot);
  };
}

/** Writes travel, km where they are a table of their own, and each stop's neighbours. */
export function writeTables(wasm: FleetWasm, fleet: PlainFleet, travel: TravelTable): void {
  const size = fleet.stops.length + fleet.terminals.length;
  const own = ownKmOf(travel);
  const symmetric = isSymmetric(travel);
  const write = (table: TravelTable): [number, number] =>
    writeTable(wasm, size, betweenPlaces(fleet, travel, costOf(table)), symmetric && !own);
  const [out, back] = write(travel);
  const [lengthsOut, lengthsBack] = own ? write(own) : [out, back];
  wasm.useTables(out, back, lengthsOut, lengthsBack);
  writeNeighbours(wasm, fleet, new Float32Array(wasm.memory.buffer, out, size * size));
}

/** Returns the addresses of the table and of its transpose. */
function writeTable(
  wasm: FleetWasm,
  size: number,
  between: Cost,
  symmetric: boolean,
): [number, number] {
  const forward = wasm.allocateTable();
  const backward = symmetric ? forward : wasm.allocateTable();
  const out = new Float32Array(wasm.memory.buffer, forward, size * size);
  const back = new Float32Array(wasm.memory.buffer, backward, size * size);
  for (let corner = 0; corner < size; corner += TILE) {
    for (let to = symmetric ? corner : 0; to < size; to++) {
      for (let from = corner; from < Math.min(size, corner + TILE); from++)
        out[from * size + to] = back[to * size + from] = between(from, to);
    }
  }
  return [forward, backward];
}

/** Stops are near if one can follow the other soon, as in Vidal et al.'s search with windows. */
function writeNeighbours(wasm: FleetWasm, fleet: PlainFleet, table: Float32Array): void {
  const { opensAt, dueBy, service } = fleet.columns;
  const count = fleet.stops.length;
  const size = count + fleet.terminals.length;
  const { pace } = fleet.types[0];
  const misfit = (from: number, to: number, minutes: number): number =>
    WAIT_SHARE * Math.max(0, opensAt[to] - minutes - service[from] - dueBy[from]) +
    Math.max(0, opensAt[from] + service[from] + minutes - dueBy[to]);
  const near = new Int32Array(wasm.memory.buffer, wasm.near.value, count * NEIGHBOURS);
  for (let stop = 0; stop < count; stop++) {
    const nearest = new Shortlist(NEIGHBOURS);
    // Outward from the stop's own number, near which its neighbours mostly are: the list fills early.
    for (let step = 1; step < count; step++) {
      const other = (stop + (step & 1 ? (step + 1) >> 1 : count - (step >> 1))) % count;
      const minutes = pace * table[stop * size + other];
      if (!nearest.wants(minutes)) continue;
      const apart = minutes + Math.min(misfit(stop, other, minutes), misfit(other, stop, minutes));
      if (nearest.wants(apart)) nearest.add(other, apart);
    }
    near.set(nearest.items, stop * NEIGHBOURS);
  }
}
