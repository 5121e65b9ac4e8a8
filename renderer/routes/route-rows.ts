import type { Pause, Routing, Visit } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import {
  dayRoutesOf,
  isCall,
  isChosen,
  type DayRoute,
  type PastCall,
} from '../../src/planning/day-routes';
import { SAME_SHARE } from '../../src/planning/deliveries';
import type { Slot } from '../../src/planning/route-edits';

interface OnRoute {
  key: string;
  route: DayRoute;
}

export interface VehicleRow extends OnRoute {
  kind: 'vehicle';
  /** The vehicle's place in the plan, which gives its colour. */
  index: number;
}

interface OfCall extends OnRoute {
  id: string;
  /** Counted as a pin counts it; null for a reload. */
  position: number | null;
}

export interface DoneRow extends OfCall {
  kind: 'done';
  call: PastCall;
}

export interface AheadRow extends OfCall {
  kind: 'ahead';
  call: Visit;
  /** In the route's agenda. */
  index: number;
}

export interface PauseRow extends OnRoute {
  kind: 'pause';
  pause: Pause;
  index: number;
}

export interface UnplacedRow {
  kind: 'unplaced';
  key: string;
  id: string;
  /** The part of its demand that is on no route. */
  share: number;
}

export type CallRow = DoneRow | AheadRow;
export type ListRow =
  VehicleRow | CallRow | PauseRow | UnplacedRow | { kind: 'heading'; key: string };
export type MovableRow = AheadRow | PauseRow | UnplacedRow;

export interface RouteRows {
  routes: DayRoute[];
  rows: ListRow[];
}

/** Every route as one list, followed by the stops that are on none. A stop keeps its key as it moves. */
export function routeRowsOf(scenario: Scenario, routing: Routing): RouteRows {
  const routes = dayRoutesOf(scenario, routing);
  const keyOf = keyMaker();
  const rows = routes.flatMap((route, index) => [...rowsOf(route, index, keyOf)]);
  const covered = new Map<string, number>();
  for (const { id, share = 1 } of routes.flatMap(({ done, ahead }) => [...done, ...ahead])) {
    covered.set(id, (covered.get(id) ?? 0) + share);
  }
  const unplaced = scenario.stops.flatMap(({ id, skip }): ListRow[] => {
    const share = 1 - (covered.get(id) ?? 0);
    return skip || share < SAME_SHARE
      ? []
      : [{ kind: 'unplaced', key: keyOf('stop', id), id, share }];
  });
  if (unplaced.length === 0) return { routes, rows };
  return { routes, rows: [...rows, { kind: 'heading', key: 'unplaced' }, ...unplaced] };
}

type KeyMaker = (kind: string, name: string) => string;

/** Numbers the rows of one kind and name, such as the calls at one stop. */
function keyMaker(): KeyMaker {
  const counts = new Map<string, number>();
  return (kind, name) => {
    const stem = `${kind} ${name}`;
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return `${counts.get(stem)} ${stem}`;
  };
}

function* rowsOf(route: DayRoute, colour: number, keyOf: KeyMaker): Generator<ListRow> {
  const { vehicle } = route;
  let stops = 0;
  const ofCall = ({ id, reload }: Visit | PastCall): OfCall =>
    reload
      ? { key: keyOf('reload', vehicle), route, id, position: null }
      : { key: keyOf('stop', id), route, id, position: ++stops };

  yield { kind: 'vehicle', key: keyOf('vehicle', vehicle), route, index: colour };
  for (const call of route.done) yield { kind: 'done', call, ...ofCall(call) };
  for (const [index, item] of route.agenda.entries()) {
    if (isCall(item)) yield { kind: 'ahead', call: item, index, ...ofCall(item) };
    else yield { kind: 'pause', key: keyOf(item.type, vehicle), route, pause: item, index };
  }
}

/** The stop that a row stands for, if it stands for one. */
export function stopOf(row: ListRow): string | null {
  return row.kind === 'unplaced' || ('position' in row && row.position !== null) ? row.id : null;
}

export function isMovable(row: ListRow): row is MovableRow {
  if (row.kind === 'pause') return isChosen(row.pause);
  return row.kind === 'unplaced' || (row.kind === 'ahead' && row.index >= row.route.settled);
}

export function slotOf({ route, index }: AheadRow | PauseRow): Slot {
  return { vehicle: route.vehicle, index };
}

/** Where something dropped on a row goes. Nothing can come before what is settled. */
export function gapAt(row: ListRow, isBelow: boolean): Slot | null {
  if (!('route' in row)) return null;
  const index = row.kind === 'ahead' || row.kind === 'pause' ? row.index + Number(isBelow) : 0;
  return { vehicle: row.route.vehicle, index: Math.max(index, row.route.settled) };
}
