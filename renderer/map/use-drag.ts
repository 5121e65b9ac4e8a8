import { useEffect, useEffectEvent, useState } from 'react';
import { findPlace, positionAt } from '../../src/editing/places';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { dragStops } from '../routes/stop-drag';
import { edit, getSelection, select } from '../state';
import { followPointer } from './follow-pointer';
import { useLeafletMap } from './map-context';
import { useActiveTool } from './map-tool';
import { boxBetween, isCircled } from './scene/lasso';
import { spotsAt, spotsOf, type PlacedMarker, type PlacedMarkers } from './scene/markers';
import type { Scene } from './scene/use-scene';
import { pixelOf, positionUnder, viewportOf } from './viewport';

/** What dragging on the map does. With Shift it always selects by a box. */
export type Gesture = 'reassign' | 'move' | 'lasso';

/** A place on its way to another position, or a loop being drawn round several. In pixels. */
export type Drag = { spot: PlacedMarker; to: Point } | { loop: Point[] };

/** On a map more crowded than this every pan would catch a stop, so only selected ones move. */
const ROOM_TO_GRAB = 0.7;

/** Escape lets go. `onLassoed` is called when a loop has been closed. */
export function useDrag(scene: Scene, gesture: Gesture, onLassoed: () => void): Drag | null {
  const map = useLeafletMap();
  const [drag, setDrag] = useState<Drag | null>(null);
  const { ground } = scene.layout;
  const inView = (): PlacedMarkers => spotsOf(scene.markers, viewportOf(map, scene.layout));
  const end = (): void => {
    map.dragging.enable();
    setDrag(null);
  };

  const grab = (pixel: Point): PlacedMarker | undefined => {
    const { spots, size } = inView();
    const under = spotsAt(spots, pixel).filter(({ marker }) =>
      gesture === 'move' ? ground !== 'diagram' : !marker.isDepot && !marker.skipped,
    );
    const selected = under.find(({ marker }) => getSelection().has(marker.place.id));
    return selected ?? under.find(({ marker }) => marker.isDepot || size >= ROOM_TO_GRAB);
  };

  const encircle = (down: PointerEvent): void => {
    const from = pixelOf(map, down);
    let loop = [from];
    followPointer(down, {
      move(event) {
        const to = pixelOf(map, event);
        loop = gesture === 'lasso' ? [...loop, to] : boxBetween(from, to);
        setDrag({ loop });
      },
      drop() {
        const inside = inView().spots.filter(({ at }) => isCircled(loop, at));
        const kept = down.shiftKey ? getSelection() : [];
        select([...kept, ...inside.map(({ marker }) => marker.place.id)]);
        onLassoed();
      },
      end,
    });
  };

  const relocate = (down: PointerEvent, spot: PlacedMarker): void => {
    // The place keeps its offset from the pointer, so it does not jump when it is grabbed.
    const [x, y] = spot.anchor ?? spot.at;
    const pixelAt = ({ clientX, clientY }: PointerEvent): Point => [
      x + clientX - down.clientX,
      y + clientY - down.clientY,
    ];
    followPointer(down, {
      move: (event) => setDrag({ spot, to: pixelAt(event) }),
      drop(event) {
        if (ground === 'diagram') return;
        const { place, label } = spot.marker;
        const position = positionAt(positionUnder(map, pixelAt(event)), ground);
        edit(t('Move {name}', { name: label }), (draft) => {
          const moved = Object.assign(findPlace(draft, place.id)!, position);
          // The position is now the planner's own, and no longer one that was looked up.
          delete moved.located;
        });
        select([place.id]);
      },
      end,
    });
  };

  const begin = useEffectEvent((down: PointerEvent) => {
    if (down.button !== 0 || useActiveTool.getState()) return;
    const selects = down.shiftKey || gesture === 'lasso';
    const spot = selects ? undefined : grab(pixelOf(map, down));
    if (!spot && !selects) return;
    map.dragging.disable();
    if (!spot) return encircle(down);
    if (gesture === 'move') return relocate(down, spot);
    const { id } = spot.marker.place;
    dragStops(down, id, (scene.shownTurns.get(id) ?? scene.turns.get(id)?.[0])?.vehicle, end);
  });

  useEffect(() => {
    const container = map.getContainer();
    const listener = (event: PointerEvent): void => begin(event);
    // In the capturing phase, to be ahead of Leaflet's panning.
    container.addEventListener('pointerdown', listener, true);
    return () => container.removeEventListener('pointerdown', listener, true);
  }, [map]);

  useEffect(() => {
    map.getContainer().toggleAttribute('data-lasso', gesture === 'lasso');
  }, [map, gesture]);

  return drag;
}
