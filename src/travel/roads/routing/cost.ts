// A cost is one whole number: tenths of a second in its high part and metres in its low part. One
// addition then sums both, the shorter of two equally quick ways wins, and a sum is exact whichever
// end it is taken from.

const TENTH = 2 ** 26;
export const SECOND = 10 * TENTH;

/** Never 0, so that following costs downhill cannot go round in a circle. */
export function packedCost(seconds: number, metres: number): number {
  return Math.max(1, Math.round(seconds * 10) * TENTH + Math.round(metres));
}

export function minutesIn(cost: number): number {
  return Math.floor(cost / TENTH) / 600;
}

export function kmIn(cost: number): number {
  return cost === Infinity ? Infinity : (cost % TENTH) / 1000;
}
