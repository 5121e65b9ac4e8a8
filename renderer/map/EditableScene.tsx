import { useEffect, useEffectEvent, useMemo, type ReactElement } from 'react';
import { extentOf } from '../../src/geo/extent';
import { useSelection } from '../state';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import { fromScreen, isOnScreen, toScreen } from './scene/projection';
import type { Scene } from './scene/use-scene';
import { SceneLayer } from './SceneLayer';
import { useClicks } from './use-clicks';
import { draggedTo, useDrag } from './use-drag';
import { viewportOf } from './viewport';

/** The open scenario's scene, with its places to select and to drag. */
export function EditableScene({ scene, faded }: { scene: Scene; faded: boolean }): ReactElement {
  const map = useLeafletMap();
  const selected = useSelection();
  const drag = useDrag(scene);
  useClicks(scene);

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
    if (!drag?.spot) return scene;
    const held = drag.spot.marker;
    const pixel = draggedTo(drag.spot, drag.from, drag.to);
    const point = fromScreen(pixel, viewportOf(map, scene.layout));
    const markers = scene.markers.map((marker) => (marker === held ? { ...held, point } : marker));
    return { ...scene, markers };
  }, [map, scene, drag]);

  const [[left, top], [right, bottom]] = extentOf(drag ? [drag.from, drag.to] : []);
  return (
    <>
      <SceneLayer scene={shown} selected={selected} faded={faded} />
      {drag && !drag.spot && (
        <div
          className={classes.band}
          style={{ left, top, width: right - left, height: bottom - top }}
        />
      )}
    </>
  );
}
