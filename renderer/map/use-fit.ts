import * as L from 'leaflet';
import { useEffect, useEffectEvent, useRef } from 'react';
import { extentOf } from '../../src/geo/extent';
import type { Point } from '../../src/model/places';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import type { Layout } from './scene/layout';
import { isOnScreen, toScreen, unproject } from './scene/projection';
import { useMapEvent } from './use-map-event';
import { viewportOf } from './viewport';

/** How close to go when there is only one spot to show. */
const LONE_ZOOM = { globe: 9, plane: 2, diagram: 2 };
/** Pixels between the legend and the middle of the lowest marker. */
const LEGEND_GAP = 20;
/** Pixels from the top to the middle of a marker that clears the buttons there. */
const TOOLBAR_DEPTH = 74;
/** The same from the left, for the legend that a plan will bring, and under the lowest marker. */
const LEGEND_WIDTH = 200;
const FOOT = 30;

/**
 * Keeps all places in view until the planner takes hold of the map. After that it steps in only
 * when a list arrives, or a place is put out of sight. Returns the way to show all places again.
 */
export function useFit(layout: Layout): () => void {
  const map = useLeafletMap();
  const follows = useRef(true);
  const isFitting = useRef(false);
  const before = useRef(layout);

  const release = (): void => {
    if (!isFitting.current) follows.current = false;
  };
  const fit = (): void => {
    follows.current = true;
    isFitting.current = true;
    showAll(map, layout);
    isFitting.current = false;
  };
  useMapEvent('resize', () => follows.current && fit());
  useMapEvent('zoomstart', release);
  useMapEvent('mousedown', release);
  useMapEvent('keydown', release);

  const onLayout = useEffectEvent((now: Layout) => {
    const { points, meridian } = before.current;
    before.current = now;
    const view = viewportOf(map, now);
    const added = [...now.points.keys()].filter((id) => !points.has(id));
    // When the meridian jumps across 180°, every point moves by a whole turn.
    const hasMoved = ([id, [x, y]]: [string, Point]): boolean =>
      points.get(id)?.[1] !== y ||
      (points.get(id)![0] !== x && Math.abs(meridian - now.meridian) < 180);
    const isLost = (entry: [string, Point]): boolean =>
      hasMoved(entry) && !isOnScreen(toScreen(entry[1], view), view);
    if (follows.current || added.length > 1 || [...now.points].some(isLost)) fit();
  });
  useEffect(() => onLayout(layout), [layout]);

  return fit;
}

function showAll(map: L.Map, { points, ground }: Layout): void {
  const size = map.getSize();
  if (points.size === 0 || size.x === 0 || size.y === 0) return;
  const corners = extentOf(points.values()).map((corner) => unproject(corner, ground));
  const bounds = L.latLngBounds(corners.map(([east, north]) => [north, east]));
  const margin = Math.min(64, size.x / 6, size.y / 6);
  const maxZoom = String(corners[0]) === String(corners[1]) ? LONE_ZOOM[ground] : undefined;
  const isMainMap = overlayOn(map, classes.top) !== null;
  const covered = Math.min(coveredHeight(map) + LEGEND_GAP, size.y / 2);
  map.fitBounds(bounds, {
    paddingTopLeft: isMainMap
      ? [Math.min(LEGEND_WIDTH, size.x / 3), TOOLBAR_DEPTH]
      : [margin, margin],
    paddingBottomRight: [margin, isMainMap ? FOOT : Math.max(margin, covered)],
    maxZoom,
    animate: false,
  });
}

/** How far up the map its legend reaches, in pixels. */
function coveredHeight(map: L.Map): number {
  const legend = overlayOn(map, classes.legend);
  return legend ? map.getSize().y - legend.offsetTop : 0;
}

function overlayOn(map: L.Map, className: string): HTMLElement | null {
  return map.getContainer().parentElement?.querySelector<HTMLElement>(`.${className}`) ?? null;
}
