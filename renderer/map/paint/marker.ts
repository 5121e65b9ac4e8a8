import { vehicleColour, vehicleShape, type MarkerShape } from '../../../src/display/palette';
import type { Point } from '../../../src/model/places';
import type { PlacedMarker, Turn } from '../scene/markers';
import { FONT, type Inks, type Pen } from './inks';

/** Below this radius a stop is a dot, with no outline and no sign. */
const DOT_RADIUS = 3;
const RADIUS_WITH_TEXT = 6;
const BADGE_RADIUS = 5;
const BLOCK_RADIUS = 7;

export interface MarkerState {
  turn: Turn | undefined;
  /** All of it or, if it has a turn, a part. */
  unserved: boolean;
  selected: boolean;
}

/** Whether the stop's number fits inside it. If not, its label carries the number. */
export function holdsNumber({ radius }: PlacedMarker, { position }: Turn): boolean {
  return radius >= Math.max(RADIUS_WITH_TEXT, 3 * String(position).length);
}

function colourOf({ marker }: PlacedMarker, { turn, unserved }: MarkerState, inks: Inks): string {
  if (marker.done || marker.skipped || marker.aside) return inks.done;
  if (unserved && !turn) return inks.unserved;
  return turn ? vehicleColour(turn.route) : inks.stop;
}

export function isDot({ radius }: PlacedMarker): boolean {
  return radius < DOT_RADIUS;
}

/** Squares on whole pixels, a colour at a time: by far the quickest way to show thousands. */
export function paintDots(
  pen: Pen,
  dots: PlacedMarker[],
  stateOf: (spot: PlacedMarker) => MarkerState,
  inks: Inks,
): void {
  const byColour = new Map<string, PlacedMarker[]>();
  for (const dot of dots) {
    const state = stateOf(dot);
    const colour = state.selected ? inks.selected : colourOf(dot, state, inks);
    if (!byColour.get(colour)?.push(dot)) byColour.set(colour, [dot]);
  }
  for (const [colour, group] of byColour) {
    pen.fillStyle = colour;
    for (const { at, radius } of group) {
      const side = Math.max(2, Math.round(1.7 * radius));
      pen.fillRect(Math.round(at[0] - side / 2), Math.round(at[1] - side / 2), side, side);
    }
  }
}

/** Each state has a shape or a sign of its own as well as a colour. */
export function paintMarker(pen: Pen, spot: PlacedMarker, state: MarkerState, inks: Inks): void {
  const { marker, at, radius } = spot;
  const { turn, unserved, selected } = state;
  if (selected) {
    disc(pen, at, radius + 6, inks.text);
    disc(pen, at, radius + 5, inks.selected);
  }
  if (marker.isDepot) return paintDepot(pen, spot, inks);

  const colour = colourOf(spot, state, inks);
  if (marker.aside) return disc(pen, at, radius, colour);
  if (unserved && !turn) return paintCrossed(pen, at, radius, inks);
  const shape = turn ? vehicleShape(turn.route) : null;
  fillShape(pen, shape, at, radius + 1, inks.halo);
  fillShape(pen, shape, at, radius, colour);
  if (marker.skipped) sign(pen, at, radius * 0.45, DASH, inks.text);
  else if (marker.done) sign(pen, at, radius * 0.45, TICK, inks.text);
  else if (turn && holdsNumber(spot, turn)) {
    pen.font = `600 ${radius < 9 || turn.position > 99 ? 9 : 11}px ${FONT}`;
    pen.fillStyle = 'white';
    pen.fillText(String(turn.position), at[0], at[1] + 0.5);
  }
  if (unserved) paintCrossed(pen, [at[0] + radius * 0.9, at[1] + radius * 0.9], BADGE_RADIUS, inks);
  if (marker.pinned && !marker.done) {
    const head: Point = [at[0] + radius * 0.7 + 5, at[1] - radius * 0.7 - 5];
    sign(pen, head, 6, NEEDLE, inks.text);
    disc(pen, head, 3.5, inks.text);
  }
}

/** Joins a marker that has stepped aside to where its place is. */
export function paintLeader(pen: Pen, { at, anchor }: PlacedMarker, inks: Inks): void {
  if (!anchor) return;
  pen.beginPath();
  pen.moveTo(...at);
  pen.lineTo(...anchor);
  pen.strokeStyle = inks.quietText;
  pen.lineWidth = 1;
  pen.stroke();
  disc(pen, anchor, 2, inks.quietText);
}

/** A no-entry sign, where the road to a stop is cut. Returns its radius. */
export function paintBlock(pen: Pen, at: Point, inks: Inks): number {
  disc(pen, at, BLOCK_RADIUS + 1, inks.halo);
  disc(pen, at, BLOCK_RADIUS, inks.unserved);
  sign(pen, at, BLOCK_RADIUS * 0.65, DASH, inks.halo);
  return BLOCK_RADIUS;
}

function paintCrossed(pen: Pen, at: Point, radius: number, inks: Inks): void {
  disc(pen, at, radius + 1, inks.unserved);
  disc(pen, at, radius - 1, inks.halo);
  sign(pen, at, radius * 0.4, CROSS, inks.unserved);
}

/** Strokes as `x0, y0, x1, y1`, in a square from -1 to 1. */
type Sign = number[][];
const CROSS: Sign = [
  [-1, -1, 1, 1],
  [-1, 1, 1, -1],
];
const TICK: Sign = [
  [-1, 0, -0.3, 0.8],
  [-0.3, 0.8, 1, -0.8],
];
const DASH: Sign = [[-1, 0, 1, 0]];
const NEEDLE: Sign = [[0, 0, -1, 1]];

function sign(pen: Pen, [x, y]: Point, size: number, strokes: Sign, colour: string): void {
  pen.beginPath();
  for (const [x0, y0, x1, y1] of strokes) {
    pen.moveTo(x + x0 * size, y + y0 * size);
    pen.lineTo(x + x1 * size, y + y1 * size);
  }
  pen.strokeStyle = colour;
  pen.lineWidth = 2;
  pen.stroke();
}

function disc(pen: Pen, [x, y]: Point, radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = colour;
  pen.fill();
}

function fillShape(pen: Pen, shape: MarkerShape, at: Point, radius: number, colour: string): void {
  if (!shape) return disc(pen, at, radius, colour);
  pen.beginPath();
  for (const [x, y] of shape) pen.lineTo(at[0] + x * radius, at[1] + y * radius);
  pen.fillStyle = colour;
  pen.fill();
}

/** A shed with a door. */
function paintDepot(pen: Pen, { at: [x, y], radius }: PlacedMarker, inks: Inks): void {
  pen.beginPath();
  pen.moveTo(x, y - radius * 1.1);
  pen.lineTo(x + radius, y - radius * 0.3);
  pen.lineTo(x + radius, y + radius * 0.8);
  pen.lineTo(x - radius, y + radius * 0.8);
  pen.lineTo(x - radius, y - radius * 0.3);
  pen.closePath();
  pen.strokeStyle = inks.halo;
  pen.lineWidth = 3;
  pen.stroke();
  pen.fillStyle = inks.text;
  pen.fill();
  pen.fillStyle = inks.halo;
  pen.fillRect(x - radius * 0.35, y, radius * 0.7, radius * 0.8);
}
