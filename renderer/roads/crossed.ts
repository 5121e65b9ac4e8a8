import { clipLine } from '../../src/geo/clip';
import type { Point } from '../../src/model/places';

export type Pixel = { x: number; y: number };
/** A middle, and how far the box reaches from it. */
export type CentredBox = Pixel & { wide: number; high: number };

const CELL_PIXELS = 4;

/** Tells whether one of the lines passes through the middle half of a box's height. */
export function crossingTest(
  lines: Pixel[][],
  { width, height }: { width: number; height: number },
): (box: CentredBox) => boolean {
  const cells = new Set<number>();
  const cellAt = (x: number, y: number): number =>
    Math.floor(y / CELL_PIXELS) * width + Math.floor(x / CELL_PIXELS);
  for (const line of lines) {
    const points = line.map(({ x, y }): Point => [x, y]);
    for (const run of clipLine(points, [0, 0, width, height])) {
      for (let i = 1; i < run.length; i++) {
        const [[x, y], [toX, toY]] = [run[i - 1], run[i]];
        const steps = Math.ceil(Math.hypot(toX - x, toY - y) / CELL_PIXELS);
        for (let step = 0; step < steps; step++) {
          cells.add(cellAt(x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps));
        }
      }
    }
  }
  return ({ x, y, wide, high }) => {
    for (let down = -high / 2; down <= high / 2; down += CELL_PIXELS) {
      for (let across = -wide; across <= wide; across += CELL_PIXELS) {
        if (cells.has(cellAt(x + across, y + down))) return true;
      }
    }
    return false;
  };
}
