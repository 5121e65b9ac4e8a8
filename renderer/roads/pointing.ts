import type * as L from 'leaflet';
import { useEffect, useEffectEvent } from 'react';
import { longitudeNear } from '../../src/geo/longitude';
import type { Pointing, RoadHit } from '../../src/maps/road-at';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import type { RoadsSpec } from '../../src/model/roads-spec';
import { api } from '../api';
import type { Viewpoint } from './library';
import { oneAtATime } from './one-at-a-time';
import { useTools } from './tools';

const REACH_PIXELS = 14;
const MAX_REACH_METRES = 10_000;

export type Purpose = Required<Pointing>['purpose'];
export type RoadFinder = (purpose: Purpose, point: Point) => Promise<RoadHit | null>;

export function roadFinder(map: L.Map, spec: RoadsSpec, viewpoint: Viewpoint): RoadFinder {
  return (purpose, point) => {
    const [lon, lat] = point;
    const beside = map.unproject(map.project([lat, lon]).add([REACH_PIXELS, 0]));
    const metres = Math.min(MAX_REACH_METRES, Math.max(1, beside.distanceTo([lat, lon])));
    const { visible } = useTools.getState();
    // A flood's outline is large, and plays no part in which road is meant.
    const roads = { ...viewpoint, spec: { ...spec, closures: undefined } };
    return api('roadAt', { ...roads, point, metres, purpose, visible });
  };
}

/** Shows which road a click would take: under the pointer, or in the middle when moved by keyboard. */
export function useRoadUnderPointer(map: L.Map, purpose: Purpose | null, find: RoadFinder): void {
  const ask = useEffectEvent(find);
  useEffect(() => {
    if (!purpose) return undefined;
    let pointer: L.Point | null = null;
    const { run, stop } = oneAtATime(
      () => {
        const { lng, lat } = pointer ? map.containerPointToLatLng(pointer) : map.getCenter();
        // The click that follows asks again, and reports what is wrong.
        return ask(purpose, [longitudeNear(lng, 0), lat]).catch(() => null);
      },
      (pointed) => useTools.setState({ pointed }),
    );
    const events: L.LeafletEventHandlerFnMap = {
      mousemove({ containerPoint }) {
        pointer = containerPoint;
        run();
      },
      keydown: () => void (pointer = null),
      moveend: run,
    };
    map.on(events);
    return () => {
      stop();
      map.off(events);
      useTools.setState({ pointed: null });
    };
  }, [map, purpose]);
}

export function nameOfHit({ name, roadClass, bridge, line }: RoadHit): string {
  if (line.length === 0) return name ? t('Barrier on {name}', { name }) : t('Barrier');
  if (bridge) return name ? t('Bridge on {name}', { name }) : t('Unnamed bridge');
  if (name) return name;
  return t(
    '{roadClass, select, ferry {Unnamed ferry} path {Unnamed path} track {Unnamed track} other {Unnamed road}}',
    { roadClass },
  );
}
