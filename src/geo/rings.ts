import type { Point } from '../model/places';

/** Joins pieces that end where another begins. With `mayReverse`, their directions do not matter. */
export function joinPieces<Item>(
  pieces: Item[][],
  keyOf: (item: Item) => unknown,
  mayReverse = false,
): Item[][] {
  const unused = new Set(pieces);
  const byEnd = new Map<unknown, Item[][]>();
  for (const piece of pieces) {
    for (const key of [keyOf(piece[0]), keyOf(piece.at(-1)!)]) {
      byEnd.set(key, [...(byEnd.get(key) ?? []), piece]);
    }
  }
  /** Adds to the end of a chain, which is held back to front if `isBackward`. */
  function extend(chain: Item[], isBackward: boolean): void {
    for (let key = keyOf(chain.at(-1)!); key !== keyOf(chain[0]); key = keyOf(chain.at(-1)!)) {
      const leadsOn = (piece: Item[]): boolean => keyOf(piece.at(isBackward ? -1 : 0)!) === key;
      const next = byEnd.get(key)!.find((one) => unused.has(one) && (mayReverse || leadsOn(one)));
      if (!next) return;
      unused.delete(next);
      const items = keyOf(next[0]) === key ? next : [...next].reverse();
      for (let i = 1; i < items.length; i++) chain.push(items[i]);
    }
  }
  const chains: Item[][] = [];
  for (const piece of unused) {
    unused.delete(piece);
    const chain = [...piece];
    extend(chain, false);
    extend(chain.reverse(), true);
    chains.push(chain.reverse());
  }
  return chains;
}

export function isClosed(line: Point[]): boolean {
  const [first, last] = [line[0], line.at(-1)!];
  return line.length > 2 && first[0] === last[0] && first[1] === last[1];
}

/** With north up. */
export function isClockwise(ring: Point[]): boolean {
  return signedAreaOf(ring) > 0;
}

/** Of a closed ring. It is negative if the ring runs against the clock. */
export function signedAreaOf(ring: Point[]): number {
  let twiceArea = 0;
  for (let i = 1; i < ring.length; i++) {
    twiceArea += (ring[i][0] - ring[i - 1][0]) * (ring[i][1] + ring[i - 1][1]);
  }
  return twiceArea / 2;
}
