import { geoIdentity, geoMercator, type GeoStreamWrapper } from 'd3-geo';
import { extentOf } from '../../geo/extent';
import { centralLongitude } from '../../geo/longitude';
import type { Point, Surface } from '../../model/places';
import { EARTH_RADIUS_KM } from '../../model/units';

export const MAP_WIDTH = 700;
export const MAP_HEIGHT = 370;
const MARGIN = 30;
/** A map of one spot shows this much around it. */
const LEAST_KM = 1;
/** Mercator has no poles. */
const MAX_LATITUDE = 85;

/** The part of the world that a map shows, in the units of its drawing. */
export interface Frame {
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
export function frameAround(points: Point[], surface: Surface): Frame {
  const centre: Point = [MAP_WIDTH / 2, MAP_HEIGHT / 2];
  const clip: [Point, Point] = [
    [-5, -5],
    [MAP_WIDTH + 5, MAP_HEIGHT + 5],
  ];
  if (surface === 'plane') {
    const { middle, scaleWithin } = fitOf(points);
    const scale = scaleWithin(LEAST_KM);
    const projection = geoIdentity()
      .reflectY(true)
      .scale(scale)
      .translate([centre[0] - scale * middle[0], centre[1] + scale * middle[1]])
      .clipExtent(clip);
    const project = (point: Point): Point => projection(point)!;
    return { surface, projection, project, kmPerUnit: 1 / scale };
  }

  // Bending each line into a great circle would refine every coast far outside a close view.
  const projection = geoMercator()
    .precision(0)
    .rotate([-centralLongitude(points.map(([lon]) => lon)), 0])
    .scale(1)
    .translate([0, 0]);
  const project = ([lon, lat]: Point): Point =>
    projection([lon, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat))])!;
  const { middle, scaleWithin } = fitOf(points.map(project));
  const kmPerRadian = EARTH_RADIUS_KM * Math.cos((projection.invert!(middle)![1] * Math.PI) / 180);
  const scale = scaleWithin(LEAST_KM / kmPerRadian);
  projection
    .scale(scale)
    .translate([centre[0] - scale * middle[0], centre[1] - scale * middle[1]])
    .clipExtent(clip);
  const [west, south] = projection.invert!([0, MAP_HEIGHT])!;
  const [east, north] = projection.invert!([MAP_WIDTH, 0])!;
  const bounds: Frame['bounds'] = [west, south, east, north];
  return { surface, projection, project, kmPerUnit: kmPerRadian / scale, bounds };
}

function fitOf(points: Point[]): { middle: Point; scaleWithin(leastSpan: number): number } {
  const [[left, top], [right, bottom]] = extentOf(points);
  return {
    middle: [(left + right) / 2, (top + bottom) / 2],
    scaleWithin: (leastSpan) =>
      Math.min(
        (MAP_WIDTH - 2 * MARGIN) / Math.max(right - left, leastSpan),
        (MAP_HEIGHT - 2 * MARGIN) / Math.max(bottom - top, leastSpan),
      ),
  };
}
