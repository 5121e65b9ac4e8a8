import { unwrapLine } from '../../../src/geo/longitude';
import type { Point } from '../../../src/model/places';
import {
  idsOf,
  type Route,
  type Routing,
  type Sequence,
  type Visit,
} from '../../../src/model/plan';
import type { Layout, Mappable } from './layout';
import { project, WORLD_WIDTH } from './projection';

/** A scored plan, or the bare sequences that a search reports as it runs. */
export type Routes = Routing | Sequence[];

export type DrawnCall = Pick<Visit, 'id'> & Partial<Visit>;

export interface DrawnRoute extends Pick<
  Route,
  'vehicle' | 'depot' | 'mode' | 'returnAt' | 'home'
> {
  stops: DrawnCall[];
}

/** Tells the day of a time. */
export type DayOf = (minutes: number) => number;

export interface Polyline {
  points: Point[];
  done?: boolean;
  /** It leads to the depot at the end of the route. */
  home?: boolean;
  day?: number;
  /** For each piece between two points: how many lanes to the right of the road it runs. */
  lanes?: number[];
}

/** One vehicle's route as lines. */
export interface Track extends Pick<Route, 'vehicle' | 'mode'> {
  legs: Polyline[];
}

export function drawnRoutesOf(routes: Routes): DrawnRoute[] {
  if (!Array.isArray(routes)) return routes.routes;
  return routes.map((route) => ({ ...route, stops: idsOf(route).map((id) => ({ id })) }));
}

/** Places that are no longer on the map are passed over, so an old plan can still be drawn. */
export function tracksOf(drawn: DrawnRoute[], layout: Layout, dayOf?: DayOf): Track[] {
  return drawn.map(({ vehicle, depot, mode, stops, returnAt, home }) => {
    // A plan of format 1 has no `home`, and returned to the depot that it left.
    const end = returnAt === undefined ? null : (home?.id ?? depot);
    const calls: DrawnCall[] = end ? [...stops, { ...home, id: end, arrival: returnAt }] : stops;
    const legs: Polyline[] = [];
    let here = depot === null ? undefined : layout.points.get(depot);
    for (const [i, { id, via = [], path, done, arrival = 0 }] of calls.entries()) {
      const there = layout.points.get(id);
      if (!there) continue;
      const leg = { done, home: i === stops.length, day: dayOf?.(arrival) };
      if (path?.length && layout.ground === 'globe') {
        const points = unwrapLine(path, layout.meridian).map((point) => project(point, 'globe'));
        legs.push({ points, ...leg });
      } else if (here) {
        const passed = via.map((place) => layout.points.get(place)).filter((point) => !!point);
        for (const points of linesThrough([here, ...passed, there], layout)) {
          legs.push({ points, ...leg });
        }
      }
      here = there;
    }
    return { vehicle, mode, legs };
  });
}

/** The links of a table of links, to be drawn under the routes. */
export function linkLines({ travel }: Pick<Mappable, 'travel'>, layout: Layout): Polyline[] {
  if (travel?.model !== 'links') return [];
  return travel.links.flatMap(({ from, to }) => {
    const [a, b] = [layout.points.get(from), layout.points.get(to)];
    return a && b ? linesThrough([a, b], layout).map((points) => ({ points })) : [];
  });
}

/** A line that is shorter round the back of the globe leaves at one side and enters at the other. */
function linesThrough(points: Point[], { ground }: Layout): Point[][] {
  const lines = [[points[0]]];
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const turn = ground === 'globe' ? Math.round((to[0] - from[0]) / WORLD_WIDTH) * WORLD_WIDTH : 0;
    lines.at(-1)!.push([to[0] - turn, to[1]]);
    if (turn !== 0) lines.push([[from[0] + turn, from[1]], to]);
  }
  return lines;
}
