import { useMemo } from 'react';
import type { Surface } from '../../../src/model/places';
import type { Progress } from '../../../src/model/scenario';
import { layoutOf, type Layout, type Mappable } from './layout';
import { markersOf, turnsOf, type Marker, type Turn } from './markers';
import { linkLines, toursOf, tracksOf, type Routes, type Stretch, type Track } from './tracks';

/** All that a map shows, ready to be painted at any zoom. */
export interface Scene {
  layout: Layout;
  markers: Marker[];
  links: Stretch[];
  tracks: Track[];
  /** Other routes to compare with, drawn dashed and behind. */
  rivals: Track[];
  turns: Map<string, Turn>;
  /** The reason, by the stop's id. */
  unserved: Map<string, string>;
}

/** Each part is rebuilt only when its own inputs change: live routes come ten times a second. */
export function useScene(
  { stops, depots, travel, progress }: Mappable & { progress?: Progress },
  routes: Routes | undefined,
  rival: Routes | undefined,
  blank?: Surface,
): Scene {
  const layout = useMemo(
    () => layoutOf({ stops, depots, travel }, blank),
    [stops, depots, travel, blank],
  );
  const markers = useMemo(
    () => markersOf({ stops, depots, progress }, layout),
    [stops, depots, progress, layout],
  );
  const links = useMemo(() => linkLines({ travel }, layout), [travel, layout]);
  const rivals = useMemo(() => tracksOf(toursOf(rival ?? []), layout), [rival, layout]);
  const planned = useMemo(() => {
    const tours = toursOf(routes ?? []);
    const left = routes && !Array.isArray(routes) ? routes.unserved : [];
    return {
      tracks: tracksOf(tours, layout),
      turns: turnsOf(tours, { depots }),
      unserved: new Map(left.map(({ id, reason }) => [id, reason])),
    };
  }, [routes, layout, depots]);
  return useMemo(
    () => ({ layout, markers, links, rivals, ...planned }),
    [layout, markers, links, rivals, planned],
  );
}
