import { isClosed } from '../../../geo/rings';
import type { Point } from '../../../model/places';
import { Area, Segments } from '../area';
import { boundsOf, metresBetween, partWay } from '../geometry';
import { linesWithin, pointsOf } from '../network/lines';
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
/** The shapes of this many lines are kept, since neighbouring stops meet the same ones. */
const KEPT_SHAPES = 2000;

/** What cannot be crossed off the road. */
export class Divides {
  private readonly shapes = new Map<number, Segments>();

  constructor(private readonly scenery: Scenery) {}

  /** The first that lies on the straight way from a place to the road. */
  between(place: Point, road: Point): Crossing | null {
    const metres = metresBetween(place, road);
    if (metres <= DOUBT_METRES + ROADSIDE_METRES) return null;
    const [from, to] = [DOUBT_METRES / metres, 1 - ROADSIDE_METRES / metres];
    let first: { divide: Divide; share: number } | null = null;
    for (const line of linesWithin(
      this.scenery,
      boundsOf([partWay(place, road, 0.5)], metres / 2),
    )) {
      const divide = DIVIDES[sceneryKindAt(this.scenery, line)];
      if (!divide) continue;
      const shape = this.shapeOf(line);
      const share = shape.crossings(place, road).find((one) => one > from && one < to);
      if (share === undefined || (first && first.share < share)) continue;
      // A wall round the place itself has a way in, whether or not it is mapped.
      if (divide === 'wall' && shape instanceof Area && shape.contains(place)) continue;
      first = { divide, share };
    }
    return first && { divide: first.divide, at: partWay(place, road, first.share) };
  }

  private shapeOf(line: number): Segments {
    if (!this.shapes.has(line)) {
      if (this.shapes.size >= KEPT_SHAPES) this.shapes.clear();
      const points = pointsOf(this.scenery, line);
      this.shapes.set(line, isClosed(points) ? new Area([points]) : new Segments([points]));
    }
    return this.shapes.get(line)!;
  }
}
