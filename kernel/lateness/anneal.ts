import { drawExponential } from '../exponential';
import { copy, Ints } from '../memory';
import { last, MAX_NODES } from './instance';
import { drawMove, kmChange, makeMove, priceMove, undoMove } from './moves';
import { km, order, refresh, spend, total, work } from './path';

/** Moves between changes of the temperature. */
const ROUND = 2_000;
/** The most that one round changes the temperature by, as a logarithm. */
const ADAPTATION = 0.02;
/** Totals that differ by less than these shares may be the same: as priced, and as summed. */
const PRICE_DOUBT = 1e-6;
const ROUNDING = 1e-11;

/** The best order since `begin`. */
export const best = changetype<Ints>(memory.data(MAX_NODES * 4));
export let bestTotal = 0.0;
export let bestKm = 0.0;

/** Starts anew from what `order` holds. */
export function begin(): void {
  refresh(1);
  bestTotal = Infinity;
  remember();
}

/**
 * Anneals at a temperature that adapts, so that `uphillShare` of all moves are accepted for the worse,
 * and returns it. Between equal totals, km are annealed at `kmHeat` mean legs.
 */
export function anneal(effort: f64, temperature: f64, uphillShare: f64, kmHeat: f64): f64 {
  const end = work + <i64>effort;
  while (work < end) {
    const kmTemperature = (kmHeat * km[last]) / last;
    let uphill = 0;
    for (let move = 0; move < ROUND; move++)
      if (drawMove()) uphill += i32(tryMove(temperature, kmTemperature));
    spend(20 * ROUND);
    if (uphillShare === 0) continue;
    temperature *= Math.exp(ADAPTATION * max(-4.0, 1 - <f64>uphill / ROUND / uphillShare));
    temperature = min(temperature, 1e30);
  }
  return temperature;
}

/** Says whether it made the total worse. */
// @inline
function tryMove(temperature: f64, kmTemperature: f64): bool {
  const before = total();
  const draw = drawExponential();
  const estimate = priceMove();
  const isTooLong = kmChange > draw * kmTemperature;
  if (abs(estimate) <= PRICE_DOUBT * before ? isTooLong : estimate > draw * temperature)
    return false;

  makeMove();
  const change = total() - before;
  if (abs(change) <= ROUNDING * before ? isTooLong : change > draw * temperature) {
    undoMove();
    return false;
  }
  remember();
  return change > ROUNDING * before;
}

function remember(): void {
  const isTie = abs(total() - bestTotal) <= ROUNDING * total();
  if (isTie ? km[last] >= bestKm : total() > bestTotal) return;
  bestTotal = total();
  bestKm = km[last];
  copy(best, order, last + 1);
}
