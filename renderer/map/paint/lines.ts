import * as L from 'leaflet';
import type { Point } from '../../../src/model/places';
import { isOnScreen, type Viewport } from '../scene/projection';
import { screenLineOf } from '../scene/screen-line';
import type { Polyline } from '../scene/tracks';
import type { Pen } from './inks';

export interface LineStyle {
  colour: string;
  width: number;
  /** As in SVG. */
  dash?: string;
  wavy?: boolean;
}

/** The cost of stroking a path grows faster than its length. */
const SEGMENTS_PER_STROKE = 200;
const MARGIN_PX = 8;
const SHORTEST_WITH_ARROW_PX = 48;
const ARROW_SPACING_PX = 220;
const WAVE = { lengthPx: 14, heightPx: 2.2, stepPx: 2 };

export function paintLines(pen: Pen, legs: Polyline[], view: Viewport, style: LineStyle): void {
  pen.strokeStyle = style.colour;
  pen.lineWidth = style.width;
  pen.setLineDash(style.dash?.split(' ').map(Number) ?? []);
  pen.beginPath();
  let count = 0;
  for (const leg of legs) {
    let end: Point | undefined;
    for (const [from, to] of visibleSegments(leg, view)) {
      if (from !== end) pen.moveTo(from[0], from[1]);
      if (style.wavy) waveToward(pen, from, to);
      pen.lineTo(to[0], to[1]);
      end = to;
      count++;
    }
    if (count < SEGMENTS_PER_STROKE) continue;
    pen.stroke();
    pen.beginPath();
    count = 0;
  }
  pen.stroke();
  pen.setLineDash([]);
}

/** Arrowheads spread evenly over the part of each leg that is in view. Returns where they are. */
export function paintArrows(pen: Pen, legs: Polyline[], view: Viewport, size: number): Point[] {
  const tips: Point[] = [];
  pen.beginPath();
  for (const leg of legs) {
    const segments = visibleSegments(leg, view);
    const total = segments.reduce((sum, segment) => sum + lengthOf(segment), 0);
    if (total < SHORTEST_WITH_ARROW_PX) continue;
    const spacing = total / Math.ceil(total / ARROW_SPACING_PX);
    let ahead = spacing / 2;
    for (const segment of segments) {
      const [[x0, y0], [x1, y1]] = segment;
      const length = lengthOf(segment);
      const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
      for (; ahead < length; ahead += spacing) {
        const [x, y] = [x0 + dx * ahead, y0 + dy * ahead];
        pen.moveTo(x + dx * size, y + dy * size);
        pen.lineTo(x - (dx + 0.8 * dy) * size, y - (dy - 0.8 * dx) * size);
        pen.lineTo(x - (dx - 0.8 * dy) * size, y - (dy + 0.8 * dx) * size);
        tips.push([x, y]);
      }
      ahead -= length;
    }
  }
  pen.fill();
  return tips;
}

function waveToward(pen: Pen, from: Point, to: Point): void {
  const length = lengthOf([from, to]);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  for (let along = WAVE.stepPx; along < length; along += WAVE.stepPx) {
    const aside = WAVE.heightPx * Math.sin((2 * Math.PI * along) / WAVE.lengthPx);
    pen.lineTo(from[0] + dx * along - dy * aside, from[1] + dy * along + dx * aside);
  }
}

function lengthOf([from, to]: Point[]): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** Clipped, because dashing a line that runs a million pixels off screen takes seconds. */
function visibleSegments(leg: Polyline, view: Viewport): Point[][] {
  const segments: Point[][] = [];
  const line = screenLineOf(leg, view);
  for (let i = 1; i < line.length; i++) {
    const segment = clip(line[i - 1], line[i], view);
    if (segment) segments.push(segment);
  }
  return segments;
}

function clip(from: Point, to: Point, view: Viewport): Point[] | null {
  if (isOnScreen(from, view, MARGIN_PX) && isOnScreen(to, view, MARGIN_PX)) return [from, to];
  // Most legs of a long route are wholly off to one side.
  if (Math.max(from[0], to[0]) < -MARGIN_PX || Math.min(from[0], to[0]) > view.width + MARGIN_PX)
    return null;
  if (Math.max(from[1], to[1]) < -MARGIN_PX || Math.min(from[1], to[1]) > view.height + MARGIN_PX)
    return null;
  const frame = L.bounds(
    [-MARGIN_PX, -MARGIN_PX],
    [view.width + MARGIN_PX, view.height + MARGIN_PX],
  );
  const ends = L.LineUtil.clipSegment(L.point(from), L.point(to), frame, false, true);
  return ends ? ends.map(({ x, y }) => [x, y]) : null;
}
