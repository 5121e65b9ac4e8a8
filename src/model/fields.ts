import * as z from 'zod';
import { MAX_QUANTITY } from './limits';

// Messages finish a sentence that begins with the field's name: "weight must be 0 or more".

/** Files often number their rows, so a number is taken as the id that it spells. */
export const id = z
  .union([z.string(), z.number().transform(String)], { error: 'must be text' })
  .pipe(z.string().min(1, 'must not be empty'));

export const text = z.string('must be text');

export const flag = z.boolean('must be true or false');

export const number = z
  .number('must be a number')
  .min(-MAX_QUANTITY, 'is too large')
  .max(MAX_QUANTITY, 'is too large');

export const amount = number.min(0, 'must be 0 or more');

export const positive = number.gt(0, 'must be more than 0');

export const ordinal = number.int('must be a whole number').min(1, 'must be 1 or more');

export function between(least: number, most: number): z.ZodNumber {
  const message = `must be between ${least} and ${most}`;
  const params = { demand: 'between', least, most };
  return z
    .number('must be a number')
    .refine((value) => value >= least && value <= most, { message, params });
}
