import Flatbush from 'flatbush';
import { longitudeNear } from '../../../geo/longitude';
import type { Bounds } from '../../../geo/clip';
import type { Point } from '../../../model/places';
import { Column } from './column';

/** Positions are whole numbers of these, as in OpenStreetMap itself. */
export const UNITS_PER_DEGREE = 1e7;
export const HALF_TURN = 180 * UNITS_PER_DEGREE;
const FULL_TURN = 2 * HALF_TURN;

export type { Bounds };

/** Many lines in few arrays. */
export interface Lines {
  /** By line, where its points begin in `lon` and `lat`. One more entry ends the last line. */
  firstPoint: Int32Array;
  lon: Int32Array;
  lat: Int32Array;
  /** Finds the lines whose boxes meet a box. */
  index: { search(west: number, south: number, east: number, north: number): number[] };
}

export type IndexedLines = Lines & { index: Flatbush };

export class LineWriter {
  private readonly firstPoint = new Column(Int32Array);
  private readonly lon = new Column(Int32Array);
  private readonly lat = new Column(Int32Array);

  add(points: Point[]): void {
    this.firstPoint.push(this.lon.length);
    for (const [lon, lat] of points) {
      this.lon.push(Math.round(lon * UNITS_PER_DEGREE));
      this.lat.push(Math.round(lat * UNITS_PER_DEGREE));
    }
  }

  finish(): IndexedLines {
    const count = this.firstPoint.length;
    this.firstPoint.push(this.lon.length);
    const [firstPoint, lon, lat] = [this.firstPoint.values, this.lon.values, this.lat.values];
    const index = new Flatbush(Math.max(1, count), undefined, Int32Array);
    // An index cannot be empty, so it then holds one box off the globe.
    if (count === 0) index.add(0, HALF_TURN, 0, HALF_TURN);
    for (let line = 0; line < count; line++) {
      let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let i = firstPoint[line]; i < firstPoint[line + 1]; i++) {
        west = Math.min(west, lon[i]);
        east = Math.max(east, lon[i]);
        south = Math.min(south, lat[i]);
        north = Math.max(north, lat[i]);
      }
      const crossesDateLine = east - west > HALF_TURN;
      if (crossesDateLine) index.add(-HALF_TURN, south, HALF_TURN, north);
      else index.add(west, south, east, north);
    }
    index.finish();
    return { firstPoint, lon, lat, index };
  }
}

export function pointAt({ lon, lat }: Pick<Lines, 'lon' | 'lat'>, i: number): Point {
  return [lon[i] / UNITS_PER_DEGREE, lat[i] / UNITS_PER_DEGREE];
}

export function pointsOf(lines: Lines, line: number): Point[] {
  const points: Point[] = [];
  for (let i = lines.firstPoint[line]; i < lines.firstPoint[line + 1]; i++) {
    points.push(pointAt(lines, i));
  }
  return points;
}

/** The lines whose boxes meet the bounds. */
export function linesWithin({ index }: Lines, [west, south, east, north]: Bounds): number[] {
  const search = (shift: number): number[] =>
    index.search(
      Math.floor((west + shift) * UNITS_PER_DEGREE),
      Math.floor(Math.max(-90, south) * UNITS_PER_DEGREE),
      Math.ceil((east + shift) * UNITS_PER_DEGREE),
      Math.ceil(Math.min(90, north) * UNITS_PER_DEGREE),
    );
  if (west > -180 && east < 180) return search(0);
  return [...new Set([0, 360, -360].flatMap(search))];
}

/** The shares of the way between two points at which it crosses a line, in the line's order. */
export function crossingsWith(lines: Lines, line: number, from: Point, to: Point): number[] {
  const { firstPoint, lon, lat } = lines;
  const fromLon = from[0] * UNITS_PER_DEGREE;
  const fromLat = from[1] * UNITS_PER_DEGREE;
  const east = longitudeNear(to[0], from[0]) * UNITS_PER_DEGREE - fromLon;
  const north = to[1] * UNITS_PER_DEGREE - fromLat;
  const shares: number[] = [];
  // Each point is measured along the way and to the side of it. A stop may try thousands of lines,
  // so none is made into an array of points.
  let lastAlong = 0;
  let lastSide = 0;
  for (let i = firstPoint[line]; i < firstPoint[line + 1]; i++) {
    const x = lon[i] - fromLon - FULL_TURN * Math.round((lon[i] - fromLon) / FULL_TURN);
    const y = lat[i] - fromLat;
    const along = (x * east + y * north) / (east * east + north * north);
    const side = x * north - y * east;
    if (i > firstPoint[line] && side * lastSide <= 0) {
      const share = lastAlong + ((along - lastAlong) * lastSide) / (lastSide - side);
      if (share >= 0 && share <= 1) shares.push(share);
    }
    lastAlong = along;
    lastSide = side;
  }
  return shares;
}

/** The straight pieces of a line that reach between two latitudes. */
export function piecesBetween(
  lines: Lines,
  line: number,
  south: number,
  north: number,
): [Point, Point][] {
  const { firstPoint, lat } = lines;
  const pieces: [Point, Point][] = [];
  for (let i = firstPoint[line] + 1; i < firstPoint[line + 1]; i++) {
    if (Math.max(lat[i - 1], lat[i]) < south * UNITS_PER_DEGREE) continue;
    if (Math.min(lat[i - 1], lat[i]) > north * UNITS_PER_DEGREE) continue;
    pieces.push([pointAt(lines, i - 1), pointAt(lines, i)]);
  }
  return pieces;
}
