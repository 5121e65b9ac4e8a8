import { stepAtLeast } from '../../../src/display/round-steps';
import { longitudeNear } from '../../../src/geo/longitude';
import type { Surface } from '../../../src/model/places';
import type { Format } from '../../state';
import { fromScreen, project, toScreen, unproject, type Viewport } from '../scene/projection';
import { FONT, writeHaloed, type Inks, type Pen } from './inks';

const LEAST_SPACING_PX = 90;
/** Labels keep this far from the top left corner, where those of the two axes would meet. */
const CORNER_PX = 30;

/** Labelled lines of km, or of latitude and longitude. */
export function paintGraticule(
  pen: Pen,
  view: Viewport,
  surface: Surface,
  { inks, format }: { inks: Inks; format: Format },
): void {
  const [west, north] = unproject(fromScreen([0, 0], view), surface);
  const [east, south] = unproject(fromScreen([view.width, view.height], view), surface);
  const least = ((east - west) * LEAST_SPACING_PX) / view.width;
  const step = surface === 'globe' && least > 20 ? Math.ceil(least / 30) * 30 : stepAtLeast(least);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const label = (value: number, [below, above]: string): string => {
    if (surface === 'plane') return `${format.number(value, decimals)} km`;
    const side = value % 180 === 0 ? '' : ` ${value < 0 ? below : above}`;
    return `${format.number(Math.abs(value), decimals)}°${side}`;
  };

  pen.font = `10px ${FONT}`;
  const rule = (x: number, y: number, width: number, height: number): void => {
    pen.fillStyle = inks.grid;
    pen.fillRect(Math.round(x), Math.round(y), width, height);
    pen.fillStyle = inks.quietText;
  };
  for (const value of multiples(step, west, east)) {
    const [x] = toScreen(project([value, 0], surface), view);
    rule(x, 0, 1, view.height);
    const text = label(surface === 'globe' ? longitudeNear(value, 0) : value, 'WE');
    if (x > CORNER_PX) writeHaloed(pen, text, x + 4, 12, inks.land);
  }
  for (const value of multiples(step, south, north)) {
    const [, y] = toScreen(project([0, value], surface), view);
    rule(0, y, view.width, 1);
    if (y > CORNER_PX) writeHaloed(pen, label(value, 'SN'), 4, y - 4, inks.land);
  }
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
