import { useMemo } from 'react';
import type { Point, Surface } from '../../../src/model/places';
import type { Unserved } from '../../../src/model/plan';
import type { Progress } from '../../../src/model/scenario';
import type { Focus } from '../../state/focus';
import { withLanes } from './lanes';
import { layoutOf, pointIn, type Layout, type Mappable } from './layout';
import { markersOf, turnsOf, type Marker, type Turn } from './markers';
import {
  linkLines,
  drawnRoutesOf,
  tracksOf,
  type DayOf,
  type Routes,
  type Polyline,
  type Track,
} from './tracks';

/** All that a map shows, ready to be painted at any zoom. */
export interface Scene {
  layout: Layout;
  markers: Marker[];
  links: Polyline[];
  /** One for each vehicle, with only the legs that are in focus. */
  tracks: Track[];
  /** Other routes to compare with, drawn dashed and behind. */
  rivals: Track[];
  /** The vehicles that have a route, in focus or not. */
  fleet: { vehicle: string; index: number }[];
  /** By the stop's id, as are the next two. */
  turns: Map<string, Turn[]>;
  /** The next of a stop's turns that are in focus or, if all are done, the first. */
  shownTurns: Map<string, Turn>;
  unserved: Map<string, Unserved>;
  /** Where the road to a stop is cut. */
  blocks: { point: Point; stop: Point }[];
}

interface Options {
  rival?: Routes;
  /** The surface to show while no place has a position. */
  blank?: Surface;
  focus?: Focus;
  dayOf?: DayOf;
}

/** Each part is rebuilt only when its own inputs change: live routes come ten times a second. */
export function useScene(
  { stops, depots, travel, progress }: Mappable & { progress?: Progress },
  routes: Routes | undefined,
  { rival, blank, focus, dayOf }: Options,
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
  const rivals = useMemo(
    () => inFocus(tracksOf(drawnRoutesOf(rival ?? []), layout, dayOf), focus),
    [rival, layout, dayOf, focus],
  );
  const planned = useMemo(
    () => plannedPart(routes ?? [], layout, depots, { focus, dayOf }),
    [routes, layout, depots, focus, dayOf],
  );
  return useMemo(() => {
    const { turns, shownTurns } = planned;
    const isAside = ({ place }: Marker): boolean =>
      turns.has(place.id) && !shownTurns.has(place.id);
    const shown =
      turns.size === shownTurns.size
        ? markers
        : markers.map((marker) => (isAside(marker) ? { ...marker, aside: true } : marker));
    return { layout, markers: shown, links, rivals, ...planned };
  }, [layout, markers, links, rivals, planned]);
}

function plannedPart(
  routes: Routes,
  layout: Layout,
  depots: Mappable['depots'],
  { focus, dayOf }: Options,
): Omit<Scene, 'layout' | 'markers' | 'links' | 'rivals'> {
  const drawn = drawnRoutesOf(routes);
  const isLive = Array.isArray(routes);
  const tracks = inFocus(tracksOf(drawn, layout, dayOf), focus);
  const turns = turnsOf(drawn, { depots }, dayOf);
  const shownTurns = new Map<string, Turn>();
  for (const [id, calls] of turns) {
    const inSight = calls.filter(({ vehicle, day }) => isShown(vehicle, day, focus));
    const turn = inSight.find(({ call }) => !call.done) ?? inSight[0];
    if (turn) shownTurns.set(id, turn);
  }
  const unserved = isLive ? [] : routes.unserved;
  return {
    tracks: isLive ? tracks : withLanes(tracks),
    fleet: drawn.flatMap(({ vehicle, stops }, index) =>
      stops.length > 0 ? { vehicle, index } : [],
    ),
    turns,
    shownTurns,
    unserved: new Map(unserved.map((stop) => [stop.id, stop])),
    blocks: unserved.flatMap(({ id, blockedAt }) => {
      const stop = layout.points.get(id);
      return stop && blockedAt ? { point: pointIn(layout, blockedAt), stop } : [];
    }),
  };
}

function inFocus(tracks: Track[], focus: Focus | undefined): Track[] {
  return tracks.map((track) => ({
    ...track,
    legs: track.legs.filter(({ day }) => isShown(track.vehicle, day, focus)),
  }));
}

function isShown(vehicle: string, day: number | undefined, focus: Focus | undefined): boolean {
  return (focus?.vehicle ?? vehicle) === vehicle && (focus?.day ?? day) === day;
}
