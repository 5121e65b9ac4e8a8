import { tabulate } from '../../../model/lists';
import type { Problem } from '../../../model/problem';
import { costOf } from '../../../model/travel-table';
import { Shortlist } from '../../shortlist';
import type { PlainFleet } from '../plain-fleet/fleet';
import { betweenPlaces, ownKmOf } from '../plain-fleet/tables';
import { lineOf, rampsOf, type Ramp } from './ramps';
import { NEIGHBOURS, newLatenessWasm, type LatenessWasm } from './wasm';

/** A kernel for the fleet's one vehicle. Node 0 is its start, and node `i + 1` the fleet's stop `i`. */
export function loadRoute(problem: Problem, fleet: PlainFleet): LatenessWasm {
  const { travel, curves, weight, lossValue } = problem;
  const { stops, columns } = fleet;
  const [type] = fleet.types;
  const places = [stops.length + type.start, ...stops.keys(), stops.length + type.end];
  const size = places.length;
  const cost = betweenPlaces(fleet, travel, costOf(travel));
  const length = betweenPlaces(fleet, travel, costOf(ownKmOf(travel) ?? travel));
  const stay = [type.leavesAt, ...columns.service, 0];
  const minutes = tabulate(size, (a, b) => stay[a] + type.pace * cost(places[a], places[b]));
  const km = tabulate(size, (a, b) => type.kmPerLength * length(places[a], places[b]));
  const ramps = [
    [],
    ...stops.map((stop) => rampsOf(curves[stop], lossValue * weight[stop])!),
    lineOf(type.perMinute + type.returnWeight),
  ];
  const rampCount = Math.max(...ramps.map((own) => own.length));

  const wasm = newLatenessWasm();
  const { buffer } = wasm.memory;
  wasm.define(size, rampCount, type.perKm);
  new Float64Array(buffer, wasm.minutesTable.value, minutes.length).set(minutes);
  new Float64Array(buffer, wasm.kmTable.value, km.length).set(km);
  const rampFields = new Float64Array(buffer, wasm.ramps.value, 3 * rampCount * size);
  const near = new Int32Array(buffer, wasm.near.value, NEIGHBOURS * size);
  for (let node = 0; node < size; node++) {
    rampFields.set(ramps[node].flatMap(fieldsOf), 3 * rampCount * node);
    near.set(nearestTo(node, minutes, size), NEIGHBOURS * node);
  }
  return wasm;
}

function fieldsOf({ start, duration, slope }: Ramp): number[] {
  return [start, duration, slope];
}

/** A short list is repeated to fill its room. */
function nearestTo(node: number, minutes: Float64Array, size: number): number[] {
  const nearest = new Shortlist(NEIGHBOURS);
  for (let other = 1; other < size - 1; other++) {
    const apart = minutes[node * size + other];
    if (other !== node && nearest.wants(apart)) nearest.add(other, apart);
  }
  const { items } = nearest;
  return Array.from({ length: NEIGHBOURS }, (_, k) => items[k % items.length] ?? node);
}
