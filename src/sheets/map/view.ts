import { goesStraight } from '../../model/modes';
import { pointOf, surfaceOf, type Point } from '../../model/places';
import type { Route } from '../../model/plan';
import {
  isCallLine,
  isReached,
  reachedLinesOf,
  type CallLine,
  type DriversDay,
  type Line,
} from '../drivers-day';
import type { Printing } from '../job';

import { panelsFor, type Mark, type Panel } from './insets';
import type { RouteLine } from './routes';

/** More numbers than this cannot be read on one map, so a long route gets several. */
const MOST_CALLS = 40;
/** Among more calls than this, a manager's map is crowded everywhere. */
const MOST_FOR_INSETS = 200;
/** The map gives way to the list, until about 12 calls fit under it. */
const HEIGHT = { most: 400, least: 250, perCall: 45, withNoCall: 720, summary: 330 };

/** What one map shows. */
export interface View {
  tracks: RouteLine[];
  /** Of one driver; none on the manager's map. */
  lines: Line[];
  depots: string[];
  main: Panel;
  insets: Panel[];
}

/** The maps of one sheet. None where there is no position to draw. */
export function viewsOf(printing: Printing, { route, lines }: DriversDay): View[] {
  const surface = surfaceOf(printing.scenario);
  const calls = lines.filter(isCallLine);
  if (!surface) return [];
  const perMap = Math.ceil(calls.length / Math.ceil(calls.length / MOST_CALLS));
  const starts = [
    0,
    ...calls.filter((_, i) => i > 0 && i % perMap === 0).map((call) => lines.indexOf(call)),
  ];
  const wanted = HEIGHT.withNoCall - HEIGHT.perCall * calls.length;
  const height = Math.max(HEIGHT.least, Math.min(HEIGHT.most, wanted));

  return starts.flatMap((start, i) => {
    const part = lines.slice(start, starts[i + 1]);
    const track = routeLineOf(printing, route, part);
    const marks = marksOf(printing, part.filter(isCallLine));
    const points = track.legs.flat();
    if (points.length === 0 || start >= (printing.maxRows ?? Infinity)) return [];
    const panels = panelsFor(points, marks, surface, height);
    return [{ tracks: [track], lines: part, depots: depotsOn(printing, part), ...panels }];
  });
}

/** All routes and all stops, for the manager. */
export function overviewOf(printing: Printing): View | null {
  const { scenario, plan } = printing;
  const surface = surfaceOf(scenario);
  const driven = plan.routes.map(reachedLinesOf);
  const tracks = plan.routes.map((route, i) => routeLineOf(printing, route, driven[i]));
  const unserved = pointsOf(
    printing,
    plan.unserved.map(({ id }) => id),
  );
  const points = tracks.flatMap(({ legs }) => legs.flat()).concat(unserved);
  if (!surface || points.length === 0) return null;
  const calls = driven.flat().filter(isCallLine);
  const panels = panelsFor(
    points,
    calls.length > MOST_FOR_INSETS ? [] : marksOf(printing, calls),
    surface,
    HEIGHT.summary,
  );
  return { tracks, lines: [], depots: depotsOn(printing, driven.flat()), ...panels };
}

function marksOf(printing: Printing, calls: CallLine[]): Mark[] {
  return calls.flatMap(({ id, number }) =>
    pointsOf(printing, [id]).map((point) => ({ point, number })),
  );
}

function routeLineOf(printing: Printing, route: Route, lines: Line[]): RouteLine {
  const isStraight = route.mode && goesStraight(route.mode);
  return {
    index: printing.plan.routes.indexOf(route),
    legs: legLinesOf(printing, lines),
    isStraight,
  };
}

function depotsOn({ scenario }: Printing, lines: Line[]): string[] {
  const ids = new Set(lines.filter(isReached).flatMap(({ from, id }) => [from, id]));
  return scenario.depots.map(({ id }) => id).filter((id) => ids.has(id));
}

/** Each leg as a line: along the road, through the places passed, or straight. */
export function legLinesOf(printing: Printing, lines: Line[]): Point[][] {
  return lines
    .filter(isReached)
    .map(({ from, id, leg: { path = [], via = [] } }) => [
      ...pointsOf(printing, [from ?? id, ...via]),
      ...path,
      ...pointsOf(printing, [id]),
    ]);
}

/** Of those places that have a position. */
export function pointsOf({ placeOf }: Printing, ids: string[]): Point[] {
  return ids.map((id) => pointOf(placeOf(id))).filter((point) => point !== null);
}
