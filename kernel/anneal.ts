import { last } from './chain';
import { descend, wake } from './descent';
import { kick } from './kick';
import { keep, total, undo, work } from './path';
import { below, uniform } from './random';
import { remember } from './record';

/** A prime above `MAX_NODES`: stepping by it visits every node, in a scattered order. */
const STRIDE = 1_000_003;

export function wakeAll(): void {
  const first = below(last);
  for (let i = 0; i < last; i++) wake(<i32>((first + <i64>i * STRIDE) % last));
}

/** Descends for up to `effort` units of work. Returns whether that reached a local optimum. */
export function settle(effort: f64): bool {
  const isSettled = descend(work + <i64>effort);
  keep();
  remember();
  return isSettled;
}

/** Kicks and descends for `effort` units of work, keeping worse orders as annealing does. */
export function anneal(effort: f64, temperature: f64): void {
  const end = work + <i64>effort;
  while (work < end) {
    const limit = total() - temperature * Math.log(uniform());
    kick(1 + below(last - 1));
    descend();
    if (total() < limit) {
      keep();
      remember();
    } else undo();
  }
}
