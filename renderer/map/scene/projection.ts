import type { Point, Surface } from '../../../src/model/places';

// A scene is projected once, to Leaflet's pixels at zoom 0. Each frame only scales and shifts it.

/** A diagram places stops that have no position by their travel times. */
export type Ground = Surface | 'diagram';

export const WORLD_WIDTH = 256;
const MERCATOR_LIMIT = 85.0511287798;

export function project([east, north]: Point, ground: Ground): Point {
  if (ground !== 'globe') return [east, -north];
  const lat = Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, north));
  const y = Math.atanh(Math.sin((lat * Math.PI) / 180)) / (2 * Math.PI);
  return [(0.5 + east / 360) * WORLD_WIDTH, (0.5 - y) * WORLD_WIDTH];
}

export function unproject([x, y]: Point, ground: Ground): Point {
  if (ground !== 'globe') return [x, -y];
  const lat = Math.atan(Math.sinh((0.5 - y / WORLD_WIDTH) * 2 * Math.PI));
  return [(x / WORLD_WIDTH - 0.5) * 360, (lat * 180) / Math.PI];
}

/** The part of a scene that is on screen: a pixel is `x * scale - left`, `y * scale - top`. */
export interface Viewport {
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

export function toScreen([x, y]: Point, { scale, left, top }: Viewport): Point {
  return [x * scale - left, y * scale - top];
}

export function fromScreen([x, y]: Point, { scale, left, top }: Viewport): Point {
  return [(x + left) / scale, (y + top) / scale];
}

export function isOnScreen([x, y]: Point, { width, height }: Viewport, margin = 0): boolean {
  return x >= -margin && y >= -margin && x <= width + margin && y <= height + margin;
}

/** The globe repeats sideways. This moves the view by whole turns, to the copy that holds `x`. */
export function turnedTo(x: number, view: Viewport): Viewport {
  const [centre] = fromScreen([view.width / 2, 0], view);
  const turns = Math.round((centre - x) / WORLD_WIDTH);
  return { ...view, left: view.left - turns * WORLD_WIDTH * view.scale };
}
