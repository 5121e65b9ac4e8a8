import { t } from '../../../src/messages';
import type { Point } from '../../../src/model/places';
import { spotsOf, type PlacedMarker } from '../scene/markers';
import { isOnScreen, toScreen, type Viewport } from '../scene/projection';
import type { Scene } from '../scene/use-scene';
import { FONT, writeHaloed, type Inks, type Pen } from './inks';
import { LABEL_HEIGHT, Labeller } from './labeller';
import { paintLines } from './lines';
import {
  holdsNumber,
  isDot,
  paintBlock,
  paintDots,
  paintLeader,
  paintMarker,
  type MarkerState,
} from './marker';
import { paintRoutes } from './routes';
import { paintVehicles, type Whereabouts } from './vehicles';

export interface Look {
  inks: Inks;
  selected: ReadonlySet<string>;
  /** The routes were made for an earlier state of the scenario. */
  faded?: boolean;
  vehicles?: Whereabouts[];
}

const TAG_FONT = `italic 600 11px ${FONT}`;
/** The depots and the most urgent stops, which a route's name must not push off the map. */
const NAMED_BEFORE_ROUTES = 6;
const MOST_LABEL_TRIES = 400;
const MOST_STANDING_OUT = 200;
const LONGEST_LABEL = 28;

export function paintScene(pen: Pen, view: Viewport, scene: Scene, look: Look): void {
  const { inks, selected, faded, vehicles = [] } = look;
  const { spots, size } = spotsOf(scene.markers, view);
  pen.lineJoin = 'round';
  paintLines(pen, scene.links, view, { colour: inks.border, width: 1.5 });
  pen.globalAlpha = faded ? 0.35 : 1;
  const tags = paintRoutes(pen, view, scene, size, inks);
  pen.globalAlpha = 1;
  const cutOff = scene.blocks.map(({ point, stop }) => ({ points: [point, stop] }));
  paintLines(pen, cutOff, view, { colour: inks.unserved, width: 1.5, dash: '2 3' });

  const stateOf = ({ marker: { place } }: PlacedMarker): MarkerState => ({
    turn: scene.shownTurns.get(place.id),
    unserved: scene.unserved.has(place.id),
    selected: selected.has(place.id),
  });
  // Light stops are painted over heavy ones, and what the planner looks for over both.
  const stands = ({ marker }: PlacedMarker): boolean =>
    marker.isDepot || (selected.size <= MOST_STANDING_OUT && selected.has(marker.place.id));
  const [front, rest] = [spots.filter(stands), spots.filter((spot) => !stands(spot))];
  const discs = rest.filter((spot) => !isDot(spot));
  const named = [...front, ...discs];
  paintDots(pen, rest.filter(isDot), stateOf, inks);
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  for (const spot of named) paintLeader(pen, spot, inks);
  for (const spot of [...discs, ...front.toReversed()]) paintMarker(pen, spot, stateOf(spot), inks);
  const labeller = new Labeller(view);
  for (const { at, radius } of named) labeller.reserve(at, radius - 1);

  paintVehicles(pen, view, vehicles, labeller, inks);

  const write = (text: string, at: Point, radius: number): boolean => {
    const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
    const box = labeller.place(at, radius, pen.measureText(short).width);
    if (box) writeHaloed(pen, short, box[0] + box[2] / 2, box[1] + LABEL_HEIGHT / 2, inks.halo);
    return box !== null;
  };
  pen.font = TAG_FONT;
  // One fallen bridge may cut off many stops.
  for (const point of new Map(scene.blocks.map((b) => [String(b.point), b.point])).values()) {
    const at = toScreen(point, view);
    if (!isOnScreen(at, view)) continue;
    const radius = paintBlock(pen, at, inks);
    labeller.reserve(at, radius);
    pen.fillStyle = inks.unserved;
    write(t('Road cut'), at, radius);
  }
  pen.fillStyle = inks.text;
  const nameStops = (from: number, to: number): void => {
    pen.font = `11px ${FONT}`;
    for (const spot of named.slice(from, to)) {
      const { label, place } = spot.marker;
      const turn = scene.shownTurns.get(place.id);
      const number = turn && !holdsNumber(spot, turn) ? `${turn.position}. ` : '';
      write(number + label, spot.at, spot.radius + (selected.has(place.id) ? 4 : 0));
    }
  };
  nameStops(0, NAMED_BEFORE_ROUTES);
  // Each route is named once, so that colour is not the only way to tell vehicles apart.
  pen.font = TAG_FONT;
  if (scene.fleet.length > 1 && vehicles.length === 0)
    for (const { vehicle, tips } of tags) tips.some((at) => write(vehicle, at, 3));
  nameStops(NAMED_BEFORE_ROUTES, MOST_LABEL_TRIES);
}
