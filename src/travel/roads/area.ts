import Flatbush from 'flatbush';
import type { Geometry, Position } from 'geojson';
import { unwrapLine } from '../../geo/longitude';
import type { Point } from '../../model/places';
import { beside, boundsOf, shareCrossing } from './geometry';
import type { Bounds } from './network/lines';

/** The straight pieces of some lines, indexed: a flood's outline has tens of thousands. */
export class Segments {
  readonly bounds: Bounds;
  private readonly segments: [Point, Point][];
  private readonly index: Flatbush;
  /** Every longitude is spelt near this one, so that nothing is torn at 180°. */
  protected readonly meridian: number;

  constructor(given: Point[][]) {
    this.meridian = given[0][0][0];
    const lines = given.map((line) => unwrapLine(line, this.meridian));
    this.segments = lines.flatMap((line) =>
      line.slice(1).map((point, i): [Point, Point] => [line[i], point]),
    );
    this.bounds = boundsOf(lines.flat());
    this.index = new Flatbush(this.segments.length);
    for (const segment of this.segments) this.index.add(...boundsOf(segment));
    this.index.finish();
  }

  /** Those that come within `metres` of the box round the points, and perhaps more. */
  near(points: Point[], metres = 0): [Point, Point][] {
    const spelt = points.map((point) => beside(point, this.meridian));
    return this.within(boundsOf(spelt, metres));
  }

  protected within(bounds: Bounds): [Point, Point][] {
    return this.index.search(...bounds).map((i) => this.segments[i]);
  }

  /** The shares of the way between two points at which it crosses, in order. */
  crossings(from: Point, to: Point): number[] {
    const [a, b] = unwrapLine([from, to], this.meridian);
    return this.within(boundsOf([a, b]))
      .flatMap(([c, d]) => shareCrossing(a, b, c, d) ?? [])
      .sort((x, y) => x - y);
  }
}

/** A polygon: an outline, then any holes. A ring need not repeat its first point. */
export class Area extends Segments {
  constructor(rings: Point[][]) {
    super(rings.map((ring) => [...ring, ring[0]]));
  }

  contains(point: Point): boolean {
    const [lon, lat] = beside(point, this.meridian);
    const crossed = this.within([lon, lat, Infinity, lat]).filter(
      ([a, b]) =>
        a[1] > lat !== b[1] > lat && lon < a[0] + ((lat - a[1]) / (b[1] - a[1])) * (b[0] - a[0]),
    );
    return crossed.length % 2 === 1;
  }
}

export interface Shapes {
  points: Point[];
  lines: Point[][];
  polygons: Point[][][];
}

/** Any GeoJSON geometry as its simple parts. */
export function shapesOf(geometry: Geometry): Shapes {
  const shapes: Shapes = { points: [], lines: [], polygons: [] };
  const point = ([lon, lat]: Position): Point => [lon, lat];
  const line = (positions: Position[]): Point[] => positions.map(point);
  const add = (part: Geometry): void => {
    if (part.type === 'Point') shapes.points.push(point(part.coordinates));
    else if (part.type === 'LineString') shapes.lines.push(line(part.coordinates));
    else if (part.type === 'Polygon') shapes.polygons.push(part.coordinates.map(line));
    else if (part.type === 'GeometryCollection') part.geometries.forEach(add);
    else {
      const type = part.type.replace('Multi', '');
      for (const coordinates of part.coordinates) add({ type, coordinates } as Geometry);
    }
  };
  add(geometry);
  return shapes;
}
