import type { Point } from '../../../src/model/places';
import { toScreen, type Viewport } from './projection';
import type { Polyline } from './tracks';

/** From the middle of one lane to the next. */
export const LANE_PX = 3.5;
/** Bends smaller than this are not seen. */
const LEAST_STEP_PX = 2;
/** Beside the road, a small bend would become a loop. */
const LEAST_STEP_IN_LANE_PX = 7;

/** A leg in pixels, in its lanes, without the bends too small to see. */
export function screenLineOf({ points, lanes }: Polyline, view: Viewport): Point[] {
  const line = [toScreen(points[0], view)];
  const shifts: Point[] = [];
  for (let i = 1; i < points.length; i++) {
    const from = line[line.length - 1];
    const to = toScreen(points[i], view);
    const lane = lanes?.[i - 1] ?? 0;
    const step = Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]);
    const isTiny = step < (lane ? LEAST_STEP_IN_LANE_PX : LEAST_STEP_PX);
    // A whole leg as short as that is hidden by its markers.
    if (step === 0 || (isTiny && (i < points.length - 1 || i === 1))) continue;
    line.push(to);
    if (!lanes) continue;
    const across = (lane * LANE_PX) / Math.hypot(to[0] - from[0], to[1] - from[1]);
    shifts.push([(from[1] - to[1]) * across, (to[0] - from[0]) * across]);
  }
  if (shifts.length === 0) return line;
  return line.map(([x, y], i) => {
    const [before, after] = [shifts[i - 1] ?? shifts[i], shifts[i] ?? shifts[i - 1]];
    return [x + (before[0] + after[0]) / 2, y + (before[1] + after[1]) / 2];
  });
}

/** In pixels; Infinity for a line too short to be drawn. */
export function distanceToLine([x, y]: Point, line: Point[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, Math.hypot(x0 + along * dx - x, y0 + along * dy - y));
  }
  return least;
}
