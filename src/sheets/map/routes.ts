import { geoPath } from 'd3-geo';
import { vehicleColour, vehicleDash } from '../../display/palette';
import type { Point } from '../../model/places';
import { html, type Content, type Markup } from '../html';
import type { Frame } from './frame';

/** A shorter leg has no room for an arrow between its two markers. */
const ARROW_ROOM = 44;
/** Not halfway, where it would meet the arrow of the way back. */
const ARROW_SHARE = 0.38;
const STRAIGHT_DASH = '7 4';

export function pathOf({ projection }: Frame, lines: number[][][]): string {
  return geoPath(projection).digits(1)({ type: 'MultiLineString', coordinates: lines }) ?? '';
}

/** Closed shapes to fill. Clipping them as lines would cut them open. */
export function areaOf({ project }: Frame, rings: Point[][]): string {
  const corner = (point: Point): string =>
    project(point)
      .map((value) => value.toFixed(1))
      .join();
  return rings.map((ring) => `M${ring.map(corner).join('L')}Z`).join('');
}

export interface RouteLine {
  /** The vehicle's place in the plan. */
  index: number;
  legs: Point[][];
  /** By boat or by air. */
  isStraight?: boolean;
}

/** A route in its vehicle's colour. Among others, it also has its vehicle's dashes. */
export function drawRoute(
  frame: Frame,
  { index, legs, isStraight }: RouteLine,
  alone: boolean,
): Markup {
  const ownDash = isStraight ? STRAIGHT_DASH : undefined;
  const [colour, dash] = [vehicleColour(index), alone ? ownDash : vehicleDash(index)];
  return html`<path
      class="route"
      d="${pathOf(frame, legs)}"
      fill="none"
      stroke="${colour}"
      stroke-width="${alone ? 2.6 : 1.8}"
      stroke-dasharray="${dash ?? 'none'}"
    />
    <g fill="${colour}">${legs.map((leg) => arrow(pathOf(frame, [leg])))}</g>`;
}

export function routeSwatch(index: number): Markup {
  return html`<svg viewBox="0 0 40 10" width="40" aria-hidden="true">
    <path
      d="M0 5H40"
      stroke="${vehicleColour(index)}"
      stroke-width="1.8"
      stroke-dasharray="${vehicleDash(index) ?? 'none'}"
    />
  </svg>`;
}

/** Part of the way along a leg, or along its first piece if the edge of a world map cuts it in two. */
function arrow(path: string): Content {
  const line = (path.split('M')[1]?.split('L') ?? []).map((pair) => pair.split(',').map(Number));
  const steps = line.slice(1).map(([x, y], i) => [x - line[i][0], y - line[i][1]]);
  const length = steps.reduce((sum, step) => sum + Math.hypot(...step), 0);
  if (length < ARROW_ROOM) return false;
  let left = ARROW_SHARE * length;
  let i = 0;
  while (Math.hypot(...steps[i]) < left) left -= Math.hypot(...steps[i++]);
  const angle = Math.round((Math.atan2(steps[i][1], steps[i][0]) * 180) / Math.PI);
  const placing = `translate(${line[i].join()}) rotate(${angle}) translate(${left.toFixed(1)})`;
  return html`<path d="M6 0l-11 5 2-5-2-5z" transform="${placing}" />`;
}
