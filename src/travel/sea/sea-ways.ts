import { centralLongitude, longitudeNear, unwrapLine } from '../../geo/longitude';
import { joinPieces } from '../../geo/rings';
import type { Point } from '../../model/places';
import { buildLinkGraph, QuickestWays } from '../link-graph';
import { beside, boundsOf, METRES_PER_DEGREE, metresBetween } from '../roads/geometry';
import { linesWithin, pointsOf } from '../roads/network/lines';
import { sceneryKindAt, type Scenery } from '../roads/network/scenery';
import { Coast, grazes } from './coast';

/** From farther inland than this, a boat that need not cross the sea keeps to rivers and floods. */
const INLAND_METRES = 5000;

interface Berth {
  place: Point;
  /** The nearest point of the sea. */
  landing: Point;
  /** From the place to its landing. */
  inlandMetres: number;
}

/** How a boat gets from one place to another: in one straight line, or by their landings. */
export type Sailing = 'openSea' | 'inland' | 'byLandings';

/**
 * Shortest ways by sea between some places, on a visibility graph of the headlands. Its nodes are
 * each landing as a start, each landing as an end, and the headlands.
 */
export class SeaWays {
  readonly berths: Berth[];
  /** An inland stretch that is shorter may be a bay that the outline has filled. */
  readonly doubtMetres: number;
  private readonly coast: Coast;
  private readonly meridian: number;
  private readonly eastMetresPerDegree: number;
  /** By node, and by place, on the plane. */
  private readonly nodes: Point[];
  private readonly places: Point[];
  private readonly search: QuickestWays;

  /** It knows the coast up to `marginMetres` past the places. */
  constructor(scenery: Scenery, points: Point[], marginMetres: number) {
    this.meridian = centralLongitude(points.map(([lon]) => lon));
    const bounds = boundsOf(
      points.map((point) => beside(point, this.meridian)),
      marginMetres,
    );
    const latitude = points.reduce((sum, [, lat]) => sum + lat, 0) / points.length;
    this.eastMetresPerDegree = metresBetween([0, latitude], [1, latitude]);
    const pieces = linesWithin(scenery, bounds)
      .filter((line) => sceneryKindAt(scenery, line) === 'coast')
      .map((line) => this.onPlane(pointsOf(scenery, line)));
    this.coast = new Coast(joinPieces(pieces, String));
    this.doubtMetres = this.coast.bayMetres;

    this.places = points.map((point) => this.onPlane([point])[0]);
    const landings = this.places.map((place) => this.coast.landingOf(place));
    this.berths = points.map((place, i) => {
      const landing = landings[i] === this.places[i] ? place : this.onGlobe(landings[i]);
      return { place, landing, inlandMetres: metresBetween(place, landing) };
    });
    this.nodes = [...landings, ...landings, ...this.coast.headlands.map(({ at }) => at)];
    const arcs = this.arcs();
    const counts = { places: points.length, nodes: this.nodes.length };
    this.search = new QuickestWays(
      buildLinkGraph(counts, true, (add) => {
        // At any one speed, the quickest way is the shortest.
        for (const [from, to, metres] of arcs) add(from, to, metres, metres / 1000);
      }),
    );
  }

  /** To each place: Infinity where the land leaves no way, and NaN where the way is straight. */
  metresFrom(from: number): Float64Array {
    const { berths, nodes, search } = this;
    search.search(from);
    return Float64Array.from(berths, (end, to) => {
      if (this.sailingOf(from, to) !== 'byLandings') return NaN;
      const start = berths[from];
      const atSea = this.coast.liesBetween(nodes[from], nodes[to])
        ? 1000 * search.km[berths.length + to]
        : metresBetween(start.landing, end.landing);
      return start.inlandMetres + atSea + end.inlandMetres;
    });
  }

  sailingOf(from: number, to: number): Sailing {
    const [start, end] = [this.berths[from], this.berths[to]];
    const inland = [start.inlandMetres, end.inlandMetres];
    const isClear = (): boolean => !this.coast.liesBetween(this.places[from], this.places[to]);
    if (inland[0] + inland[1] === 0) return isClear() ? 'openSea' : 'byLandings';
    const isNearer = metresBetween(start.place, end.place) < inland[0] + inland[1];
    return (isNearer || Math.max(...inland) > INLAND_METRES) && isClear() ? 'inland' : 'byLandings';
  }

  /** From one place's landing to the other's. */
  lineBetween(from: number, to: number): Point[] {
    const { berths, nodes } = this;
    const turns = this.coast.liesBetween(nodes[from], nodes[to])
      ? this.search.between(from, berths.length + to)
      : [];
    const headlands = turns.map((node) => this.onGlobe(nodes[node]));
    return [berths[from].landing, ...headlands, berths[to].landing];
  }

  private arcs(): [from: number, to: number, metres: number][] {
    const { coast, nodes } = this;
    const { headlands } = coast;
    const count = this.berths.length;
    const arcs: ReturnType<SeaWays['arcs']> = [];
    const join = (headland: number, start: number, end = start): void => {
      const [a, b] = [nodes[headland], nodes[start]];
      if (coast.liesBetween(a, b)) return;
      const metres = metresBetween(this.onGlobe(a), this.onGlobe(b));
      arcs.push([start, headland, metres], [headland, end, metres]);
    };
    headlands.forEach((headland, i) => {
      for (let place = 0; place < count; place++) {
        if (grazes(headland, nodes[place])) join(2 * count + i, place, count + place);
      }
      for (let k = 0; k < i; k++) {
        const isTangent = grazes(headland, headlands[k].at) && grazes(headlands[k], headland.at);
        if (isTangent) join(2 * count + i, 2 * count + k);
      }
    });
    return arcs;
  }

  private onPlane(line: Point[]): Point[] {
    return unwrapLine(line, this.meridian).map(([lon, lat]) => [
      (lon - this.meridian) * this.eastMetresPerDegree,
      lat * METRES_PER_DEGREE,
    ]);
  }

  private onGlobe([x, y]: Point): Point {
    return [longitudeNear(this.meridian + x / this.eastMetresPerDegree, 0), y / METRES_PER_DEGREE];
  }
}
