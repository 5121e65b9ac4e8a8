import { between, last } from './chain';
import { Ints, MAX_NODES } from './memory';
import { backLoss, backTime, loss, order, rewritten, time, weight } from './path';

// Every move puts back two adjacent segments, A and B, that lie between cuts p < q < r. These
// flags say how. A reversal is FLIP_A with q = r.
export const FLIP_A = 1;
export const FLIP_B = 2;
export const SWAP = 4;

const scratch = changetype<Ints>(memory.data(MAX_NODES * 4));

// @inline
export function reversalChange(p: i32, q: i32): f64 {
  const start = time[p] + between(order[p], order[q]) + backTime[q];
  const end = start - backTime[p + 1] + between(order[p + 1], order[q + 1]);
  const inside = start * (weight[q] - weight[p]) - (backLoss[q] - backLoss[p]);
  return inside - (loss[q] - loss[p]) + (end - time[q + 1]) * (weight[last] - weight[q]);
}

// @inline
export function exchangeChange(p: i32, q: i32, r: i32, how: i32): f64 {
  return how & SWAP
    ? joinedChange(p, r, q, r, how & FLIP_B, p, q, how & FLIP_A)
    : joinedChange(p, r, p, q, how & FLIP_A, q, r, how & FLIP_B);
}

/** The change in loss if, between cuts p and r, segment (a, b] is followed by segment (c, d]. */
// @inline
function joinedChange(
  p: i32,
  r: i32,
  a: i32,
  b: i32,
  flipFirst: i32,
  c: i32,
  d: i32,
  flipSecond: i32,
): f64 {
  let clock = time[p];
  let change = loss[p] - loss[r];
  if (flipFirst) {
    clock += between(order[p], order[b]) + backTime[b];
    change += clock * (weight[b] - weight[a]) - (backLoss[b] - backLoss[a]);
    clock -= backTime[a + 1];
  } else {
    clock += between(order[p], order[a + 1]) - time[a + 1];
    change += clock * (weight[b] - weight[a]) + (loss[b] - loss[a]);
    clock += time[b];
  }
  const middle = order[flipFirst ? a + 1 : b];
  if (flipSecond) {
    clock += between(middle, order[d]) + backTime[d];
    change += clock * (weight[d] - weight[c]) - (backLoss[d] - backLoss[c]);
    clock -= backTime[c + 1];
  } else {
    clock += between(middle, order[c + 1]) - time[c + 1];
    change += clock * (weight[d] - weight[c]) + (loss[d] - loss[c]);
    clock += time[d];
  }
  clock += between(order[flipSecond ? c + 1 : d], order[r + 1]);
  return change + (clock - time[r + 1]) * (weight[last] - weight[r]);
}

export function exchange(p: i32, q: i32, r: i32, how: i32): void {
  memory.copy(
    changetype<usize>(scratch) + (p << 2),
    changetype<usize>(order) + (p << 2),
    (r - p + 1) << 2,
  );
  putBack(p, q, how & SWAP ? p + r - q : p, how & FLIP_A);
  putBack(q, r, how & SWAP ? p : q, how & FLIP_B);
  rewritten(p + 1, r);
}

function putBack(before: i32, end: i32, after: i32, flip: i32): void {
  const length = end - before;
  if (flip) for (let i = 1; i <= length; i++) order[after + i] = scratch[end + 1 - i];
  else for (let i = 1; i <= length; i++) order[after + i] = scratch[before + i];
}
