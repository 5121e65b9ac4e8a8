import { extentOf } from '../../geo/extent';
import { longitudeNear } from '../../geo/longitude';
import type { Point } from '../../model/places';
import { EARTH_RADIUS_KM } from '../../model/units';
import type { Bounds } from './network/lines';

// Road segments are short, so each is measured on a plane that touches the globe beside it.

const RADIANS = Math.PI / 180;
export const METRES_PER_DEGREE = EARTH_RADIUS_KM * 1000 * RADIANS;

/** Metres east and north of `origin`. */
export function offsetFrom(origin: Point, point: Point): Point {
  const east = longitudeNear(point[0], origin[0]) - origin[0];
  const narrowing = Math.cos(((origin[1] + point[1]) / 2) * RADIANS);
  return [east * narrowing * METRES_PER_DEGREE, (point[1] - origin[1]) * METRES_PER_DEGREE];
}

export function metresBetween(a: Point, b: Point): number {
  const east = (longitudeNear(b[0], a[0]) - a[0]) * Math.cos(((a[1] + b[1]) / 2) * RADIANS);
  return Math.sqrt(east * east + (b[1] - a[1]) ** 2) * METRES_PER_DEGREE;
}

export function lengthOf(line: Point[]): number {
  let metres = 0;
  for (let i = 1; i < line.length; i++) metres += metresBetween(line[i - 1], line[i]);
  return metres;
}

/** It goes the short way round, across 180° if need be. */
export function partWay(a: Point, b: Point, share: number): Point {
  const lon = a[0] + share * (longitudeNear(b[0], a[0]) - a[0]);
  return [Math.abs(lon) > 180 ? longitudeNear(lon, 0) : lon, a[1] + share * (b[1] - a[1])];
}

/** The same point, with its longitude spelt within 180° of another. */
export function beside([lon, lat]: Point, near: number): Point {
  return [longitudeNear(lon, near), lat];
}

export function encloses([west, south, east, north]: Bounds, point: Point): boolean {
  const [lon, lat] = beside(point, (west + east) / 2);
  return lon >= west && lon <= east && lat >= south && lat <= north;
}

/** How far from `a` to `b` the foot of the perpendicular from `point` lies, held within 0 to 1. */
export function shareNearest(a: Point, b: Point, point: Point): number {
  const from = offsetFrom(point, a);
  const to = offsetFrom(point, b);
  const east = to[0] - from[0];
  const north = to[1] - from[1];
  const share = -(from[0] * east + from[1] * north) / (east * east + north * north);
  return Math.max(0, Math.min(1, share || 0));
}

/** How far from `a` to `b` the segment from `c` to `d` crosses, or null when it does not. */
export function shareCrossing(a: Point, b: Point, c: Point, d: Point): number | null {
  const across = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const share = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / across;
  const other = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / across;
  return share >= 0 && share <= 1 && other >= 0 && other <= 1 ? share : null;
}

export function boundsOf(points: Point[], marginMetres = 0): Bounds {
  const [[west, south], [east, north]] = extentOf(points);
  const tall = marginMetres / METRES_PER_DEGREE;
  const wide = tall / Math.cos(Math.min(89.9, Math.max(-south, north) + tall) * RADIANS);
  return [west - wide, south - tall, east + wide, north + tall];
}

export interface NearestPoint {
  point: Point;
  /** From the start of the line. */
  along: number;
  /** From the point that was asked about. */
  metres: number;
}

export function nearestOn(line: Point[], target: Point): NearestPoint {
  let best: NearestPoint = { point: line[0], along: 0, metres: Infinity };
  let passed = 0;
  for (let i = 1; i < line.length; i++) {
    const length = metresBetween(line[i - 1], line[i]);
    const share = shareNearest(line[i - 1], line[i], target);
    const point = partWay(line[i - 1], line[i], share);
    const metres = metresBetween(target, point);
    if (metres < best.metres) best = { point, along: passed + share * length, metres };
    passed += length;
  }
  return best;
}

/** The part of a line between two distances along it, backward if `to` is the lesser. */
export function slice(line: Point[], from: number, to: number): Point[] {
  if (to < from) return slice(line, to, from).reverse();
  const part: Point[] = [];
  let passed = 0;
  for (let i = 1; i < line.length && passed <= to; i++) {
    const length = metresBetween(line[i - 1], line[i]);
    const at = (along: number): Point =>
      partWay(line[i - 1], line[i], Math.min(1, (along - passed) / length || 0));
    if (passed + length >= from) {
      if (part.length === 0) part.push(at(from));
      part.push(at(to));
    }
    passed += length;
  }
  return part;
}
