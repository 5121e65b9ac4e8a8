import { BASELINE_COLOUR, BASELINE_DASH, vehicleColour } from '../../../src/display/palette';
import type { Point } from '../../../src/model/places';
import type { Viewport } from '../scene/projection';
import type { Track } from '../scene/tracks';
import type { Scene } from '../scene/use-scene';
import type { Inks, Pen } from './inks';
import { paintArrows, paintLines, type LineStyle } from './lines';

/** Below this size of marker the map is too crowded for arrows and outlines. */
const ROOM_FOR_DETAIL = 0.4;
export const FLIGHT_DASH = '3 4';
export const HOME_DASH = '10 3';

/** Where a route's name could go. */
export interface Tag {
  vehicle: string;
  tips: Point[];
}

/** `size` is that of the markers. Returns a tag for each route in view. */
export function paintRoutes(
  pen: Pen,
  view: Viewport,
  { tracks, rivals }: Scene,
  size: number,
  inks: Inks,
): Tag[] {
  const detailed = size >= ROOM_FOR_DETAIL;
  const rivalLegs = rivals.flatMap(({ legs }) => legs);
  // A line one pixel wide is many times quicker to draw than any other.
  const width = detailed ? 1 + 2 * size : 1;
  const dashed = { colour: BASELINE_COLOUR, width: detailed ? 1.5 : 1, dash: BASELINE_DASH };
  paintLines(pen, rivalLegs, view, dashed);
  pen.fillStyle = BASELINE_COLOUR;
  if (detailed) paintArrows(pen, rivalLegs, view, 3.5);

  // All outlines come first, or one would cover the route in the next lane.
  for (const track of detailed ? tracks : []) {
    const { wavy } = lineOf(track);
    paintLines(pen, track.legs, view, { colour: inks.halo, width: width + 2, wavy });
  }
  return tracks.flatMap((track, index) => {
    const { vehicle, legs } = track;
    const line = { ...lineOf(track), colour: vehicleColour(index) };
    const ahead = legs.filter(({ done }) => !done);
    const behind = legs.filter(({ done }) => done);
    const homeward = ahead.filter(({ home }) => home);
    const outward = ahead.filter(({ home }) => !home);
    paintLines(pen, behind, view, { ...line, width: 1 });
    paintLines(pen, homeward, view, { dash: HOME_DASH, ...line, width: Math.max(1, width / 2) });
    paintLines(pen, outward, view, { ...line, width: line.wavy ? Math.max(1, width - 1) : width });
    pen.fillStyle = line.colour;
    const tips = detailed ? paintArrows(pen, ahead, view, width + 3) : [];
    return tips.length > 0 ? [{ vehicle, tips }] : [];
  });
}

/** A leg over water or through the air must not be taken for a road. */
function lineOf({ mode }: Track): Pick<LineStyle, 'dash' | 'wavy'> {
  if (mode === 'boat') return { wavy: true };
  return mode === 'helicopter' ? { dash: FLIGHT_DASH } : {};
}
