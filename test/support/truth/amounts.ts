/** Numbers by name. A bare number is held under the empty name. */
export type Amounts = Record<string, number>;

/** Forgives rounding where a time or a load meets its limit. */
export const SLACK = 1e-6;

export function amountsOf(amount: number | Amounts | undefined): Amounts {
  return typeof amount === 'number' ? { '': amount } : (amount ?? {});
}

/** `a` + `times` × `b`. */
export function plus(a: Amounts, b: Amounts, times = 1): Amounts {
  const sum = { ...a };
  for (const name in b) sum[name] = (sum[name] ?? 0) + times * b[name];
  return sum;
}

/** A name that the limit lacks is not limited. */
export function isWithin(amounts: Amounts, limit: Amounts): boolean {
  return Object.keys(limit).every((name) => (amounts[name] ?? 0) <= limit[name] + SLACK);
}

/** A name that the supply lacks is not to be had. */
export function isCoveredBy(amounts: Amounts, supply: Amounts): boolean {
  return Object.keys(amounts).every((name) => amounts[name] <= (supply[name] ?? 0) + SLACK);
}
