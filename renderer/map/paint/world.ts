import { extentOf } from '../../../src/geo/extent';
import { unwrapLine } from '../../../src/geo/longitude';
import { worldOutline } from '../../../src/geo/world';
import type { Point } from '../../../src/model/places';
import { project, WORLD_WIDTH, type Viewport } from '../scene/projection';
import type { Inks, Pen } from './inks';

interface Outline {
  points: Point[];
  extent: [Point, Point];
}

let shapes: { land: Outline[]; borders: Outline[] } | undefined;

export function paintWorld(pen: Pen, view: Viewport, inks: Inks): void {
  const { land, borders } = (shapes ??= projectWorld());
  pen.fillStyle = inks.sea;
  pen.fillRect(0, 0, view.width, view.height);
  trace(pen, land, view);
  pen.fillStyle = inks.land;
  pen.fill('evenodd');
  trace(pen, borders, view);
  pen.strokeStyle = inks.border;
  pen.lineWidth = 1;
  pen.stroke();
}

function projectWorld(): NonNullable<typeof shapes> {
  const { land, borders } = worldOutline();
  const shapeOf = (line: Point[]): Outline => {
    const points = line.map((point) => project(point, 'globe'));
    return { points, extent: extentOf(points) };
  };
  return {
    land: land.coordinates.flat().map((ring) => shapeOf(closedAtPole(unwrapLine(ring)))),
    borders: borders.coordinates.map((line) => shapeOf(unwrapLine(line))),
  };
}

/** Antarctica's coast goes right round, so on a flat map its ends lie 360° apart. */
function closedAtPole(ring: Point[]): Point[] {
  const [first, last] = [ring[0][0], ring.at(-1)![0]];
  return Math.abs(last - first) < 180 ? ring : [...ring, [last, -90], [first, -90]];
}

/** Traces every copy of each shape that is in view, leaving out detail finer than a pixel. */
function trace(pen: Pen, all: Outline[], { scale, left, top, width, height }: Viewport): void {
  const turn = WORLD_WIDTH * scale;
  pen.beginPath();
  for (const { points, extent } of all) {
    const [[west, north], [east, south]] = extent;
    if (south * scale < top || north * scale > top + height) continue;
    const firstTurn = Math.ceil((left - east * scale) / turn);
    for (let shift = left - firstTurn * turn; west * scale - shift < width; shift -= turn) {
      let lastX = points[0][0] * scale - shift;
      let lastY = points[0][1] * scale - top;
      pen.moveTo(lastX, lastY);
      for (const point of points) {
        const x = point[0] * scale - shift;
        const y = point[1] * scale - top;
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
        pen.lineTo((lastX = x), (lastY = y));
      }
    }
  }
}
