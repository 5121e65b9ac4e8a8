import { compareRanks, type Rank } from '../model/score';
import type { RunResult, Statistics } from './comparison';

export function meanOf(values: number[]): number {
  // Summed as differences from the first, so that equal values have exactly their own mean.
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

export function bestOf<Ranked extends Rank>(ranks: Ranked[]): Ranked {
  return ranks.reduce((a, b) => (compareRanks(b, a) < 0 ? b : a));
}

/** Only then do the losses of two plans measure the same thing. */
export function leavesOutAsMuch(a: Rank, b: Rank): boolean {
  return compareRanks({ ...a, loss: 0 }, { ...b, loss: 0 }) === 0;
}

/** How far a loss is above the best, as a fraction. Null if it leaves out more, or the best is 0. */
export function gapOf(rank: Rank, best: Rank): number | null {
  if (compareRanks(rank, best) === 0) return 0;
  return leavesOutAsMuch(rank, best) && best.loss > 0 ? rank.loss / best.loss - 1 : null;
}

export function statisticsOf(runs: RunResult[], best: Rank, proven: boolean): Statistics {
  const losses = runs.map(({ loss }) => loss);
  const mean = meanOf(losses);
  const squares = losses.reduce((sum, loss) => sum + (loss - mean) ** 2, 0);
  const gaps = runs.flatMap((run) => gapOf(run, best) ?? []);
  return {
    mean,
    best: bestOf(runs).loss,
    worst: runs.reduce((a, b) => (compareRanks(b, a) > 0 ? b : a)).loss,
    standardDeviation: Math.sqrt(squares / Math.max(1, runs.length - 1)),
    meanSeconds: meanOf(runs.map(({ seconds }) => seconds)),
    hits: proven ? gaps.filter((gap) => gap === 0).length : null,
    gap: gaps.length === runs.length ? meanOf(gaps) : null,
  };
}

/** The rank alone, without whatever else carries it. */
export function rankOf({ loss, stopsLeftOut, weightLeftOut, pinsLeftOut }: Rank): Rank {
  return { loss, stopsLeftOut, weightLeftOut, pinsLeftOut };
}
