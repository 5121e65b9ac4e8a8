import type { Point } from '../../../src/model/places';

/** Whether a loop goes round a point. Counting turns keeps what a hand has circled twice. */
export function isCircled(loop: Point[], [x, y]: Point): boolean {
  let turns = 0;
  for (const [i, [x0, y0]] of loop.entries()) {
    const [x1, y1] = loop[(i + 1) % loop.length];
    if (y0 > y === y1 > y) continue;
    if (x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) turns += Math.sign(y1 - y0);
  }
  return turns !== 0;
}

export function boxBetween([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}
