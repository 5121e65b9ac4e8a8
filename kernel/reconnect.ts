import { between, last, near, NEIGHBOURS } from './chain';
import { tryExchange, tryReversal } from './choice';
import { FLIP_A, FLIP_B, SWAP } from './moves';
import { order, position, spend, time, weight } from './path';

// 2-opt and or-opt moves of any span, grown one leg at a time for as long as they shorten the route, as in Lin and
// Kernighan's method. Side 0 of a cut is the node before it, and side 1 the node after it.

const THIRD_NEIGHBOURS = 5;
/** A move is priced unless its new legs cost this many times what its old legs did. */
const LENIENCE = 1.1;

/** Cuts a leg of the node at `i`, and joins that node to a nearer neighbour. */
export function tryReconnections(i: i32): void {
  const node = order[i];
  for (let sideA = 0; sideA <= min(i, 1); sideA++) {
    const a = i - sideA;
    for (let k = 0; k < NEIGHBOURS; k++) {
      const neighbour = near[node * NEIGHBOURS + k];
      if (neighbour < 0) break;
      const join = between(node, neighbour);
      if (join >= legAt(a)) break;
      const j = position[neighbour];
      if (<u32>(j - i + 1) <= 2) continue;
      tryReversal(a, j - sideA);
      for (let sideB = 0; sideB < 2; sideB++) tryThirdCuts(a, sideA, j - sideB, sideB, join);
    }
  }
}

/** With `sideA` of cut `a` joined to `sideB` of cut `b`, joins the other side of `b` to a neighbour. */
// @inline
function tryThirdCuts(a: i32, sideA: i32, b: i32, sideB: i32, firstJoin: f64): void {
  const origin = order[a + 1 - sideA];
  const loose = order[b + 1 - sideB];
  const gain = legAt(a) + legAt(b) - firstJoin;
  const freed = legAt(a) * waitingAfter(a) + legAt(b) * waitingAfter(b);
  const low = min(a, b);
  const high = max(a, b);
  const isReversal = sideA === sideB;
  for (let k = 0; k < THIRD_NEIGHBOURS; k++) {
    const neighbour = near[loose * NEIGHBOURS + k];
    if (neighbour < 0) break;
    const secondJoin = between(loose, neighbour);
    if (secondJoin >= gain) break;
    const j = position[neighbour];
    // After a reversal, only one side of the neighbour leaves a single route. Otherwise the first
    // join has closed a loop, which a cut on either side opens if the neighbour is on it.
    const turn = i32(<u32>(j - low - 1) < <u32>(high - low)) ^ i32(a < b);
    if (!isReversal && turn === sideA) continue;
    for (let sideC = isReversal ? turn : 0; sideC <= (isReversal ? turn : 1); sideC++) {
      const c = j - sideC;
      const joins = firstJoin + secondJoin + between(order[c + 1 - sideC], origin);
      const isPromising =
        (freed + legAt(c) * waitingAfter(c)) * LENIENCE > joins * waitingAfter(max(high, c));
      if (!isPromising || c === a || c === b) continue;
      const p = min(low, c);
      const r = max(high, c);
      tryExchange(p, a + b + c - p - r, r, reconnection(a, sideA, b, sideB, c, sideC));
    }
  }
  spend(2);
}

/** How the two segments between the three cuts are put back. */
// @inline
function reconnection(a: i32, sideA: i32, b: i32, sideB: i32, c: i32, sideC: i32): i32 {
  // Going round the cuts, a join links opposite sides and keeps the direction, or does not.
  const keepsAB = sideA !== sideB;
  const keepsBC = sideB === sideC;
  if (keepsAB && keepsBC) return SWAP;
  // Otherwise exactly one join keeps it. Both joins at the cut that it does not touch turn.
  const turning = keepsAB ? c : keepsBC ? a : b;
  if (turning === max(a, max(b, c))) return SWAP | FLIP_A;
  return turning === min(a, min(b, c)) ? SWAP | FLIP_B : FLIP_A | FLIP_B;
}

// @inline
function legAt(cut: i32): f64 {
  return time[cut + 1] - time[cut];
}

// @inline
function waitingAfter(cut: i32): f64 {
  return weight[last] - weight[cut];
}
