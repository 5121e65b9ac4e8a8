import { tsplibDistance } from './tsplib-distance';
import type { TsplibMetric } from './travel-spec';
import { EARTH_RADIUS_KM } from './units';

/**
 * The cost of going between any two places, as plain data that can be sent to a worker. Straight
 * lines keep only coordinates and cost km; a matrix costs minutes.
 */
export type TravelTable =
  | { kind: 'plane'; x: Float64Array; y: Float64Array; detour: number }
  | { kind: 'tsplib'; x: Float64Array; y: Float64Array; detour: number; metric: TsplibMetric }
  /** Unit vectors, so that nothing special happens at 180° or at the poles. */
  | { kind: 'globe'; x: Float64Array; y: Float64Array; z: Float64Array; detour: number }
  /** Row by row, `[from * size + to]`. Infinity is no way. */
  | { kind: 'matrix'; size: number; minutes: Float64Array; km: Float64Array | null };

export type Cost = (from: number, to: number) => number;

export function costOf(table: TravelTable): Cost {
  if (table.kind === 'matrix') {
    const { size, minutes } = table;
    return (from, to) => minutes[from * size + to];
  }
  const { x, y, detour } = table;
  if (table.kind === 'tsplib') {
    const distance = tsplibDistance(table.metric);
    return (from, to) => (from === to ? 0 : detour * distance(x[from], y[from], x[to], y[to]));
  }
  if (table.kind === 'plane') {
    return (from, to) => {
      const dx = x[from] - x[to];
      const dy = y[from] - y[to];
      return detour * Math.sqrt(dx * dx + dy * dy);
    };
  }
  const { z } = table;
  return (from, to) => {
    const dx = x[from] - x[to];
    const dy = y[from] - y[to];
    const dz = z[from] - z[to];
    const halfChord = Math.sqrt(dx * dx + dy * dy + dz * dz) / 2;
    return detour * 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, halfChord));
  };
}

/** The km of a leg whose cost is known. Where a matrix has no km, they are its time × `speedKmh`. */
export function kmOf(
  table: TravelTable,
  speedKmh: number,
): (from: number, to: number, cost: number) => number {
  if (table.kind !== 'matrix') return (_from, _to, cost) => cost;
  const { size, km } = table;
  return (from, to, cost) => {
    const length = km ? km[from * size + to] : (cost * speedKmh) / 60;
    // A leg that is already driven may since have been closed, and then has no known length.
    return length < Infinity ? length : 0;
  };
}

export function isSymmetric(table: TravelTable): boolean {
  if (table.kind !== 'matrix') return true;
  const { size, minutes } = table;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < from; to++) {
      if (minutes[from * size + to] !== minutes[to * size + from]) return false;
    }
  }
  return true;
}
