import type { BaseMap } from '../../src/maps/base-map';
import type { Point } from '../../src/model/places';
import { FONT, writeHaloed, type Pen } from '../map/paint/inks';
import { crossingTest, type CentredBox, type Pixel } from './crossed';
import type { BaseView } from './draw-base-map';

const LABELS: Record<BaseMap['places'][number]['kind'], { font: string; fromZoom: number }> = {
  city: { font: '600 14px', fromZoom: 0 },
  town: { font: '600 12px', fromZoom: 7 },
  village: { font: '11px', fromZoom: 9 },
  suburb: { font: 'italic 11px', fromZoom: 12 },
  hamlet: { font: '10px', fromZoom: 12 },
  isolated_dwelling: { font: '10px', fromZoom: 14 },
};
const LABEL_LIFT = 6;
/** A street's name stands beside it, as a route may be drawn on the street itself. */
const STREET_LIFT = 10;
/** A stop's name comes first, and may stand on either side of its marker. */
const STOP_RADIUS = 12;
/** Around a name, in pixels. */
const MARGIN = { x: 5, y: 10 };
/** A name is written along a stretch whose ends are at least this share of its length apart. */
const STRAIGHTNESS = 0.94;
/** Where along its street a name is tried. */
const TRIED_SHARES = [0.5, 0.35, 0.65, 0.2, 0.8];

/** What the planner has on the map, which names give way to. */
export interface Foreground {
  stops: { point: Point; label: string }[];
  legs: Point[][];
}

/** The names of settlements, and then of streets, wherever they cover no other name and no stop's. */
export function drawNames(
  pen: Pen,
  map: BaseMap,
  { zoom, inks, toPixel }: BaseView,
  { stops, legs }: Foreground,
): void {
  pen.textAlign = 'center';
  pen.fillStyle = inks.text;
  pen.font = `11px ${FONT}`;
  const taken = stops.map(({ point, label }): CentredBox => {
    const { x, y } = toPixel(point);
    return { x, y, wide: STOP_RADIUS + pen.measureText(label).width, high: STOP_RADIUS };
  });
  function take(box: CentredBox): boolean {
    const collides = taken.some(
      (other) =>
        Math.abs(other.x - box.x) < other.wide + box.wide &&
        Math.abs(other.y - box.y) < other.high + box.high,
    );
    if (!collides) taken.push(box);
    return !collides;
  }

  const isCrossed = crossingTest(
    legs.map((leg) => leg.map(toPixel)),
    pen.canvas,
  );
  for (const { name, kind, lon, lat } of map.places) {
    if (zoom < LABELS[kind].fromZoom) continue;
    pen.font = `${LABELS[kind].font} ${FONT}`;
    const { x, y } = toPixel([lon, lat]);
    const wide = pen.measureText(name).width / 2 + MARGIN.x;
    // Above its dot, or else to either side, where no route strikes it through.
    const box = [0, wide, -wide]
      .map((shift): CentredBox => ({ x: x + shift, y: y - LABEL_LIFT, wide, high: MARGIN.y }))
      .find((one) => !isCrossed(one) && take(one));
    if (!box) continue;
    writeHaloed(pen, name, box.x, box.y, inks.halo);
    pen.fillRect(x - 1.5, y - 1.5, 3, 3);
  }

  pen.font = `10px ${FONT}`;
  for (const { name, line } of map.streets) {
    for (const [from, to] of straightStretches(line.map(toPixel), pen.measureText(name).width)) {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const middle = { x: from.x + dx / 2, y: from.y + dy / 2 };
      const reach = { wide: Math.abs(dx) / 2 + MARGIN.x, high: Math.abs(dy) / 2 + MARGIN.x };
      if (!take({ ...middle, ...reach })) continue;
      pen.save();
      pen.textBaseline = 'middle';
      pen.translate(middle.x, middle.y);
      // Within a quarter turn of level, so that it is never upside down.
      pen.rotate(Math.atan(dy / dx));
      writeHaloed(pen, name, 0, -STREET_LIFT, inks.halo);
      pen.restore();
      break;
    }
  }
}

function straightStretches(line: Pixel[], length: number): [Pixel, Pixel][] {
  const passed = [0];
  for (let i = 1; i < line.length; i++) {
    passed.push(passed[i - 1] + Math.hypot(line[i].x - line[i - 1].x, line[i].y - line[i - 1].y));
  }
  const spare = passed.at(-1)! - length;
  function at(distance: number): Pixel {
    const i = Math.max(
      1,
      passed.findIndex((far) => far >= distance),
    );
    const share = (distance - passed[i - 1]) / (passed[i] - passed[i - 1]);
    const [a, b] = [line[i - 1], line[i]];
    return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
  }
  if (spare <= 0) return [];
  return TRIED_SHARES.map((share): [Pixel, Pixel] => [
    at(share * spare),
    at(share * spare + length),
  ]).filter(([from, to]) => Math.hypot(to.x - from.x, to.y - from.y) >= STRAIGHTNESS * length);
}
