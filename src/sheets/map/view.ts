import { pointOf, surfaceOf, type Point } from '../../model/places';
import type { Route } from '../../model/plan';
import { chosenRoutes, type Printing } from '../job';
import { frameAround, type Frame } from './frame';

/** What one map shows. */
export interface View {
  routes: Route[];
  frame: Frame;
}

/** The summary's view, or one for each sheet. Null where there is no position to draw. */
export function viewsOf(printing: Printing): (View | null)[] {
  const { page, plan } = printing;
  if (page === 'sheets') {
    return chosenRoutes(printing).map((route) => viewOf(printing, [route], []));
  }
  const unserved = plan.unserved.map(({ id }) => id);
  return [viewOf(printing, plan.routes, unserved)];
}

/** Each leg as a line: along the road, through the places passed, or straight. */
export function legsOf(printing: Printing, { depot, stops, returnAt }: Route): Point[][] {
  const calls = returnAt !== undefined && depot !== null ? [...stops, { id: depot }] : stops;
  return calls.map((call, i) => {
    const { id, path = [], via = [] } = call as Partial<Route['stops'][number]> & { id: string };
    const from = i === 0 ? (depot ?? id) : calls[i - 1].id;
    return [...pointsOf(printing, [from, ...via]), ...path, ...pointsOf(printing, [id])];
  });
}

/** Of those places that have a position. */
export function pointsOf({ places }: Printing, ids: string[]): Point[] {
  return ids.map((id) => pointOf(places.get(id) ?? { id })).filter((point) => point !== null);
}

function viewOf(printing: Printing, routes: Route[], also: string[]): View | null {
  const surface = surfaceOf(printing.scenario);
  const points = routes.flatMap((route) => legsOf(printing, route).flat());
  const all = points.concat(pointsOf(printing, also));
  return surface && all.length > 0 ? { routes, frame: frameAround(all, surface) } : null;
}
