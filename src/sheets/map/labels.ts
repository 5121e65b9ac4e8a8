import type { Point } from '../../model/places';
import { html, type Markup } from '../html';
import { isWithin, type Size } from './frame';

/** About the width of a letter, since the fonts of the printing machine are not known. */
const LETTER = 5.8;
const RING_STEP = 8;
const CELL = 3;
/** A leg may run far outside an inset. */
const MOST_STEPS = 1000;
/** For a name along a line: its height, its distance from the line, and how far the line may stray. */
const [LINE, LIFT, MOST_BEND] = [8, 7, 4];

type Taken = [x: number, y: number, width: number, height: number];

/** Hands out room on a map, first come first served, so that no two labels overlap. */
export class Room {
  private readonly taken: Taken[] = [];
  private readonly lines: Taken[] = [];

  constructor(private readonly size: Size) {}

  /** Keeps others out of a box around a point, whatever is there already. */
  reserve([x, y]: Point, width: number, height: number): void {
    this.taken.push([x, y, width, height]);
  }

  /** Keeps names from hiding lines, which are followed from cell to cell of a grid. */
  reserveLines(lines: Point[][]): void {
    const cells = new Map<string, Point>();
    for (const line of lines) {
      line.slice(1).forEach(([toX, toY], i) => {
        const [x, y] = line[i];
        const steps = Math.min(MOST_STEPS, Math.ceil(Math.hypot(toX - x, toY - y) / CELL));
        for (let step = 0; step < steps; step++) {
          const at = [x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps];
          const cell = at.map((value) => CELL * Math.round(value / CELL)) as Point;
          if (isWithin(this.size, cell)) cells.set(cell.join(), cell);
        }
      });
    }
    for (const cell of cells.values()) this.lines.push([...cell, 0, 0]);
  }

  /** Takes a box around a point, if it is free and on the map. */
  take([x, y]: Point, width: number, height: number): boolean {
    const free = this.isFree([x, y], width, height);
    if (free) this.reserve([x, y], width, height);
    return free;
  }

  /** The nearest free box, sought in ever wider rings. Null only if the whole map is full. */
  takeAround([x, y]: Point, width: number, height: number): Point | null {
    for (
      let radius = height;
      radius < Math.hypot(this.size.width, this.size.height);
      radius += RING_STEP
    ) {
      const count = Math.round((2 * Math.PI * radius) / RING_STEP);
      for (let i = 0; i < count; i++) {
        // Up and down first, and then further round on both sides.
        const angle = (i % 2) * Math.PI + (2 * Math.PI * (i >> 1)) / count;
        const spot: Point = [
          Math.round(x + radius * Math.sin(angle)),
          Math.round(y - radius * Math.cos(angle)),
        ];
        if (this.take(spot, width, height)) return spot;
      }
    }
    return null;
  }

  /**
   * A name `gap` away from a point, if there is room. It is centred, which suits either direction.
   * One that `isNeeded` stands over a line sooner than being left out.
   */
  label([x, y]: Point, text: string, gap: number, isNeeded = false): Markup | null {
    const [width, height] = [text.length * LETTER, 12];
    const [dx, dy] = [gap + width / 2, gap + height / 2];
    const spots: Point[] = [
      [x, y + dy],
      [x, y - dy],
      [x + dx, y],
      [x - dx, y],
    ];
    const spot =
      spots.find((one) => this.isFree(one, width, height)) ??
      (isNeeded && spots.find((one) => this.isFree(one, width, height, true)));
    if (!spot) return null;
    this.reserve(spot, width, height);
    return haloed(spot, text);
  }

  /** A name of this `length` beside the first part of a line that is straight enough and free. */
  labelAlong(line: Point[], text: string, length: number): Markup | null {
    for (const [from, [fromX, fromY]] of line.entries()) {
      const to = line.findIndex(
        ([x, y], i) => i > from && Math.hypot(x - fromX, y - fromY) >= length,
      );
      if (to < 0) return null;
      const span = Math.hypot(line[to][0] - fromX, line[to][1] - fromY);
      const [cos, sin] = [(line[to][0] - fromX) / span, (line[to][1] - fromY) / span];
      const isBent = line
        .slice(from, to)
        .some(([x, y]) => Math.abs((x - fromX) * sin - (y - fromY) * cos) > MOST_BEND);
      if (isBent) continue;
      // Above the line, so that a route along the street does not strike its name out.
      const lift = Math.sign(cos || 1) * LIFT;
      const at = (along: number): Point => [
        fromX + along * cos + lift * sin,
        fromY + along * sin - lift * cos,
      ];
      const boxes = Array.from({ length: Math.ceil(length / LINE) + 1 }, (_, i) =>
        at((span - length) / 2 + i * LINE),
      );
      if (!boxes.every((box) => this.isFree(box, LINE, LINE))) continue;
      for (const box of boxes) this.reserve(box, LINE, LINE);
      return haloed(at(span / 2), text, (Math.atan(sin / cos) * 180) / Math.PI);
    }
    return null;
  }

  private isFree([x, y]: Point, width: number, height: number, overLines = false): boolean {
    const isClear = (box: Taken): boolean =>
      2 * Math.abs(box[0] - x) >= box[2] + width || 2 * Math.abs(box[1] - y) >= box[3] + height;
    return (
      Math.min(x, this.size.width - x) > width / 2 &&
      Math.min(y, this.size.height - y) > height / 2 &&
      this.taken.every(isClear) &&
      (overLines || this.lines.every(isClear))
    );
  }
}

/** Text that can be read over lines, turned by `degrees` about its middle. */
export function haloed([x, y]: Point, text: string, degrees = 0): Markup {
  const placing = `translate(${Math.round(x)} ${Math.round(y)}) rotate(${Math.round(degrees)})`;
  // prettier-ignore
  return html`<text y="3.3" transform="${placing}" text-anchor="middle" stroke="#fff" stroke-width="3" paint-order="stroke">${text}</text>`;
}
