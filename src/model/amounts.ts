import * as z from 'zod';
import { amount, text } from './fields';

/** One number, or numbers by the name of a good or a measure. */
export const amountSchema = z.union([amount, z.record(text.min(1), amount)]);

export type Amount = z.infer<typeof amountSchema>;

/** The name under which a bare number is kept. No good can have it. */
export const UNNAMED = '';

export function entriesOf(given: Amount | undefined): [name: string, quantity: number][] {
  if (given === undefined) return [];
  return typeof given === 'number' ? [[UNNAMED, given]] : Object.entries(given);
}

/** Undefined where the amount does not name it, which in a capacity or a stock means no limit. */
export function quantityOf(given: Amount | undefined, name: string): number | undefined {
  return entriesOf(given).find(([key]) => key === name)?.[1];
}

/** Entries of one name are added up. */
export function amountOf(entries: Iterable<[name: string, quantity: number]>): Amount {
  const sums = new Map<string, number>();
  for (const [name, quantity] of entries) sums.set(name, (sums.get(name) ?? 0) + quantity);
  const isBare = [...sums.keys()].every((name) => name === UNNAMED);
  return isBare ? (sums.get(UNNAMED) ?? 0) : Object.fromEntries(sums);
}

export function addAmounts(amounts: (Amount | undefined)[]): Amount {
  return amountOf(amounts.flatMap(entriesOf));
}

export function scaleAmount(given: Amount | undefined, factor: number): Amount {
  return amountOf(entriesOf(given).map(([name, quantity]) => [name, quantity * factor]));
}

export function isNothing(given: Amount | undefined): boolean {
  return entriesOf(given).every(([, quantity]) => quantity === 0);
}

/** An amount of goods in the measures that capacities are given in. */
export function measuresOf(
  given: Amount | undefined,
  goods: { id: string; size?: Record<string, number> }[] = [],
): Amount {
  return amountOf(
    entriesOf(given).flatMap(([name, quantity]) => {
      const size = goods.find(({ id }) => id === name)?.size;
      return size ? entriesOf(scaleAmount(size, quantity)) : [[name, quantity] as [string, number]];
    }),
  );
}
