import { isClosed } from '../../../geo/rings';
import type { Point } from '../../../model/places';
import { Area } from '../area';
import { beside, boundsOf, metresBetween, offsetFrom, partWay, shareNearest } from '../geometry';
import { crossingsWith, linesWithin, piecesBetween, pointsOf } from '../network/lines';
import { sceneryKindAt, type Scenery, type SceneryKind } from '../network/scenery';

export type Divide = 'water' | 'wall' | 'cliff';

export interface Crossing {
  divide: Divide;
  at: Point;
}

const DIVIDES: Record<SceneryKind, Divide | null> = {
  coast: 'water',
  lake: 'water',
  shore: 'water',
  river: 'water',
  stream: 'water',
  dryStream: null,
  wall: 'wall',
  cliff: 'cliff',
};

/** Neither a position nor the map is exact enough to say on which side of a nearer line it lies. */
const DOUBT_METRES = 10;
/** A wall or a bank is often mapped on the very nodes of the road beside it. */
const ROADSIDE_METRES = 1;
/** A coastal town's position, rounded to a minute of arc, may lie about this far out. */
const AFLOAT_METRES = 1000;
/** The nearest shore may be the tip of a jetty, so a few more are offered, this far apart. */
const LANDINGS = { count: 8, apartMetres: 50, fartherMetres: 250 };
/** Two pieces of shore that differ by less are equally near, as at a corner. */
const TIE_METRES = 0.001;

/** What cannot be crossed off the road. */
export class Divides {
  constructor(private readonly scenery: Scenery) {}

  /** The first that lies on the straight way from a place to the road. */
  between(place: Point, road: Point): Crossing | null {
    return this.firstBeyond(DOUBT_METRES, place, road);
  }

  /** As `between`, for a place on a street, which shows its side of a line however near that is. */
  betweenStreets(place: Point, street: Point, road: Point): Crossing | null {
    const isOnSameSide = !this.firstBeyond(ROADSIDE_METRES, place, street);
    return this.firstBeyond(isOnSameSide ? ROADSIDE_METRES : DOUBT_METRES, place, road);
  }

  /** For a place that lies in the sea or a lake, the nearest points of the shore, if that is close. */
  landingsOf(place: Point): Point[] {
    const bounds = boundsOf([place], AFLOAT_METRES);
    const shores = linesWithin(this.scenery, bounds)
      .filter((line) => ['coast', 'lake'].includes(sceneryKindAt(this.scenery, line)))
      .flatMap((line) => piecesBetween(this.scenery, line, bounds[1], bounds[3]))
      .map(([a, b]) => {
        const point = partWay(a, b, shareNearest(a, b, place));
        const [[ax, ay], [bx, by]] = [offsetFrom(place, a), offsetFrom(place, b)];
        const toRight = (ay * bx - ax * by) / metresBetween(a, b) || 0;
        return { point, metres: metresBetween(place, point), toRight };
      })
      .filter(({ metres }) => metres <= AFLOAT_METRES)
      .sort((a, b) => a.metres - b.metres);
    const least = shores[0]?.metres ?? 0;
    // At a corner, the piece that faces the place most squarely tells its side.
    const [facing] = shores
      .filter(({ metres }) => metres < least + TIE_METRES)
      .sort((a, b) => Math.abs(b.toRight) - Math.abs(a.toRight));
    if (least <= DOUBT_METRES || facing.toRight <= 0) return [];

    const landings: Point[] = [];
    for (const { point, metres } of shores) {
      if (landings.length === LANDINGS.count || metres > least + LANDINGS.fartherMetres) break;
      const isApart = landings.every((one) => metresBetween(one, point) >= LANDINGS.apartMetres);
      if (isApart) landings.push(point);
    }
    return landings;
  }

  private firstBeyond(doubtMetres: number, place: Point, road: Point): Crossing | null {
    const { scenery } = this;
    const metres = metresBetween(place, road);
    if (metres <= doubtMetres + ROADSIDE_METRES) return null;
    const [from, to] = [doubtMetres / metres, 1 - ROADSIDE_METRES / metres];
    let first: { divide: Divide; share: number } | null = null;
    for (const line of linesWithin(scenery, boundsOf([place, beside(road, place[0])]))) {
      const divide = DIVIDES[sceneryKindAt(scenery, line)];
      if (!divide) continue;
      for (const share of crossingsWith(scenery, line, place, road)) {
        if (share <= from || share >= (first?.share ?? to)) continue;
        // A wall round the place itself has a way in, whether or not it is mapped.
        if (divide === 'wall' && this.surrounds(line, place)) break;
        first = { divide, share };
      }
    }
    return first && { divide: first.divide, at: partWay(place, road, first.share) };
  }

  private surrounds(line: number, place: Point): boolean {
    const points = pointsOf(this.scenery, line);
    return isClosed(points) && new Area([points]).contains(place);
  }
}
