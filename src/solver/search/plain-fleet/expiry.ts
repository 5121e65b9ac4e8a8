import type { Curve } from '../../../model/curve';

/** Loss that grows at `slope` from the start, until all is lost `at` a time. */
export interface Expiry {
  slope: number;
  at: number;
}

export const NO_EXPIRY: Expiry = { slope: 1, at: Infinity };

/** Null for a curve of any other shape. */
export function expiryOf(curve: Curve): Expiry | null {
  if (curve.type === 'linear') return NO_EXPIRY;
  if (curve.type !== 'piecewise' || curve.points.length !== 2) return null;
  const [[start, before], [at, loss]] = curve.points;
  return start === 0 && before === 0 && at > 0 ? { slope: loss / at, at } : null;
}
