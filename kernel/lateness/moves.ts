import { copy, Ints } from '../memory';
import { below } from '../random';
import { kmBetween, last, MAX_NODES, minutesBetween, near, NEIGHBOURS, perKm } from './instance';
import {
  backKm,
  backTime,
  km,
  loss,
  order,
  position,
  refresh,
  shiftedLoss,
  time,
  total,
} from './path';

// A move puts the positions after `kept` and before `resumed` back as a list of segments.

/** Most segments that move are at most this long. */
const SHORT = 3;

/** Each segment's first and last position. It is reversed if first > last. */
const segments = changetype<Ints>(memory.data(3 * 2 * 4));
let filled = 0;
let kept = 0;
let resumed = 0;
const previous = changetype<Ints>(memory.data(MAX_NODES * 4));

/** Set by `priceMove`. */
export let kmChange = 0.0;

// @inline
function begin(lastKept: i32, firstResumed: i32): void {
  filled = 0;
  kept = lastKept;
  resumed = firstResumed;
}

// @inline
function add(low: i32, high: i32, isReversed: bool = false): void {
  segments[filled] = select(high, low, isReversed);
  segments[filled + 1] = select(low, high, isReversed);
  filled += 2 * i32(low <= high);
}

/** Picks two nodes that are close on the map or along the route. Says whether they make a move. */
export function drawMove(): bool {
  const i = below(last);
  const j =
    below(2) === 0
      ? position[near[order[i] * NEIGHBOURS + below(NEIGHBOURS)]]
      : i + (1 + below(1 + below(1 + below(last)))) * (2 * below(2) - 1);
  if (j < 1 || j >= last || j === i || j === i + 1) return false;
  const kind = below(8);
  if (kind < 2) return swap(i + 1, j);
  if (kind < 3) twoOpt(min(i, j), max(i, j));
  else orOpt(i, j, kind < 6 ? SHORT : last);
  return true;
}

function swap(a: i32, b: i32): bool {
  if (a === last) return false;
  const low = min(a, b);
  const high = max(a, b);
  begin(low - 1, high + 1);
  add(high, high);
  add(low + 1, high - 1);
  add(low, low);
  return true;
}

function twoOpt(low: i32, high: i32): void {
  const shift = below(4) === 0 && low > 0 ? 1 : 0;
  const end = below(16) === 0 ? last - 1 : high - shift;
  begin(low - shift, end + 1);
  add(low + 1 - shift, end, true);
}

/** Moves up to `longest` nodes, that begin or end at position `j`, to just after position `i`. */
function orOpt(i: i32, j: i32, longest: i32): void {
  const isReversed = below(3) === 0;
  const room = isReversed ? (j > i ? j - i : j) : j > i ? last - j : i - j;
  const more = below(1 + below(min(room, longest)));
  const low = isReversed ? j - more : j;
  const high = low + more;
  if (i < j) {
    begin(i, high + 1);
    add(low, high, isReversed);
    add(i + 1, low - 1);
  } else {
    begin(low - 1, i + 1);
    add(high + 1, i);
    add(low, high, isReversed);
  }
}

/** The change in total, which is exact but for single precision. */
export function priceMove(): f64 {
  let node = order[kept];
  let clock = time[kept];
  let distance = km[kept];
  let sum = loss[kept];
  for (let i = 0; i < filled; i += 2) {
    const first = segments[i];
    const end = segments[i + 1];
    const isReversed = first > end;
    clock += minutesBetween(node, order[first]);
    distance += kmBetween(node, order[first]);
    const offset = clock + (isReversed ? backTime[first] : -time[first]);
    sum += shiftedLoss(min(first, end), max(first, end), offset, isReversed);
    clock = offset + (isReversed ? -backTime[end] : time[end]);
    distance += isReversed ? backKm[first] - backKm[end] : km[end] - km[first];
    node = order[end];
  }
  const delay = clock + minutesBetween(node, order[resumed]) - time[resumed];
  sum += delay ? shiftedLoss(resumed, last, delay, false) : loss[last] - loss[resumed - 1];
  kmChange = distance + kmBetween(node, order[resumed]) - km[resumed];
  return sum + perKm * (km[last] + kmChange) - total();
}

export function makeMove(): void {
  copy(previous, order, resumed);
  let to = kept;
  for (let i = 0; i < filled; i += 2) {
    const stride = segments[i] <= segments[i + 1] ? 1 : -1;
    for (let at = segments[i]; at !== segments[i + 1] + stride; at += stride)
      order[++to] = previous[at];
  }
  refresh(kept + 1);
}

export function undoMove(): void {
  copy(order, previous, resumed);
  refresh(kept + 1);
}
