import type { Point } from '../../model/places';
import { html, type Markup } from '../html';
import { MAP_HEIGHT, MAP_WIDTH } from './frame';

/** About the width of a letter, since the fonts of the printing machine are not known. */
const LETTER = 5.8;

/** Hands out room on a map, first come first served, so that no two labels overlap. */
export class Room {
  private readonly taken: [x: number, y: number, width: number, height: number][] = [];

  /** Takes a box around a point, if it is free and on the map. */
  take([x, y]: Point, width: number, height: number): boolean {
    const free =
      Math.min(x, MAP_WIDTH - x) > width / 2 &&
      Math.min(y, MAP_HEIGHT - y) > height / 2 &&
      this.taken.every(
        (box) =>
          2 * Math.abs(box[0] - x) >= box[2] + width || 2 * Math.abs(box[1] - y) >= box[3] + height,
      );
    if (free) this.taken.push([x, y, width, height]);
    return free;
  }

  /** The first free spot `gap` away from a point, taken for a box; null if there is none. */
  takeBeside([x, y]: Point, width: number, height: number, gap: number): Point | null {
    const [dx, dy] = [gap + width / 2, gap + height / 2];
    const spots: Point[] = [
      [x, y + dy],
      [x, y - dy],
      [x + dx, y],
      [x - dx, y],
    ];
    return spots.find((spot) => this.take(spot, width, height)) ?? null;
  }

  /** A name beside a point, if there is room. It is centred, which suits either direction. */
  label(point: Point, text: string, gap: number): Markup | null {
    const spot = this.takeBeside(point, text.length * LETTER, 12, gap);
    if (!spot) return null;
    const [x, y] = spot.map(Math.round);
    // prettier-ignore
    return html`<text x="${x}" y="${y + 3.5}" text-anchor="middle" stroke="#fff" stroke-width="3" paint-order="stroke">${text}</text>`;
  }
}
