import type { Point } from '../model/places';
import { clipLine, isInside, type Bounds } from './clip';
import { isClosed, joinPieces, signedAreaOf } from './rings';

/** A point is on the border of a box if it is this share of the box from it. */
const ON_BORDER = 1e-9;

/**
 * The sea within a box, from pieces of coast that have the sea on their right. Its rings run
 * clockwise and its islands the other way. Null if no coast is in the box, or one breaks off there.
 */
export function seaWithin(box: Bounds, pieces: Point[][]): Point[][] | null {
  const rings: Point[][] = [];
  const runs: Point[][] = [];
  for (const coast of joinPieces(pieces, String)) {
    // An islet may have been thinned down to a point.
    if (coast.length <= 3 && String(coast[0]) === String(coast.at(-1))) continue;
    const outside = coast.findIndex((point) => !isInside(box, point));
    if (!isClosed(coast)) runs.push(...clipLine(coast, box));
    else if (outside < 0) rings.push(coast);
    else runs.push(...clipLine([...coast.slice(outside), ...coast.slice(1, outside + 1)], box));
  }
  const [west, south, east, north] = box;
  const corners: Point[] = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  if (runs.length === 0) {
    if (rings.length === 0) return null;
    const area = rings.reduce((sum, ring) => sum + signedAreaOf(ring), 0);
    return area > 0 ? rings : [corners, ...rings];
  }

  const shores = runs.map((run) => ({
    run,
    enters: turnAt(box, run[0]),
    leaves: turnAt(box, run.at(-1)!),
  }));
  if (shores.some(({ enters, leaves }) => Number.isNaN(enters + leaves))) return null;
  const unused = new Set(shores);
  for (const first of unused) {
    const ring: Point[][] = [];
    for (let shore = first; unused.delete(shore);) {
      const { leaves } = shore;
      const ahead = (turn: number): number => (turn - leaves + 4) % 4;
      const next = shores.reduce((one, other) =>
        ahead(other.enters) < ahead(one.enters) ? other : one,
      );
      ring.push(shore.run);
      for (let corner = Math.ceil(leaves); corner < leaves + ahead(next.enters); corner++) {
        ring.push([corners[corner % 4]]);
      }
      shore = next;
    }
    rings.push(ring.flat());
  }
  return rings;
}

/** How many sides round the border a point lies, clockwise from the north-west. NaN if off it. */
function turnAt([west, south, east, north]: Bounds, [lon, lat]: Point): number {
  const [x, y] = [(lon - west) / (east - west), (north - lat) / (north - south)];
  if (y < ON_BORDER) return x;
  if (x > 1 - ON_BORDER) return 1 + y;
  if (y > 1 - ON_BORDER) return 3 - x;
  return x < ON_BORDER ? 4 - y : NaN;
}
