import type { Point } from '../../../model/places';
import { metresBetween, offsetFrom } from '../geometry';

const SECTORS = 120;
const SECTORS_PER_RADIAN = SECTORS / (2 * Math.PI);

/** Once the way from a place to a road is barred, no farther road is tried in the same sector. */
export class Horizon {
  private readonly isBarred = new Uint8Array(SECTORS);

  constructor(private readonly place: Point) {}

  bar(point: Point): void {
    this.isBarred[Math.floor(this.bearingOf(point)) % SECTORS] = 1;
  }

  /** Whether all that lies within `metres` of the point is in barred sectors. */
  hides(point: Point, metres = 0): boolean {
    const sine = metres && metres / metresBetween(this.place, point);
    if (sine >= 1) return false;
    const spread = Math.asin(sine) * SECTORS_PER_RADIAN;
    const bearing = this.bearingOf(point);
    for (let sector = Math.floor(bearing - spread); sector <= bearing + spread; sector++) {
      if (!this.isBarred[sector % SECTORS]) return false;
    }
    return true;
  }

  /** In sectors, and a full turn more, so that a spread to either side stays above 0. */
  private bearingOf(point: Point): number {
    const offset = offsetFrom(this.place, point);
    return Math.atan2(offset[1], offset[0]) * SECTORS_PER_RADIAN + SECTORS;
  }
}
