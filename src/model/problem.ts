import type { Curve } from './curve';
import type { TravelTable } from './travel-table';

/** No depot, order, vehicle or position. */
export const NONE = -1;

/** Absorbs rounding when a time or a load is held against its limit. */
export const TOLERANCE = 1e-7;

/**
 * A scenario in numbers, as plain data that can be sent to a worker. Places are numbered stops
 * first, then depots; the per-stop arrays have `stopCount` entries. An absent limit is Infinity.
 */
export interface Problem {
  stopCount: number;
  ids: string[];
  labels: string[];
  travel: TravelTable;
  /** Why the travel model found no way to a place, where it knows. */
  cutOff: Map<number, string>;
  /** 0 for a stop that belongs to an order. */
  weight: Float64Array;
  service: Float64Array;
  demand: Float64Array;
  opensAt: Float64Array;
  dueBy: Float64Array;
  curves: Curve[];
  /** An index into `orderWeight`, or NONE. */
  order: Int32Array;
  orderWeight: Float64Array;
  /** An index into `vehicles`, or NONE. */
  pinVehicle: Int32Array;
  /** How many stops come before this one on its route, done ones included; or NONE. */
  pinPosition: Int32Array;
  vehicles: FleetVehicle[];
  /** The stops that a solver places: those neither done nor on a locked route. */
  open: number[];
  /** No vehicle moves on before this time. */
  now: number;
  countReturn: boolean;
}

export interface FleetVehicle {
  id: string;
  /** The depots it may start from; `[NONE]` for a free start. */
  depots: number[];
  /** Minutes per unit of travel cost. */
  pace: number;
  speedKmh: number;
  capacity: number;
  shift: number;
  /** Minutes that a reload takes; null if it may not reload. */
  reload: number | null;
  done: { place: number; arrival: number }[];
  /** The rest of its route if that is locked, empty if it is withdrawn, otherwise null. */
  fixed: number[] | null;
}

/** What one vehicle does after its done stops. Its depot among the visits is a reload. */
export interface Tour {
  depot: number;
  visits: number[];
}

/** One tour for each of the problem's vehicles, in order. A stop on none of them is unserved. */
export type Solution = Tour[];

/** Every vehicle doing no more than it is bound to. */
export function idleSolution({ vehicles }: Problem): Solution {
  return vehicles.map(({ depots, fixed }) => ({ depot: depots[0], visits: [...(fixed ?? [])] }));
}
