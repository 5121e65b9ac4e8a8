import { useComputedColorScheme } from '@mantine/core';
import type * as L from 'leaflet';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { t } from '../../src/messages';
import type { BaseMap } from '../../src/maps/base-map';
import { labelOf, type Point } from '../../src/model/places';
import type { Plan } from '../../src/model/plan';
import type { Bounds } from '../../src/travel/roads/network/network';
import { api } from '../api';
import { useLeafletMap } from '../map/map-context';
import { useInks, type Pen } from '../map/paint/inks';
import { useCanvas } from '../map/use-canvas';
import { notifyError, useShownPlan } from '../state';
import { BASE_INKS } from './base-inks';
import { drawGround, drawRoads, type BaseView } from './draw-base-map';
import { drawNames, type Foreground } from './draw-names';
import type { Roads } from './library';
import { oneAtATime } from './one-at-a-time';
import { useSurvey, type Surveyed } from './survey';
import { useTools } from './tools';

/** Roads are fetched this share of the view past each side, so that a short pan shows no edge. */
const MARGIN = 0.3;
const UNDER_TILES = 160;
const OVER_TILES = 250;

/** One copy of the world: a view across 180° has two. */
interface Part {
  shift: number;
  bounds: Bounds;
  baseMap: BaseMap;
}

/** The extract's roads, water and names, in the detail that suits the view. */
export function BaseMapLayer({ extract }: Pick<Roads, 'extract'>): null {
  const map = useLeafletMap();
  const scheme = useComputedColorScheme('light');
  const ground = useInks();
  const surveyed = useSurvey();
  const plan = useShownPlan()?.plan;
  const foreground = useMemo(() => foregroundOf(surveyed, plan), [surveyed, plan]);
  const [parts, setParts] = useState<Part[]>([]);

  useEffect(() => {
    const { run, stop } = oneAtATime(
      () => fetchParts(map, extract.name),
      (fetched) => {
        setParts(fetched);
        const drawn = fetched.flatMap(({ baseMap }) => baseMap.roads.map((one) => one.roadClass));
        useTools.setState({ visible: [...new Set(drawn)] });
      },
      (error) => notifyError(error, t('The roads could not be drawn')),
    );
    map.on('moveend resize', run);
    run();
    return () => {
      stop();
      map.off('moveend resize', run);
    };
  }, [map, extract]);

  const viewOf = useCallback(
    ({ shift }: Part): BaseView => {
      const zoom = map.getZoom();
      const corner = map.getPixelBounds().getTopLeft();
      return {
        zoom,
        inks: BASE_INKS[scheme],
        toPixel: ([lon, lat]) => map.project([lat, lon + shift], zoom).subtract(corner),
      };
    },
    [map, scheme],
  );
  const paintGround = useCallback(
    (pen: Pen) => {
      for (const part of parts) drawGround(pen, part.baseMap, part.bounds, viewOf(part), ground);
    },
    [parts, viewOf, ground],
  );
  const paintRoads = useCallback(
    (pen: Pen) => {
      for (const part of parts) {
        drawRoads(pen, part.baseMap, viewOf(part));
        drawNames(pen, part.baseMap, viewOf(part), foreground);
      }
    },
    [parts, viewOf, foreground],
  );
  useCanvas(UNDER_TILES, paintGround);
  useCanvas(OVER_TILES, paintRoads);
  return null;
}

function foregroundOf(surveyed: Surveyed | null, plan: Plan | undefined): Foreground {
  const places = surveyed?.places ?? [];
  const points = new Map<string | null, Point>(places.map(({ place, point }) => [place.id, point]));
  const legs = (plan?.routes ?? []).flatMap(({ depot, stops, home }) => {
    const calls = home ? [...stops, home] : stops;
    return calls.map(
      ({ id, path }, i) =>
        path ??
        [points.get(calls[i - 1]?.id ?? depot), points.get(id)].filter((end) => end !== undefined),
    );
  });
  return { stops: places.map(({ point, place }) => ({ point, label: labelOf(place) })), legs };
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
    return { shift, bounds, baseMap: (await api('baseMap', { network, bounds, widthPixels }))! };
  });
  return Promise.all(parts);
}
