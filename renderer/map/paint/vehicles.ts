import { vehicleColour } from '../../../src/display/palette';
import type { Point } from '../../../src/model/places';
import { isOnScreen, toScreen, type Viewport } from '../scene/projection';
import { FONT, type Inks, type Pen } from './inks';
import { LABEL_HEIGHT, type Labeller } from './labeller';

/** Where a vehicle is now. */
export interface Whereabouts {
  label: string;
  /** The vehicle's place in the plan. */
  index: number;
  point: Point;
}

const RING_RADIUS = 5;
const PADDING_PX = 4;
/** Where stops or other vehicles take the room beside it, the name goes further away. */
const DISTANCES_PX = [6, 16, 32, 48, 64, 96, 128];

/** A ring for each vehicle, joined to its name in a box. */
export function paintVehicles(
  pen: Pen,
  view: Viewport,
  vehicles: Whereabouts[],
  labeller: Labeller,
  inks: Inks,
): void {
  pen.font = `600 11px ${FONT}`;
  pen.lineWidth = 2;
  const tags = vehicles.flatMap(({ label, index, point }) => {
    const at = toScreen(point, view);
    if (!isOnScreen(at, view)) return [];
    const width = pen.measureText(label).width + 2 * PADDING_PX;
    let box = null;
    for (const away of DISTANCES_PX) box ??= labeller.place(at, away, width);
    const middle: Point | null = box && [box[0] + width / 2, box[1] + LABEL_HEIGHT / 2];
    return { label, colour: vehicleColour(index), at, width, box, middle };
  });
  // All lines come first, so that none strikes out another vehicle's name.
  for (const { colour, at, middle } of tags) {
    pen.strokeStyle = colour;
    pen.beginPath();
    pen.moveTo(...at);
    pen.lineTo(...(middle ?? at));
    pen.stroke();
  }
  for (const { label, colour, at, width, box, middle } of tags) {
    pen.strokeStyle = colour;
    pen.fillStyle = inks.halo;
    pen.beginPath();
    pen.arc(...at, RING_RADIUS, 0, 2 * Math.PI);
    if (box) pen.roundRect(box[0], box[1] - 1, width, LABEL_HEIGHT + 2, 3);
    pen.fill();
    pen.stroke();
    pen.fillStyle = inks.text;
    if (middle) pen.fillText(label, middle[0], middle[1] + 0.5);
  }
}
