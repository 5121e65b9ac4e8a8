import type { Routing } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { dayRoutesOf, type DayRoute } from '../../src/planning/day-routes';
import type { Slot } from '../../src/planning/route-edits';

export interface VehicleRow {
  kind: 'vehicle';
  key: string;
  route: DayRoute;
  /** The vehicle's place in the plan, which gives its colour. */
  index: number;
}

export interface CallRow {
  /** The list of the route that `index` counts in. */
  kind: 'done' | 'ahead';
  key: string;
  route: DayRoute;
  index: number;
  id: string;
  arrival: number;
  /** Counted as a pin counts it; null for a reload. */
  position: number | null;
}

export interface UnplacedRow {
  kind: 'unplaced';
  key: string;
  id: string;
}

export type Row = VehicleRow | CallRow | UnplacedRow | { kind: 'heading'; key: string };

export interface RouteRows {
  routes: DayRoute[];
  rows: Row[];
}

/** Every route as one list, followed by the stops that are on none. A stop keeps its key as it moves. */
export function routeRowsOf(scenario: Scenario, routing: Routing): RouteRows {
  const routes = dayRoutesOf(scenario, routing);
  const rows = routes.flatMap((route, index) => [...rowsOf(route, index)]);
  const listed = new Set(rows.map(({ key }) => key));
  const unplaced = scenario.stops
    .map(({ id }): Row => ({ kind: 'unplaced', key: stopKey(id), id }))
    .filter(({ key }) => !listed.has(key));
  if (unplaced.length === 0) return { routes, rows };
  return { routes, rows: [...rows, { kind: 'heading', key: 'unplaced' }, ...unplaced] };
}

function* rowsOf(route: DayRoute, colour: number): Generator<Row> {
  yield { kind: 'vehicle', key: `vehicle ${route.vehicle}`, route, index: colour };
  let stops = 0;
  let reloads = 0;
  for (const kind of ['done', 'ahead'] as const) {
    for (const [index, { id, arrival, reload }] of route[kind].entries()) {
      const key = reload ? `reload ${++reloads} ${route.vehicle}` : stopKey(id);
      yield { kind, key, route, index, id, arrival, position: reload ? null : ++stops };
    }
  }
}

function stopKey(id: string): string {
  return `stop ${id}`;
}

/** The stop that a row stands for, if it stands for one. */
export function stopOf(row: Row): string | null {
  return 'id' in row && row.key === stopKey(row.id) ? row.id : null;
}

export function slotOf({ route, index }: CallRow): Slot {
  return { vehicle: route.vehicle, index };
}

/** Where something dropped on a row goes. Nothing can come before what is done. */
export function gapAt(row: Row, isBelow: boolean): Slot | null {
  if (!('route' in row)) return null;
  const index = row.kind === 'ahead' ? row.index + Number(isBelow) : 0;
  return { vehicle: row.route.vehicle, index };
}
