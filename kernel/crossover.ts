import { last } from './chain';
import { descend, wake } from './descent';
import { Ints, MAX_NODES } from './memory';
import { keep, order, position, rewritten, spend, total, undo } from './path';
import { below } from './random';
import { remember } from './record';

/** As a share of the route. */
const LONGEST_STRETCH = 0.6;

/** Another good order, written by the host. */
export const mate = changetype<Ints>(memory.data(MAX_NODES * 4));

const matePosition = changetype<Ints>(memory.data(MAX_NODES * 4));
const child = changetype<Ints>(memory.data(MAX_NODES * 4));

/**
 * Order crossover. Makes children of the path and the mate, and descends from each. A better child becomes the
 * path. A child takes one stretch of the mate whole, and all other nodes in the path's own order.
 */
export function crossover(children: i32): void {
  for (let i = 0; i <= last; i++) matePosition[mate[i]] = i;
  for (let made = 0; made < children; made++) {
    const length = 2 + below(1 + below(<i32>(LONGEST_STRETCH * last)));
    const before = total();
    const first = max(1, below(last) - below(2) * length);
    writeChild(first, min(last, first + length));
    descend();
    remember();
    if (total() < before) keep();
    else undo();
  }
}

/** The stretch is the mate's positions from `first` up to, but not including, `end`. */
function writeChild(first: i32, end: i32): void {
  // It goes where one of its nodes is now, or where it is in the mate.
  const anchor = first > 1 && below(4) > 0 ? position[mate[first + below(end - first)]] : first;
  const turns = first > 1 && position[mate[first]] > position[mate[end - 1]];
  let count = 0;
  for (let i = 0; i <= last; i++) {
    if (i === anchor)
      for (let j = first; j < end; j++) child[count++] = mate[turns ? first + end - 1 - j : j];
    if (!isInherited(order[i], first, end)) child[count++] = order[i];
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
      (isInherited(a, first, end) && isInherited(b, first, end))
    )
      continue;
    wake(a);
    wake(b);
  }
  if (from <= to) rewritten(from, to);
  spend(4 + (last >> 3));
}

// @inline
function isInherited(node: i32, first: i32, end: i32): bool {
  return <u32>(matePosition[node] - first) < <u32>(end - first);
}
