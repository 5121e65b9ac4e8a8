import { Floats, Ints, MAX_NODES } from './memory';

// The chain being solved, as the host wrote it. Node 0 comes first and node `last` last.

export const NEIGHBOURS = 10;

export const nodeWeight = changetype<Floats>(memory.data(MAX_NODES * 8));
/** `NEIGHBOURS` for each node, nearest first, padded with -1. Never the first or the last node. */
export const near = changetype<Ints>(memory.data(MAX_NODES * NEIGHBOURS * 4));

export let last = 0;
export let isSymmetric = true;
/** 0 when times are measured between sites rather than looked up. */
let rowLength = 0;
/** Which of the first and last node, if any, are no time away from every site. */
let firstIsFree = false;
let lastIsFree = false;

/** Makes room for size × size single-precision times, and returns their address. */
export function useTable(size: i32, symmetric: bool): usize {
  last = size - 1;
  isSymmetric = symmetric;
  rowLength = size;
  return reserve(size * size * 4);
}

/** Makes room for each node's x, y, z and half service time, and returns their address. */
export function useSites(size: i32, freeFirst: bool, freeLast: bool): usize {
  last = size - 1;
  isSymmetric = true;
  rowLength = 0;
  firstIsFree = freeFirst;
  lastIsFree = freeLast;
  return reserve(size * 16);
}

function reserve(bytes: i32): usize {
  const missing = ((<i32>__heap_base + bytes) >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return __heap_base;
}

// Both are inlined: a call in the pricing of a move would spill every register.

// @inline
export function between(from: i32, to: i32): f64 {
  return rowLength ? load<f32>(__heap_base + ((from * rowLength + to) << 2)) : measure(from, to);
}

// @inline
function measure(from: i32, to: i32): f32 {
  const a = __heap_base + (from << 4);
  const b = __heap_base + (to << 4);
  const service = load<f32>(a, 12) + load<f32>(b, 12);
  if ((firstIsFree && min(from, to) === 0) || (lastIsFree && max(from, to) === last))
    return service;
  const gap = f32x4.sub(v128.load(a), v128.load(b));
  const squares = f32x4.mul(gap, gap);
  const flat = f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1);
  return service + sqrt(flat + f32x4.extract_lane(squares, 2));
}
