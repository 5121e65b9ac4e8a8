import type { StopColumn } from './wasm';

/** What identical vehicles at one depot have in common. Limits include the model's tolerance. */
export interface VehicleType {
  /** Indices into `terminals`. */
  start: number;
  end: number;
  /** The same vehicle at each depot that it may choose: `choices` types from `firstChoice` on. */
  firstChoice: number;
  choices: number;
  /** Minutes and km for one unit of the travel table, or of its own km where it has them. */
  pace: number;
  kmPerLength: number;
  capacity: number;
  leavesAt: number;
  /** Limits on the end of the last service, and on the end of the route. */
  servesBy: number;
  endsBy: number;
  fixed: number;
  perKm: number;
  perMinute: number;
  /** What each minute until the end of the route costs in loss. */
  returnWeight: number;
}

/** A problem that the fleet kernel can search. Its stops are numbered anew, along the map. */
export interface PlainFleet {
  /** The problem's number for each stop. */
  stops: number[];
  /** By stop. `weight` is in money a minute until `expiresAt`, and `priority` is the weight that a rank counts. */
  columns: Record<StopColumn, Float64Array>;
  /** Where routes start or end: at the nearest of these depots, or anywhere if there are none. */
  terminals: number[][];
  types: VehicleType[];
  /** The vehicles that are free to move: the problem's number for each, and its first type. */
  vehicles: { index: number; type: number }[];
}

/** Whether any window or limit of time applies. */
export function isTimed({ columns, types }: PlainFleet): boolean {
  return (
    columns.opensAt.some((time) => time > 0) ||
    columns.dueBy.some((time) => time < Infinity) ||
    types.some(({ servesBy, endsBy }) => Math.min(servesBy, endsBy) < Infinity)
  );
}

/** Whether the time of an arrival costs anything. */
export function isTimePriced({ columns, types }: PlainFleet): boolean {
  return (
    columns.weight.some((weight) => weight > 0) ||
    types.some(({ perMinute, returnWeight }) => perMinute + returnWeight > 0)
  );
}

/** For each vehicle in turn: its type, its number of stops, and those stops. */
export type RouteList = Int32Array;

export interface ListedRoute {
  type: number;
  stops: Int32Array;
}

export function listOf(routes: { type: number; stops: ArrayLike<number> }[]): RouteList {
  const list = new Int32Array(routes.reduce((sum, { stops }) => sum + 2 + stops.length, 0));
  let at = 0;
  for (const { type, stops } of routes) {
    list.set([type, stops.length], at);
    list.set(stops, at + 2);
    at += 2 + stops.length;
  }
  return list;
}

export function routesOf(list: RouteList): ListedRoute[] {
  const routes: ListedRoute[] = [];
  for (let at = 0; at < list.length; at += 2 + list[at + 1])
    routes.push({ type: list[at], stops: list.subarray(at + 2, at + 2 + list[at + 1]) });
  return routes;
}

export function usedRoutesOf(list: RouteList): ListedRoute[] {
  return routesOf(list).filter(({ stops }) => stops.length > 0);
}
