import { last } from './chain';
import { sleepAll } from './descent';
import { copy, Ints, MAX_NODES } from './memory';
import { order, reset, ROUNDING, total } from './path';

/** The best order since `begin`. */
export const best = changetype<Ints>(memory.data(MAX_NODES * 4));
export let bestLoss = 0.0;

/** Starts anew from what `order` holds. */
export function begin(): void {
  sleepAll();
  reset();
  bestLoss = total();
  copy(best, order, last + 1);
}

export function remember(): void {
  if (total() >= bestLoss * (1 - ROUNDING)) return;
  bestLoss = total();
  copy(best, order, last + 1);
}
