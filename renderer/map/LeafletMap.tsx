import 'leaflet/dist/leaflet.css';
import * as L from 'leaflet';
import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { WORLD_ATTRIBUTION } from '../../src/geo/world';
import { Backdrop } from './Backdrop';
import { MapContext } from './map-context';
import classes from './map.module.css';
import type { Ground } from './scene/projection';

interface Props {
  ground: Ground;
  label: string;
  /** Layers, and controls that lie over the map. */
  children: ReactNode;
}

/** A Leaflet map that fills its parent. Leaflet cannot change its projection, hence the key. */
export function LeafletMap(props: Props): ReactElement {
  return <MapOfOneGround key={props.ground} {...props} />;
}

function MapOfOneGround({ ground, label, children }: Props): ReactElement {
  const [map, setMap] = useState<L.Map | null>(null);
  const mount = useCallback(
    (element: HTMLDivElement) => {
      const created = createMap(element, ground);
      const observer = new ResizeObserver(() => created.invalidateSize({ animate: false }));
      observer.observe(element);
      setMap(created);
      return () => {
        observer.disconnect();
        // Layers remove themselves in effects, which run after this and need the map whole.
        setTimeout(() => created.remove());
      };
    },
    [ground],
  );

  return (
    <div className={classes.frame}>
      <div ref={mount} className={classes.map} dir="ltr" role="application" aria-label={label} />
      {map && (
        <MapContext value={map}>
          <Backdrop ground={ground} />
          {children}
        </MapContext>
      )}
    </div>
  );
}

function createMap(element: HTMLElement, ground: Ground): L.Map {
  const onGlobe = ground === 'globe';
  const map = L.map(element, {
    ...(onGlobe
      ? { center: [20, 15], zoom: 1.5, minZoom: 0, maxZoom: 19 }
      : { center: [50, 50], zoom: 2, minZoom: -20, maxZoom: 20, crs: L.CRS.Simple }),
    zoomSnap: 0.25,
    wheelPxPerZoomLevel: 90,
    // The canvases are painted again at each zoom, which is quicker than animating them there.
    zoomAnimation: false,
    zoomControl: false,
    boxZoom: false,
    preferCanvas: true,
  });
  map.attributionControl.setPrefix(false);
  if (onGlobe) map.attributionControl.addAttribution(WORLD_ATTRIBUTION);
  return map;
}
