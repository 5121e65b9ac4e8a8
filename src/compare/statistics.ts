import { compareLeftOut, compareRanks, difference, type Rank } from '../model/score';
import type { RunResult, Statistics } from './comparison';

export function meanOf(values: number[]): number {
  // Summed as differences from the first, so that equal values have exactly their own mean.
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

export function bestOf<Ranked extends Rank>(ranks: Ranked[]): Ranked {
  return ranks.reduce((a, b) => (compareRanks(b, a) < 0 ? b : a));
}

/** What methods are compared by. A comparison that was stored before costs has only the loss. */
export function totalOf({ total, loss }: Rank): number {
  return total ?? loss;
}

/** Only then do the totals of two plans measure the same thing. */
export function leavesOutAsMuch(a: Rank, b: Rank): boolean {
  return compareLeftOut(a, b) === 0;
}

/** How far a total is above the best, as a fraction. Null if it leaves out more, or the best is 0. */
export function gapOf(rank: Rank, best: Rank): number | null {
  if (!leavesOutAsMuch(rank, best)) return null;
  const [total, least] = [totalOf(rank), totalOf(best)];
  if (difference(total, least) === 0) return 0;
  return least > 0 ? total / least - 1 : null;
}

export function statisticsOf(runs: RunResult[], best: Rank, proven: boolean): Statistics {
  const totals = runs.map(totalOf);
  const mean = meanOf(totals);
  const squares = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0);
  const gaps = runs.flatMap((run) => gapOf(run, best) ?? []);
  return {
    mean,
    best: totalOf(bestOf(runs)),
    worst: totalOf(runs.reduce((a, b) => (compareRanks(b, a) > 0 ? b : a))),
    standardDeviation: Math.sqrt(squares / Math.max(1, runs.length - 1)),
    meanSeconds: meanOf(runs.map(({ seconds }) => seconds)),
    hits: proven ? gaps.filter((gap) => gap === 0).length : null,
    gap: gaps.length === runs.length ? meanOf(gaps) : null,
  };
}

/** The rank alone, without whatever else carries it. */
export function rankOf({ loss, total, km, stopsLeftOut, weightLeftOut, pinsLeftOut }: Rank): Rank {
  return { loss, total, km, stopsLeftOut, weightLeftOut, pinsLeftOut };
}
