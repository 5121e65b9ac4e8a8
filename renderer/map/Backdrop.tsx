import * as L from 'leaflet';
import { useCallback, useEffect } from 'react';
import { t } from '../../src/messages';
import { useFormat, usePreferences } from '../state';
import { useLeafletMap } from './map-context';
import { paintGraticule } from './paint/graticule';
import { useInks, type Pen } from './paint/inks';
import { paintWorld } from './paint/world';
import type { Ground } from './scene/projection';
import { useCanvas } from './use-canvas';
import { viewportOf } from './viewport';

const UNDER_TILES = 150;
// OpenStreetMap's tile policy asks for this exact address, a Referer and a visible credit.
const TILE_URL = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const TILE_OWNER =
  '<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a>';

/** What lies under the stops: the world or a km grid, and online tiles if they are switched on. */
export function Backdrop({ ground }: { ground: Ground }): null {
  const map = useLeafletMap();
  const inks = useInks();
  const format = useFormat();
  const { onlineTiles, units } = usePreferences();

  const paint = useCallback(
    (pen: Pen) => {
      const view = viewportOf(map);
      pen.fillStyle = inks.land;
      pen.fillRect(0, 0, view.width, view.height);
      if (ground === 'globe') paintWorld(pen, view, inks);
      if (ground !== 'diagram') paintGraticule(pen, view, ground, { inks, format });
    },
    [map, ground, inks, format],
  );
  useCanvas(UNDER_TILES, paint);

  useEffect(() => {
    if (ground !== 'globe' || !onlineTiles) return undefined;
    const tiles = L.tileLayer(TILE_URL, {
      attribution: t('© {owner} contributors', { owner: TILE_OWNER }),
      referrerPolicy: 'origin',
      maxZoom: 19,
      // Only tiles that are looked at are fetched, not those passed while panning.
      updateWhenIdle: true,
      className: 'online-tiles',
    }).addTo(map);
    return () => void tiles.remove();
  }, [map, ground, onlineTiles]);

  useEffect(() => {
    if (ground !== 'globe') return undefined;
    const metric = units === 'km';
    const scale = L.control.scale({ position: 'bottomright', metric, imperial: !metric });
    scale.addTo(map);
    return () => void scale.remove();
  }, [map, ground, units]);

  return null;
}
