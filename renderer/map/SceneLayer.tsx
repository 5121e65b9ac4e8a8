import { useCallback, type ReactElement } from 'react';
import { useLeafletMap } from './map-context';
import { useInks, type Pen } from './paint/inks';
import { paintScene, type Look } from './paint/scene';
import { PlaceTooltip } from './PlaceTooltip';
import type { Scene } from './scene/use-scene';
import { useCanvas } from './use-canvas';
import { viewportOf } from './viewport';

/** Above Leaflet's overlay pane, where roads and closures are drawn. */
const OVER_OVERLAYS = 450;

/** Routes, stops and depots on one canvas. */
export function SceneLayer(props: { scene: Scene } & Omit<Look, 'inks'>): ReactElement {
  const { scene, selected, faded, vehicles } = props;
  const map = useLeafletMap();
  const inks = useInks();
  const paint = useCallback(
    (pen: Pen) =>
      paintScene(pen, viewportOf(map, scene.layout), scene, { inks, selected, faded, vehicles }),
    [map, scene, inks, selected, faded, vehicles],
  );
  useCanvas(OVER_OVERLAYS, paint);
  return <PlaceTooltip scene={scene} faded={faded} />;
}
