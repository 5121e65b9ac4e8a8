import * as z from 'zod';
import { MAX_QUANTITY } from './limits';

// What is wrong with a value is put into words in issues.ts.

/** Files often number their rows, so a number is taken as the id that it spells. */
export const id = z.union([z.string(), z.number().transform(String)]).pipe(z.string().min(1));

export const text = z.string();

export const flag = z.boolean();

export const number = z.number().min(-MAX_QUANTITY).max(MAX_QUANTITY);

export const amount = number.min(0);

export const positive = number.gt(0);

export const ordinal = number.int().min(1);

export function between(least: number, most: number): z.ZodNumber {
  const params = { demand: 'between', least, most };
  return z.number().refine((value) => value >= least && value <= most, { params });
}
