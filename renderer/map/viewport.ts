import * as L from 'leaflet';
import { longitudeNear } from '../../src/geo/longitude';
import type { Point } from '../../src/model/places';
import type { Layout } from './scene/layout';
import { spotsAt, spotsOf, type PlacedMarker } from './scene/markers';
import { project, turnedTo, type Viewport } from './scene/projection';
import { distanceToLine, screenLineOf } from './scene/screen-line';
import type { Scene } from './scene/use-scene';

/** How near the pointer must come to a route. */
const ROUTE_REACH_PX = 8;

/** With a layout, the view is of the copy of the world that holds its places. */
export function viewportOf(map: L.Map, layout?: Layout): Viewport {
  const { x: left, y: top } = map.getPixelBounds().getTopLeft();
  const { x: width, y: height } = map.getSize();
  const view = { scale: 2 ** map.getZoom(), left, top, width, height };
  if (layout?.ground !== 'globe') return view;
  return turnedTo(project([layout.meridian, 0], 'globe')[0], view);
}

export function pixelOf(map: L.Map, event: MouseEvent): Point {
  const { x, y } = map.mouseEventToContainerPoint(event);
  return [x, y];
}

export function spotsUnder(map: L.Map, { markers, layout }: Scene, pixel: Point): PlacedMarker[] {
  return spotsAt(spotsOf(markers, viewportOf(map, layout)).spots, pixel);
}

/** The vehicle whose route passes nearest to a pixel, if any is near. */
export function routeUnder(map: L.Map, { tracks, layout }: Scene, pixel: Point): string | null {
  const view = viewportOf(map, layout);
  let [nearest, least] = [null as string | null, ROUTE_REACH_PX];
  for (const { vehicle, legs } of tracks) {
    for (const leg of legs) {
      const distance = distanceToLine(pixel, screenLineOf(leg, view));
      if (distance < least) [nearest, least] = [vehicle, distance];
    }
  }
  return nearest;
}

/** The position under a pixel, with no more decimals than a pixel can tell apart. */
export function positionUnder(map: L.Map, [x, y]: Point): Point {
  const { lat, lng } = map.containerPointToLatLng([x, y]);
  const perPixel = Math.abs(map.containerPointToLatLng([x + 1, y]).lng - lng);
  const decimals = Math.max(0, Math.min(9, Math.ceil(-Math.log10(perPixel / 2))));
  const east = map.options.crs === L.CRS.Simple ? lng : longitudeNear(lng, 0);
  return [Number(east.toFixed(decimals)), Number(lat.toFixed(decimals))];
}
