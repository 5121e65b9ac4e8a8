import { unwrapLine } from '../geo/longitude';
import type { Point } from '../model/places';
import { metresBetween } from '../travel/roads/geometry';
import type { Bounds } from '../travel/roads/network/lines';

export interface Detail {
  bounds: Bounds;
  /** Metres to a pixel. */
  pixelMetres: number;
}

export function detailOf(bounds: Bounds, widthPixels: number): Detail {
  const [west, south, east, north] = bounds;
  const middle = (south + north) / 2;
  const pixelMetres = (metresBetween([0, middle], [1, middle]) * (east - west)) / widthPixels;
  return { bounds, pixelMetres };
}

/** With its ends, without points that are within two pixels of the last, and not torn at 180°. */
export function thinned(line: Point[], { bounds, pixelMetres }: Detail): Point[] {
  let kept = line[0];
  const points = line.filter((point, i) => {
    const isEnd = i === 0 || i === line.length - 1;
    if (!isEnd && metresBetween(kept, point) < 2 * pixelMetres) return false;
    kept = point;
    return true;
  });
  return unwrapLine(points, (bounds[0] + bounds[2]) / 2);
}
