import { exchangeChange, FLIP_A, reversalChange } from './moves';
import { spend } from './path';

// The best move found so far around one node.

export let bestChange = 0.0;
export let bestP = 0;
export let bestQ = 0;
export let bestR = 0;
/** 0 while there is none. */
export let bestHow = 0;

/** Only a change below `threshold` will be chosen. */
export function clearChoice(threshold: f64): void {
  choose(threshold, 0, 0, 0, 0);
}

export function choose(change: f64, p: i32, q: i32, r: i32, how: i32): void {
  bestChange = change;
  bestP = p;
  bestQ = q;
  bestR = r;
  bestHow = how;
}

export function tryReversal(a: i32, b: i32): void {
  const p = min(a, b);
  const q = max(a, b);
  if (q - p < 2) return;
  spend(1);
  const change = reversalChange(p, q);
  if (change < bestChange) choose(change, p, q, q, FLIP_A);
}

export function tryExchange(p: i32, q: i32, r: i32, how: i32): void {
  spend(1);
  const change = exchangeChange(p, q, r, how);
  if (change < bestChange) choose(change, p, q, r, how);
}
