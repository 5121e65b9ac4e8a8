import { last } from './chain';
import { bestHow, bestP, bestQ, bestR, clearChoice, tryReversal } from './choice';
import { Ints, MAX_NODES } from './memory';
import { exchange } from './moves';
import { order, position, ROUNDING, time, weight, work } from './path';
import { tryReconnections } from './reconnect';
import { tryRelocations } from './relocate';

// Local search that looks only at nodes whose surroundings have changed.

/** The queue is a ring, whose length is the first power of two above `MAX_NODES`. */
const QUEUE_MASK = 0x7fff;
const queue = changetype<Ints>(memory.data((QUEUE_MASK + 1) * 4));
const isQueued = changetype<Ints>(memory.data(MAX_NODES * 4));
let head = 0;
let tail = 0;

export function wake(node: i32): void {
  if (isQueued[node] || node === last) return;
  isQueued[node] = 1;
  queue[tail++ & QUEUE_MASK] = node;
}

/** Wakes the nodes on both sides of a cut. */
export function wakeAt(cut: i32): void {
  wake(order[cut]);
  wake(order[cut + 1]);
}

export function sleepAll(): void {
  while (head !== tail) isQueued[queue[head++ & QUEUE_MASK]] = 0;
}

/** Improves until no node is awake, and returns true; or until `work` reaches `limit`. */
export function descend(limit: i64 = i64.MAX_VALUE): bool {
  while (head !== tail) {
    if (work >= limit) return false;
    const node = queue[head++ & QUEUE_MASK];
    const i = position[node];
    isQueued[node] = 0;
    clearChoice(-ROUNDING * time[last] * weight[last] - f64.MIN_NORMAL_VALUE);
    tryReconnections(i);
    if (!bestHow) {
      tryReversal(i, last - 1);
      if (i > 0) tryRelocations(i);
      if (!bestHow) continue;
    }
    wake(node);
    wakeAt(bestP);
    wakeAt(bestQ);
    wakeAt(bestR);
    exchange(bestP, bestQ, bestR, bestHow);
  }
  return true;
}
