import type { Point } from '../../../src/model/places';
import type { Viewport } from '../scene/projection';

const CELL_PX = 4;
const GAP_PX = 5;
export const LABEL_HEIGHT = 13;

export type LabelBox = [left: number, top: number, width: number, height: number];

/** Finds room for labels on a coarse grid of the screen. A label that has none is left out. */
export class Labeller {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly view: Pick<Viewport, 'width' | 'height'>) {
    this.columns = Math.ceil(view.width / CELL_PX) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(view.height / CELL_PX) + 1));
  }

  /** Keeps labels off a marker. */
  reserve([x, y]: Point, radius: number): void {
    this.take([x - radius, y - radius, 2 * radius, 2 * radius]);
  }

  /** Takes the first free box to the right of a marker, to its left, above it or below it. */
  place([x, y]: Point, radius: number, width: number): LabelBox | null {
    const away = radius + GAP_PX;
    const corners = [
      [x + away, y - LABEL_HEIGHT / 2],
      [x - away - width, y - LABEL_HEIGHT / 2],
      [x - width / 2, y - away - LABEL_HEIGHT],
      [x - width / 2, y + away],
    ];
    for (const [left, top] of corners) {
      const box: LabelBox = [left, top, width, LABEL_HEIGHT];
      if (!this.isFree(box)) continue;
      this.take(box);
      return box;
    }
    return null;
  }

  private isFree(box: LabelBox): boolean {
    const [left, top, width, height] = box;
    const { view } = this;
    if (left < 0 || top < 0 || left + width > view.width || top + height > view.height)
      return false;
    return this.everyRow(box, (from, to) => !this.taken.subarray(from, to).includes(1));
  }

  private take(box: LabelBox): void {
    this.everyRow(box, (from, to) => Boolean(this.taken.fill(1, from, to)));
  }

  private everyRow(box: LabelBox, test: (from: number, to: number) => boolean): boolean {
    const [left, top, width, height] = box;
    const cell = (px: number): number => Math.max(0, Math.floor(px / CELL_PX));
    const [first, end] = [cell(left), Math.min(this.columns, cell(left + width) + 1)];
    for (let row = cell(top); row <= cell(top + height); row++) {
      if (!test(row * this.columns + first, row * this.columns + end)) return false;
    }
    return true;
  }
}
