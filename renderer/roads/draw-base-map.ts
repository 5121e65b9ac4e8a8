import type { BaseMap } from '../../src/maps/base-map';
import type { Point } from '../../src/model/places';
import type { RoadClass } from '../../src/model/roads-spec';
import type { Bounds } from '../../src/travel/roads/network/network';
import type { Inks, Pen } from '../map/paint/inks';
import type { BaseInks } from './base-inks';

/** Widths are pixels at zoom 13. No road is dashed in grey, which is the nearest-first route. */
const PENS: Record<RoadClass, { ink: keyof BaseInks; width: number; dash?: number[] }> = {
  motorway: { ink: 'major', width: 3.6 },
  trunk: { ink: 'major', width: 3.2 },
  primary: { ink: 'major', width: 2.8 },
  secondary: { ink: 'major', width: 1.9 },
  tertiary: { ink: 'minor', width: 1.8 },
  unclassified: { ink: 'minor', width: 1.3 },
  residential: { ink: 'minor', width: 1.1 },
  service: { ink: 'minor', width: 0.7 },
  track: { ink: 'trail', width: 1 },
  path: { ink: 'trail', width: 0.4 },
  ferry: { ink: 'ferry', width: 0.9, dash: [1, 4] },
};
const WATER_WIDTHS = { shore: 1, river: 2, stream: 0.7 };

export interface BaseView {
  zoom: number;
  inks: BaseInks;
  toPixel(point: Point): { x: number; y: number };
}

function trace(pen: Pen, line: Point[], { toPixel }: BaseView): void {
  line.forEach((point, i) => {
    const { x, y } = toPixel(point);
    if (i === 0) pen.moveTo(x, y);
    else pen.lineTo(x, y);
  });
}

/** Land and water, over the world's coarse outline. `bounds` are those that the map was made for. */
export function drawGround(
  pen: Pen,
  map: BaseMap,
  [west, south, east, north]: Bounds,
  view: BaseView,
  { land, sea }: Inks,
): void {
  if (map.coastKnown) {
    const [from, to] = [view.toPixel([west, north]), view.toPixel([east, south])];
    pen.fillStyle = land;
    pen.fillRect(from.x, from.y, to.x - from.x, to.y - from.y);
  }
  // A wide river's fill hides the line down its middle.
  const stroke = strokeOf(pen, view);
  for (const { kind, lines } of map.waterLines) stroke(lines, 'river', WATER_WIDTHS[kind]);
  pen.beginPath();
  for (const ring of map.water) trace(pen, ring, view);
  pen.fillStyle = sea;
  pen.fill('nonzero');
}

type Stroke = (lines: Point[][], ink: keyof BaseInks, width: number, dash?: number[]) => void;

function strokeOf(pen: Pen, view: BaseView): Stroke {
  const scale = Math.min(3.5, Math.max(0.45, 1.28 ** (view.zoom - 13)));
  pen.lineCap = pen.lineJoin = 'round';
  return (lines, ink, width, dash = []) => {
    pen.strokeStyle = view.inks[ink];
    pen.lineWidth = Math.max(0.6, width * scale);
    pen.setLineDash(dash.map((length) => length * Math.max(1, scale)));
    for (const line of lines) {
      pen.beginPath();
      trace(pen, line, view);
      pen.stroke();
    }
  };
}

export function drawRoads(pen: Pen, map: BaseMap, view: BaseView): void {
  const stroke = strokeOf(pen, view);
  for (const { roadClass, lines } of map.roads) {
    const { ink, width, dash } = PENS[roadClass];
    stroke(lines, ink, width, dash);
  }
  stroke(map.ruined, 'ruined', 1.8, [0.5, 4]);
  pen.setLineDash([]);
}
