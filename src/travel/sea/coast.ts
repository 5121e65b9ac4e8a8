import { extentOf } from '../../geo/extent';
import { isClosed } from '../../geo/rings';
import type { Point } from '../../model/places';
import { planeMetres, footOf, neighboursOf, offshore, outlineOf, rightOf } from './outline';

/** Bays of this depth are filled. It is doubled until no more than `MAX_POINTS` are left. */
const LEAST_BAY_METRES = 50;
const MAX_POINTS = 5000;
/** Boats keep this far off the outline, so that rounding never puts them ashore. */
const CLEARANCE_METRES = 1;
/** A point this near to a boat's line is on it. */
const ON_LINE_METRES = 0.001;
/** So many pieces of outline share a box, which most lines miss. */
const PIECES_PER_BOX = 16;

/** A corner of the land. A shortest way by sea turns nowhere else. */
export interface Headland {
  at: Point;
  before: Point;
  after: Point;
}

/** Whether a line from `point` only touches the headland, and could turn round it. */
export function grazes({ at, before, after }: Headland, point: Point): boolean {
  const slack = ON_LINE_METRES * planeMetres(point, at);
  const [one, other] = [rightOf(point, at, before), rightOf(point, at, after)];
  return Math.min(one, other) >= -slack || Math.max(one, other) <= slack;
}

/** The land as a boat meets it. Positions are metres on a plane. */
export class Coast {
  readonly headlands: Headland[] = [];
  /** A point in the sea may lie this far inside the outline. */
  readonly bayMetres: number = LEAST_BAY_METRES;
  private readonly boxes: { least: Point; most: Point; line: Point[] }[] = [];
  private readonly offings: Point[][];

  /** Each line has the sea on its right, and may break off where the map ends. */
  constructor(lines: Point[][]) {
    const outlinesOf = (): Point[][] =>
      lines.map((line) => outlineOf(line, this.bayMetres)).filter((line) => line !== null);
    let outlines = outlinesOf();
    // The two ends of a line always stay.
    while (outlines.reduce((sum, { length }) => sum + length - 2, 0) > MAX_POINTS) {
      this.bayMetres *= 2;
      outlines = outlinesOf();
    }
    for (const outline of outlines) {
      for (let i = 0; i + 1 < outline.length; i += PIECES_PER_BOX) {
        const line = outline.slice(i, i + PIECES_PER_BOX + 1);
        const [least, most] = extentOf(line);
        this.boxes.push({ least, most, line });
      }
    }
    this.offings = outlines.map((outline) => offshore(outline, CLEARANCE_METRES));
    for (const offing of this.offings) {
      for (let i = isClosed(offing) ? 1 : 0; i < offing.length; i++) {
        const [at, [before, after]] = [offing[i], neighboursOf(offing, i)];
        if (before && after && rightOf(before, after, at) > 0) {
          this.headlands.push({ at, before, after });
        }
      }
    }
  }

  liesBetween(a: Point, b: Point): boolean {
    const [west, east] = a[0] < b[0] ? [a[0], b[0]] : [b[0], a[0]];
    const [south, north] = a[1] < b[1] ? [a[1], b[1]] : [b[1], a[1]];
    for (const { least, most, line } of this.boxes) {
      if (least[0] > east || most[0] < west || least[1] > north || most[1] < south) continue;
      let wasRight = rightOf(a, b, line[0]) > 0;
      for (let i = 1; i < line.length; i++) {
        const isRight = rightOf(a, b, line[i]) > 0;
        if (isRight === wasRight) continue;
        if (rightOf(line[i - 1], line[i], a) > 0 !== rightOf(line[i - 1], line[i], b) > 0) {
          return true;
        }
        wasRight = isRight;
      }
    }
    return false;
  }

  /** The nearest point of the sea: the point itself, if it is at sea or past the end of the coast. */
  landingOf(point: Point): Point {
    let nearest = { foot: point, metres: Infinity, offing: [point], end: 0 };
    for (const offing of this.offings) {
      for (let end = 1; end < offing.length; end++) {
        const foot = footOf(offing[end - 1], offing[end], point);
        const metres = planeMetres(point, foot);
        if (metres < nearest.metres) nearest = { foot, metres, offing, end };
      }
    }
    const { foot, offing, end } = nearest;
    const corner = offing.indexOf(foot);
    if (corner < 0) return rightOf(offing[end - 1], offing[end], point) < 0 ? foot : point;
    // Only the sea is nearest to the tip of a headland, and only the land to the head of a bay.
    const [before, after] = neighboursOf(offing, corner);
    return before && after && rightOf(before, after, foot) < 0 ? foot : point;
  }
}
