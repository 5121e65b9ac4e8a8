import { last } from './chain';
import { descend, wake } from './descent';
import { Ints, MAX_NODES } from './memory';
import { keep, order, position, rewritten, spend, total, undo } from './path';
import { below } from './random';
import { remember } from './record';

/** Another good order, written by the host. */
export const donor = changetype<Ints>(memory.data(MAX_NODES * 4));

const donorPosition = changetype<Ints>(memory.data(MAX_NODES * 4));
const child = changetype<Ints>(memory.data(MAX_NODES * 4));

/**
 * Makes children of the path and the donor, and descends from each. A better child becomes the
 * path. A child takes one stretch of the donor whole, and all other nodes in the path's own order.
 */
export function graft(children: i32): void {
  for (let i = 0; i <= last; i++) donorPosition[donor[i]] = i;
  for (let made = 0; made < children; made++) {
    const length = 2 + below(1 + below((3 * last) / 5));
    const before = total();
    const first = max(1, below(last) - below(2) * length);
    writeChild(first, min(last, first + length));
    descend();
    remember();
    if (total() < before) keep();
    else undo();
  }
}

/** The stretch is the donor's positions from `first` up to, but not including, `end`. */
function writeChild(first: i32, end: i32): void {
  // It goes where one of its nodes is now, or where it is in the donor.
  const anchor = first > 1 && below(4) > 0 ? position[donor[first + below(end - first)]] : first;
  const turns = first > 1 && position[donor[first]] > position[donor[end - 1]];
  let count = 0;
  for (let i = 0; i <= last; i++) {
    if (i === anchor)
      for (let j = first; j < end; j++) child[count++] = donor[turns ? first + end - 1 - j : j];
    if (!isGrafted(order[i], first, end)) child[count++] = order[i];
  }
  let from = last;
  let to = 0;
  for (let i = 1; i <= last; i++) {
    const a = child[i - 1];
    const b = child[i];
    if (b !== order[i]) {
      from = min(from, i);
      to = i;
      order[i] = b;
    }
    if (
      abs(position[a] - position[b]) === 1 ||
      (isGrafted(a, first, end) && isGrafted(b, first, end))
    )
      continue;
    wake(a);
    wake(b);
  }
  if (from <= to) rewritten(from, to);
  spend(4 + (last >> 3));
}

// @inline
function isGrafted(node: i32, first: i32, end: i32): bool {
  return <u32>(donorPosition[node] - first) < <u32>(end - first);
}
