import type { Point } from '../model/places';

/** West may be less than −180, and east more than 180. */
export type Bounds = [west: number, south: number, east: number, north: number];

export function isInside([west, south, east, north]: Bounds, [x, y]: Point): boolean {
  return x >= west && x <= east && y >= south && y <= north;
}

/** The parts of a line within a box, by Liang and Barsky's method. */
export function clipLine(line: Point[], box: Bounds): Point[][] {
  const runs: Point[][] = [];
  let isRunning = false;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    let [from, to] = [0, 1];
    for (const axis of [0, 1]) {
      const [low, high] = [box[axis], box[axis + 2]].map(
        (side) => (side - a[axis]) / (b[axis] - a[axis]),
      );
      if (a[axis] === b[axis]) to = a[axis] < box[axis] || a[axis] > box[axis + 2] ? -1 : to;
      else [from, to] = [Math.max(from, Math.min(low, high)), Math.min(to, Math.max(low, high))];
    }
    if (from < to) {
      if (!isRunning) runs.push([from === 0 ? a : between(a, b, from)]);
      runs.at(-1)!.push(to === 1 ? b : between(a, b, to));
    }
    isRunning = from < to && to === 1;
  }
  return runs;
}

/** The part of a ring within a box, by Sutherland and Hodgman's method. It keeps its direction. */
export function clipRing(ring: Point[], box: Bounds): Point[] {
  return box.reduce((points: Point[], side, i) => {
    const axis = i % 2;
    const isIn = (point: Point): boolean => (i < 2 ? point[axis] >= side : point[axis] <= side);
    if (points.every(isIn)) return points;
    return points.flatMap((point, k) => {
      const before = points.at(k - 1)!;
      const kept = isIn(point) ? [point] : [];
      if (isIn(point) === isIn(before)) return kept;
      return [
        between(before, point, (side - before[axis]) / (point[axis] - before[axis])),
        ...kept,
      ];
    });
  }, ring);
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}
