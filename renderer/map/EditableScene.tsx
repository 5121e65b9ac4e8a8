import { useEffect, useEffectEvent, useMemo, type ReactElement } from 'react';
import { useFocus } from '../state/focus';
import { dropZone } from '../routes/stop-drag';
import { useSelection } from '../state';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import { fromScreen, isOnScreen, toScreen } from './scene/projection';
import type { Scene } from './scene/use-scene';
import { SceneLayer } from './SceneLayer';
import { useClicks } from './use-clicks';
import { useDrag, type Gesture } from './use-drag';
import { useWhereabouts } from './use-whereabouts';
import { pixelOf, routeUnder, spotsUnder, viewportOf } from './viewport';

interface Props {
  scene: Scene;
  faded: boolean;
  gesture: Gesture;
  onLassoed(): void;
}

/** The open scenario's scene, with its places to select and to drag. */
export function EditableScene({ scene, faded, gesture, onLassoed }: Props): ReactElement {
  const map = useLeafletMap();
  const selected = useSelection();
  const drag = useDrag(scene, gesture, onLassoed);
  const vehicles = useWhereabouts(scene.layout);
  useClicks(scene);
  useDrops(scene);

  const bringIntoView = useEffectEvent((id: string) => {
    const point = scene.layout.points.get(id);
    if (!point) return;
    const view = viewportOf(map, scene.layout);
    const [x, y] = toScreen(point, view);
    if (!isOnScreen([x, y], view)) map.panTo(map.containerPointToLatLng([x, y]));
  });
  useEffect(() => {
    if (selected.size === 1) bringIntoView([...selected][0]);
  }, [selected]);

  const shown = useMemo(() => {
    if (!drag || 'loop' in drag) return scene;
    const held = drag.spot.marker;
    const point = fromScreen(drag.to, viewportOf(map, scene.layout));
    const markers = scene.markers.map((marker) => (marker === held ? { ...held, point } : marker));
    return { ...scene, markers };
  }, [map, scene, drag]);

  return (
    <>
      <SceneLayer scene={shown} selected={selected} faded={faded} vehicles={vehicles} />
      {drag && 'loop' in drag && (
        <svg className={classes.loop} aria-hidden>
          <polygon points={drag.loop.join(' ')} />
        </svg>
      )}
    </>
  );
}

/** Stops that are dropped on a route, or on one of its stops, go to its vehicle. */
function useDrops(scene: Scene): void {
  const map = useLeafletMap();
  const { day } = useFocus();
  useEffect(() => {
    const attach = dropZone((event, stops) => {
      const pixel = pixelOf(map, event);
      const [turn] = spotsUnder(map, scene, pixel)
        .filter(({ marker }) => !stops.includes(marker.place.id))
        .flatMap(({ marker }) => scene.shownTurns.get(marker.place.id) ?? []);
      const vehicle = turn?.vehicle ?? routeUnder(map, scene, pixel);
      return vehicle === null ? null : { vehicle, day: day ?? undefined };
    });
    attach(map.getContainer());
  }, [map, scene, day]);
}
