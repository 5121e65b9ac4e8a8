import type { Message } from '../messages';
import type { Amount } from './amounts';
import type { Curve } from './curve';
import type { Mode } from './modes';
import type { Point } from './places';
import type { Period } from './scenario';
import type { TravelTable } from './travel-table';

/** No depot, order, vehicle or position. */
export const NONE = -1;

// Steps of a tour that are not places.
/** The day ends at the vehicle's depot, where it reloads for nothing. */
export const NIGHT_AT_DEPOT = -2;
/** The day ends at the stop just served. */
export const NIGHT_HERE = -3;
/** The next break comes before the next call, although it could wait. */
export const EARLY_BREAK = -4;

/** Absorbs rounding when a time or a load is compared with its limit. */
export const TOLERANCE = 1e-7;
/** Less of a stop's demand than this is rounding, and not a rest. */
export const LEAST_SHARE = 1e-9;
/** A splittable stop is not worth a call for less of its demand than this. */
export const SMALLEST_SPLIT = 1e-3;

/**
 * A scenario in numbers, as plain data that can be sent to a worker. Places are numbered stops
 * first, then depots; the per-stop arrays have `stopCount` entries. An absent limit is Infinity.
 */
export interface Problem {
  stopCount: number;
  ids: string[];
  labels: string[];
  /** One for each kind of vehicle that travels differently. */
  ways: Ways[];
  /** The first of those tables, which is the only one unless the rule `modes` is used. */
  travel: TravelTable;
  /** 0 for a stop that belongs to an order. */
  weight: Float64Array;
  service: Float64Array;
  /** What a whole call leaves, after rationing, and what it takes away. */
  deliveries: Amount[];
  pickups: Amount[];
  goods: GoodColumns[];
  /** Only those in which some vehicle could be too small. */
  measures: Measure[];
  /** The deliveries in the first measure, which is the only one unless `measures` is used. */
  demand: Float64Array;
  /** The share that a solver may place: what done, begun and locked calls leave. */
  need: Float64Array;
  /** The share that no done or begun call has served. */
  rest: Float64Array;
  splittable: Uint8Array;
  access: Mode[][];
  needs: string[][];
  opensAt: Float64Array;
  dueBy: Float64Array;
  /** On the first day; null for always. */
  periods: (Period[] | null)[];
  /** Whether a crew may sleep there. */
  overnight: Uint8Array;
  curves: Curve[];
  /** An index into `orderWeight`, or NONE. */
  order: Int32Array;
  orderWeight: Float64Array;
  /** An index into `vehicles`, or NONE. */
  pinVehicle: Int32Array;
  /** How many stops come before this one on its route, done ones included; or NONE. */
  pinPosition: Int32Array;
  vehicles: FleetVehicle[];
  /** The stops that a solver places: those with some `need`. */
  open: number[];
  /** No vehicle moves on before this time. */
  now: number;
  days: number;
  countReturn: boolean;
  lossValue: number;
  interchangeable: boolean;
  uncertainty: number;
  /** 0 where plans need keep no margin. */
  confidence: number;
}

export interface Ways {
  table: TravelTable;
  /** Why the travel model found no way to a place, and where, if it knows. */
  cutOff?: Map<number, Message | string>;
  blockedAt?: Map<number, Point>;
}

export interface GoodColumns {
  name: string;
  unit: string | null;
  /** By stop, after rationing. */
  demand: Float64Array;
  /** The fraction that rationing has left of each demand. */
  ration: number;
  /** By depot, counted from 0: its whole stock, and what has left it already. */
  stock: Float64Array;
  gone: Float64Array;
}

export interface Measure {
  name: string;
  /** By stop. */
  delivery: Float64Array;
  pickup: Float64Array;
}

export interface FleetVehicle {
  id: string;
  /** Its place in `Problem.vehicles`. */
  index: number;
  /** The depots it may start from; `[NONE]` for a free start. */
  depots: number[];
  /** True for the depot that it left from, a depot's place, or false. */
  returns: boolean | number;
  mode: Mode;
  /** An index into `Problem.ways`. */
  way: number;
  /** Minutes per unit of travel cost. */
  pace: number;
  speedKmh: number;
  /** One for each of `Problem.measures`. */
  capacities: number[];
  /** The first of those. */
  capacity: number;
  has: string[];
  range: number;
  shift: number;
  /** On the first day; null for one that never rests at night. */
  hours: Period | null;
  /** The end of its work, for one that has no hours. */
  horizon: number;
  /** Those of the first day, in the order in which they are taken. */
  breaks: DailyBreak[];
  sleepsAtStops: boolean;
  cost: { fixed: number; perKm: number; perMinute: number };
  /** Minutes that a reload takes; null if it may not reload. */
  reload: number | null;
  done: RecordedCall[];
  /** The call that it is on its way to. At a share of 0 it only passes there. */
  heading: { place: number; arrives: number; share: number; km?: number } | null;
  /** The breaks that it has begun, and the nights. */
  pastBreaks: Period[];
  pastNights: number;
  /** What it carries now, if that is known. */
  cargo: Cargo | null;
  /** The rest of its route if that is locked, empty if it is withdrawn, otherwise null. */
  fixed: number[] | null;
  fixedShares?: number[];
}

export interface DailyBreak {
  minutes: number;
  from: number;
  /** The last start that leaves time for the breaks after it. */
  latest: number;
}

export interface RecordedCall {
  place: number;
  arrival: number;
  share: number;
  /** Of the leg to it, where that is on record. */
  km?: number;
  departure?: number;
  delivered?: Amount;
  note?: string;
}

export interface Cargo {
  /** The share of each stop's demand that was loaded for it. */
  held: Map<number, number>;
  /** One for each of `Problem.goods`, and of `Problem.measures`. */
  goods: number[];
  measures: number[];
}

/** What one vehicle does after its done stops and the one that it is heading to. */
export interface Tour {
  depot: number;
  /** Stops; its depot for a reload; nights and early breaks. */
  visits: number[];
  /** One for each step. Without them, each call serves its stop's whole `need`. */
  shares?: number[];
}

/** One tour for each of the problem's vehicles, in order. A stop on none of them is unserved. */
export type Solution = Tour[];

/** Every vehicle doing no more than it is bound to. */
export function idleSolution({ vehicles }: Problem): Solution {
  return vehicles.map(({ depots, fixed, fixedShares }) => ({
    depot: depots[0],
    visits: [...(fixed ?? [])],
    ...(fixedShares && { shares: [...fixedShares] }),
  }));
}

export function isStop({ stopCount }: Problem, step: number): boolean {
  return step >= 0 && step < stopCount;
}

/** Where a vehicle that left from `depot` drives after its last call; NONE if nowhere. */
export function endOf({ countReturn }: Problem, { returns }: FleetVehicle, depot: number): number {
  if (typeof returns === 'number') return returns;
  return returns || countReturn ? depot : NONE;
}
