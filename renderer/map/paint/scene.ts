import { BASELINE_COLOUR, BASELINE_DASH, vehicleColour } from '../../../src/display/palette';
import type { Point } from '../../../src/model/places';
import { spotsOf, type Spot } from '../scene/markers';
import type { Viewport } from '../scene/projection';
import type { Scene } from '../scene/use-scene';
import { FONT, writeHaloed, type Inks, type Pen } from './inks';
import { LABEL_HEIGHT, Labeller } from './labeller';
import { paintArrows, paintLines } from './lines';
import { holdsNumber, isDot, paintDots, paintMarker, type MarkerState } from './marker';

export interface Look {
  inks: Inks;
  selected: ReadonlySet<string>;
  /** The routes were made for an earlier state of the scenario. */
  faded?: boolean;
}

/** Below this size of marker the map is too crowded for arrows and outlines. */
const ROOM_FOR_DETAIL = 0.4;
const MOST_LABEL_TRIES = 400;
const MOST_STANDING_OUT = 200;
const LONGEST_LABEL = 28;

export function paintScene(pen: Pen, view: Viewport, scene: Scene, look: Look): void {
  const { inks, selected, faded } = look;
  const { spots, size } = spotsOf(scene.markers, view);
  pen.lineJoin = 'round';
  paintLines(pen, scene.links, view, { colour: inks.border, width: 1.5 });
  pen.globalAlpha = faded ? 0.35 : 1;
  const tags = paintRoutes(pen, view, scene, size, inks);
  pen.globalAlpha = 1;

  const stateOf = ({ marker: { place } }: Spot): MarkerState => ({
    turn: scene.turns.get(place.id),
    unserved: scene.unserved.has(place.id),
    selected: selected.has(place.id),
  });
  // Light stops are painted over heavy ones, and what the planner looks for over both.
  const stands = ({ marker }: Spot): boolean =>
    marker.isDepot || (selected.size <= MOST_STANDING_OUT && selected.has(marker.place.id));
  const [front, rest] = [spots.filter(stands), spots.filter((spot) => !stands(spot))];
  const discs = rest.filter((spot) => !isDot(spot));
  paintDots(pen, rest.filter(isDot), stateOf, inks);
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  const labeller = new Labeller(view);
  for (const spot of [...discs, ...front.toReversed()]) {
    paintMarker(pen, spot, stateOf(spot), inks);
    labeller.reserve(spot.at, spot.radius - 1);
  }

  const write = (text: string, at: Point, radius: number): boolean => {
    const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
    const box = labeller.place(at, radius, pen.measureText(short).width);
    if (box) writeHaloed(pen, short, box[0] + box[2] / 2, box[1] + LABEL_HEIGHT / 2, inks.halo);
    return box !== null;
  };
  pen.fillStyle = inks.text;
  pen.font = `italic 600 11px ${FONT}`;
  // Each route is named once, so that colour is not the only way to tell vehicles apart.
  if (tags.length > 1)
    for (const { vehicle, tips } of tags) tips.some((at) => write(vehicle, at, 3));
  pen.font = `11px ${FONT}`;
  for (const spot of [...front, ...discs].slice(0, MOST_LABEL_TRIES)) {
    const { label, place } = spot.marker;
    const turn = scene.turns.get(place.id);
    const number = turn && !holdsNumber(spot, turn) ? `${turn.position}. ` : '';
    write(number + label, spot.at, spot.radius + (selected.has(place.id) ? 4 : 0));
  }
}

/** Returns, for each route in view, the places where its name could go. */
function paintRoutes(
  pen: Pen,
  view: Viewport,
  { tracks, rivals }: Scene,
  size: number,
  inks: Inks,
): { vehicle: string; tips: Point[] }[] {
  const detailed = size >= ROOM_FOR_DETAIL;
  const rivalLegs = rivals.flatMap(({ legs }) => legs);
  // A line one pixel wide is many times quicker to draw than any other.
  const width = detailed ? 1 + 2 * size : 1;
  const dashed = { colour: BASELINE_COLOUR, width: detailed ? 1.5 : 1, dash: BASELINE_DASH };
  paintLines(pen, rivalLegs, view, dashed);
  pen.fillStyle = BASELINE_COLOUR;
  if (detailed) paintArrows(pen, rivalLegs, view, 3.5);

  return tracks.flatMap(({ vehicle, legs }, index) => {
    const colour = vehicleColour(index);
    const ahead = legs.filter(({ done }) => !done);
    const behind = legs.filter(({ done }) => done);
    if (detailed) paintLines(pen, legs, view, { colour: inks.halo, width: width + 2 });
    paintLines(pen, behind, view, { colour, width: 1 });
    paintLines(pen, ahead, view, { colour, width });
    pen.fillStyle = colour;
    const tips = detailed ? paintArrows(pen, ahead, view, width + 3.5) : [];
    return tips.length > 0 ? [{ vehicle, tips }] : [];
  });
}
