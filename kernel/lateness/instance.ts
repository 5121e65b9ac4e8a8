import { Floats, Ints } from '../memory';

// One vehicle's route from node 0 to node `last`, as the host wrote it. A node's loss is a sum of
// ramps, each of which is flat, then rises, and is then flat again.

/** As in src/solver/search/lateness/wasm.ts. */
export const MAX_NODES = 512;
export const MAX_RAMPS = 4;
export const NEIGHBOURS = 10;

/** `[from * (last + 1) + to]`. Minutes run from one arrival to the next, so they include service. */
export const minutesTable = changetype<Floats>(memory.data(MAX_NODES * MAX_NODES * 8));
export const kmTable = changetype<Floats>(memory.data(MAX_NODES * MAX_NODES * 8));
/** For each node and each of its `rampCount` ramps: the start, the duration and the slope. */
export const ramps = changetype<Floats>(memory.data(MAX_NODES * MAX_RAMPS * 3 * 8));
/** `NEIGHBOURS` inner nodes for each node. */
export const near = changetype<Ints>(memory.data(MAX_NODES * NEIGHBOURS * 4));

export let last = 0;
export let rampCount = 0;
export let perKm = 0.0;

export function define(nodes: i32, rampsEach: i32, kmPrice: f64): void {
  last = nodes - 1;
  rampCount = rampsEach;
  perKm = kmPrice;
}

// @inline
export function minutesBetween(from: i32, to: i32): f64 {
  return minutesTable[from * (last + 1) + to];
}

// @inline
export function kmBetween(from: i32, to: i32): f64 {
  return kmTable[from * (last + 1) + to];
}
