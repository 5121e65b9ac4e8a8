import { useEffect, useEffectEvent, useState } from 'react';
import { findPlace, positionAt } from '../../src/editing/places';
import { extentOf } from '../../src/geo/extent';
import type { Point } from '../../src/model/places';
import { edit, getSelection, select } from '../state';
import { useLeafletMap } from './map-context';
import { useActiveTool } from './map-tool';
import { spotsAt, spotsOf, type Spot } from './scene/markers';
import type { Scene } from './scene/use-scene';
import { pixelOf, positionUnder, viewportOf } from './viewport';

/** A place being moved, or without `spot`, a band being drawn round several. In pixels. */
export interface Drag {
  spot?: Spot;
  from: Point;
  to: Point;
}

/** A hand that moves less than this meant to click. */
const SLACK_PX = 4;
/** On a map more crowded than this every pan would catch a stop, so only selected ones move. */
const ROOM_TO_GRAB = 0.7;

/** Moves a place by dragging it, and selects several by dragging with Shift. Escape lets go. */
export function useDrag(scene: Scene): Drag | null {
  const map = useLeafletMap();
  const [drag, setDrag] = useState<Drag | null>(null);
  const { ground } = scene.layout;
  const inView = (): ReturnType<typeof spotsOf> =>
    spotsOf(scene.markers, viewportOf(map, scene.layout));

  const grab = (pixel: Point): Spot | undefined => {
    if (ground === 'diagram') return undefined;
    const { spots, size } = inView();
    const under = spotsAt(spots, pixel);
    const selected = under.find(({ marker }) => getSelection().has(marker.place.id));
    return selected ?? under.find(({ marker }) => marker.isDepot || size >= ROOM_TO_GRAB);
  };

  const drop = ({ spot, from, to }: Drag): void => {
    if (spot && ground !== 'diagram') {
      const { place, label } = spot.marker;
      const position = positionAt(positionUnder(map, draggedTo(spot, from, to)), ground);
      edit(`move ${label}`, (draft) => void Object.assign(findPlace(draft, place.id)!, position));
      return select([place.id]);
    }
    const [[left, top], [right, bottom]] = extentOf([from, to]);
    const inside = inView().spots.filter(
      ({ at: [x, y] }) => x >= left && x <= right && y >= top && y <= bottom,
    );
    return select([...getSelection(), ...inside.map(({ marker }) => marker.place.id)]);
  };

  const begin = useEffectEvent((down: PointerEvent) => {
    if (down.button !== 0 || useActiveTool.getState()) return;
    const from = pixelOf(map, down);
    const spot = down.shiftKey ? undefined : grab(from);
    if (!spot && !down.shiftKey) return;

    let latest: Drag | null = null;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const end = (): void => {
      listening.abort();
      map.dragging.enable();
      setDrag(null);
    };
    const move = (event: PointerEvent): void => {
      const to = pixelOf(map, event);
      if (!latest && Math.hypot(to[0] - from[0], to[1] - from[1]) < SLACK_PX) return;
      setDrag((latest = { spot, from, to }));
    };
    const release = (): void => {
      end();
      if (!latest) return;
      swallowClick();
      drop(latest);
    };
    map.dragging.disable();
    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', release, options);
    window.addEventListener('pointercancel', end, options);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options);
  });

  useEffect(() => {
    const container = map.getContainer();
    const listener = (event: PointerEvent): void => begin(event);
    // In the capturing phase, to be ahead of Leaflet's panning.
    container.addEventListener('pointerdown', listener, true);
    return () => container.removeEventListener('pointerdown', listener, true);
  }, [map]);

  return drag;
}

/** The marker keeps its offset from the pointer, so it does not jump when it is grabbed. */
export function draggedTo({ at }: Spot, from: Point, to: Point): Point {
  return [at[0] + to[0] - from[0], at[1] + to[1] - from[1]];
}

/** The browser ends a drag with a click, which would change the selection. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, true);
  setTimeout(() => window.removeEventListener('click', swallow, true));
}
