import { geoIdentity, geoMercator, type GeoStreamWrapper } from 'd3-geo';
import { extentOf } from '../../geo/extent';
import { centralLongitude } from '../../geo/longitude';
import type { Point, Surface } from '../../model/places';
import { EARTH_RADIUS_KM } from '../../model/units';

/** The units of a drawing that is as wide as the page. */
export const MAP_WIDTH = 700;
const MARGIN = 22;
/** A map of one spot shows this much around it. */
const LEAST_KM = 0.3;
/** Mercator has no poles. */
const MAX_LATITUDE = 85;

export interface Size {
  width: number;
  height: number;
}

/** The part of the world that a map shows, in the units of its drawing. */
export interface Frame extends Size {
  surface: Surface;
  /** For d3's paths, which it clips to the map. */
  projection: GeoStreamWrapper;
  project(point: Point): Point;
  /** At the centre. */
  kmPerUnit: number;
  /** Across 180°, west is greater than east. Only on the globe. */
  bounds?: [west: number, south: number, east: number, north: number];
}

/** The closest view of `points`, of which there is at least one. */
export function frameAround(points: Point[], surface: Surface, size: Size): Frame {
  const { width, height } = size;
  const centre: Point = [width / 2, height / 2];
  const clip: [Point, Point] = [
    [-5, -5],
    [width + 5, height + 5],
  ];
  if (surface === 'plane') {
    const { middle, scaleWithin } = fitOf(points, size);
    const scale = scaleWithin(LEAST_KM);
    const projection = geoIdentity()
      .reflectY(true)
      .scale(scale)
      .translate([centre[0] - scale * middle[0], centre[1] + scale * middle[1]])
      .clipExtent(clip);
    const project = (point: Point): Point => projection(point)!;
    return { ...size, surface, projection, project, kmPerUnit: 1 / scale };
  }

  // Bending each line into a great circle would refine every coast far outside a close view.
  const projection = geoMercator()
    .precision(0)
    .rotate([-centralLongitude(points.map(([lon]) => lon)), 0])
    .scale(1)
    .translate([0, 0]);
  const project = ([lon, lat]: Point): Point =>
    projection([lon, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat))])!;
  const { middle, scaleWithin } = fitOf(points.map(project), size);
  const kmPerRadian = EARTH_RADIUS_KM * Math.cos((projection.invert!(middle)![1] * Math.PI) / 180);
  const scale = scaleWithin(LEAST_KM / kmPerRadian);
  projection
    .scale(scale)
    .translate([centre[0] - scale * middle[0], centre[1] - scale * middle[1]])
    .clipExtent(clip);
  const [west, south] = projection.invert!([0, height])!;
  const [east, north] = projection.invert!([width, 0])!;
  const bounds: Frame['bounds'] = [west, south, east, north];
  return { ...size, surface, projection, project, kmPerUnit: kmPerRadian / scale, bounds };
}

function fitOf(
  points: Point[],
  { width, height }: Size,
): { middle: Point; scaleWithin(leastSpan: number): number } {
  const [[left, top], [right, bottom]] = extentOf(points);
  return {
    middle: [(left + right) / 2, (top + bottom) / 2],
    scaleWithin: (leastSpan) =>
      Math.min(
        (width - 2 * MARGIN) / Math.max(right - left, leastSpan),
        (height - 2 * MARGIN) / Math.max(bottom - top, leastSpan),
      ),
  };
}

export function isWithin({ width, height }: Size, [x, y]: Point): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}
