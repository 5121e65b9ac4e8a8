import { isClosed } from '../../geo/rings';
import type { Point } from '../../model/places';

// A coast has the sea on its right. All positions here are metres on a plane.

/** A headland may be cut by this share of the depth of the bays that are filled. */
const HEADLAND_SHARE = 0.1;

/** How far `point` lies to the right of the way from `a` to `b`, times the length of that way. */
export function rightOf(a: Point, b: Point, point: Point): number {
  return (b[1] - a[1]) * (point[0] - a[0]) - (b[0] - a[0]) * (point[1] - a[1]);
}

export function planeMetres(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** The point between `a` and `b` that is nearest to `point`. At either end, it is that very end. */
export function footOf(a: Point, b: Point, point: Point): Point {
  const [east, north] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * east + (point[1] - a[1]) * north) / (east ** 2 + north ** 2);
  if (share >= 1) return b;
  return share > 0 ? [a[0] + share * east, a[1] + share * north] : a;
}

/**
 * A coast with fewer points, by Douglas and Peucker's method, but lopsided: it fills bays up to
 * `bayMetres` deep and keeps the headlands, so a way that clears the outline clears the land too.
 * Null for a rock that is smaller than such a bay.
 */
export function outlineOf(coast: Point[], bayMetres: number): Point[] | null {
  const isKept = new Uint8Array(coast.length);
  isKept[0] = isKept[coast.length - 1] = 1;
  const spans = [[0, coast.length - 1]];
  for (let span; (span = spans.pop());) {
    const [first, last] = span;
    const [a, b] = [coast[first], coast[last]];
    let [worst, most] = [-1, bayMetres];
    for (let i = first + 1; i < last; i++) {
      const off = planeMetres(coast[i], footOf(a, b, coast[i]));
      const error = rightOf(a, b, coast[i]) > 0 ? off / HEADLAND_SHARE : off;
      if (error > most) [worst, most] = [i, error];
    }
    if (worst < 0) continue;
    isKept[worst] = 1;
    spans.push([first, worst], [worst, last]);
  }
  const outline = coast.filter((_, i) => isKept[i]);
  return isClosed(coast) && outline.length <= 3 ? null : outline;
}

/** The points before and after one of an outline's. An end of a coast that breaks off lacks one. */
export function neighboursOf(outline: Point[], i: number): [Point | undefined, Point | undefined] {
  const [before, after] = isClosed(outline) ? [outline.at(-2), outline[1]] : [];
  return [outline[i - 1] ?? before, outline[i + 1] ?? after];
}

/** The outline with each of its points moved out to sea. */
export function offshore(outline: Point[], metres: number): Point[] {
  const seaward = (a: Point, b: Point): Point => {
    const length = planeMetres(a, b) || 1;
    return [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
  };
  return outline.map((point, i) => {
    const [before = point, after = point] = neighboursOf(outline, i);
    const [one, other] = [seaward(before, point), seaward(point, after)];
    const [east, north] = [one[0] + other[0], one[1] + other[1]];
    const scale = metres / (Math.hypot(east, north) || 1);
    return [point[0] + scale * east, point[1] + scale * north];
  });
}
