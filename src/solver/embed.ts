import type { TravelTable } from '../model/travel-table';
import { GEO_RADIUS_KM, geoRadians } from '../model/tsplib-distance';
import { EARTH_RADIUS_KM } from '../model/units';

/**
 * Coordinates for every place, one array for each axis, in which straight distance is close to the
 * travel cost. But for rounding, the gap on a single axis never exceeds that cost.
 */
export function embed(table: Exclude<TravelTable, { kind: 'matrix' }>): Float64Array[] {
  const { x, y, detour } = table;
  const scaled = (axes: Float64Array[], scale: number): Float64Array[] =>
    axes.map((axis) => axis.map((value) => value * scale * detour));
  if (table.kind === 'globe') return scaled([x, y, table.z], EARTH_RADIUS_KM);
  if (table.kind === 'tsplib' && table.metric === 'ATT') return scaled([x, y], 1 / Math.sqrt(10));
  if (table.kind === 'plane' || table.metric !== 'GEO') return scaled([x, y], 1);
  const [lat, lon] = [x.map(geoRadians), y.map(geoRadians)];
  const around = (wave: (angle: number) => number): Float64Array =>
    lat.map((angle, i) => Math.cos(angle) * wave(lon[i]));
  return scaled([around(Math.cos), around(Math.sin), lat.map(Math.sin)], GEO_RADIUS_KM);
}
