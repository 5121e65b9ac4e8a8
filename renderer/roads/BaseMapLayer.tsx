import { useComputedColorScheme } from '@mantine/core';
import type * as L from 'leaflet';
import { useCallback, useEffect, useState } from 'react';
import type { BaseMap } from '../../src/maps/base-map';
import { labelOf } from '../../src/model/places';
import type { Bounds } from '../../src/travel/roads/network/network';
import { api } from '../api';
import { useLeafletMap } from '../map/map-context';
import { useCanvas } from '../map/use-canvas';
import { notifyError } from '../state';
import { drawBaseMap } from './draw-base-map';
import type { Roads } from './library';
import { useSurvey } from './survey';

/** Roads are fetched this share of the view past each side, so that a short pan shows no edge. */
const MARGIN = 0.3;
const OVER_TILES = 250;

/** One copy of the world: a view across 180° has two. */
interface Part {
  shift: number;
  baseMap: BaseMap;
}

/** The extract's roads and place names, in the detail that suits the view. */
export function BaseMapLayer({ extract }: Pick<Roads, 'extract'>): null {
  const map = useLeafletMap();
  const scheme = useComputedColorScheme('light');
  const surveyed = useSurvey();
  const [parts, setParts] = useState<Part[]>([]);

  useEffect(() => {
    let [isGone, isAsking, isStale] = [false, false, false];
    // One request at a time: workers may be busy with a plan, and only the last view matters.
    async function refresh(): Promise<void> {
      isStale = true;
      if (isAsking) return;
      isAsking = true;
      try {
        while (isStale && !isGone) {
          isStale = false;
          const fetched = await fetchParts(map, extract.name);
          if (!isGone) setParts(fetched);
        }
      } catch (error) {
        if (!isGone) notifyError(error, 'The roads could not be drawn');
      }
      isAsking = false;
    }
    map.on('moveend resize', refresh);
    void refresh();
    return () => {
      isGone = true;
      map.off('moveend resize', refresh);
    };
  }, [map, extract]);

  const paint = useCallback(
    (pen: CanvasRenderingContext2D) => {
      const zoom = map.getZoom();
      const corner = map.getPixelBounds().getTopLeft();
      for (const { shift, baseMap } of parts) {
        drawBaseMap(pen, baseMap, {
          zoom,
          scheme,
          stops:
            surveyed?.places.map(({ point, place }) => ({ point, label: labelOf(place) })) ?? [],
          toPixel: ([lon, lat]) => map.project([lat, lon + shift], zoom).subtract(corner),
        });
      }
    },
    [map, parts, scheme, surveyed],
  );
  useCanvas(OVER_TILES, paint);
  return null;
}

async function fetchParts(map: L.Map, network: string): Promise<Part[]> {
  const width = map.getSize().x * (1 + 2 * MARGIN);
  if (width === 0) return [];
  const view = map.getBounds().pad(MARGIN);
  const [west, east] = [view.getWest(), view.getEast()];
  const [south, north] = [Math.max(-90, view.getSouth()), Math.min(90, view.getNorth())];
  const shifts = new Set([west, (west + east) / 2, east].map((lon) => 360 * Math.round(lon / 360)));
  const parts = [...shifts].map(async (shift) => {
    const [from, to] = [Math.max(-180, west - shift), Math.min(180, east - shift)];
    const bounds: Bounds = [from, south, to, north];
    const widthPixels = Math.max(1, (width * (to - from)) / (east - west));
    return { shift, baseMap: (await api('baseMap', { network, bounds, widthPixels }))! };
  });
  return Promise.all(parts);
}
