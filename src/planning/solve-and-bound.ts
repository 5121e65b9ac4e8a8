import { score } from '../model/score';
import { MAX_PLACES, proveBound } from '../solver/bound/prove';
import type { Method, Run } from '../solver/method';
import { runMethod, type ScoredOutcome } from './run-method';

/** The method's share of the budget when a proof is asked for. */
const SHARE_BEFORE_PROOF = 0.15;
const TICK_MS = 250;
/** Kept back from the search: for a modest bound, or where there is none, to describe the plan. */
const FINISHING = { mostShare: 0.15, boundMs: 300, baseMs: 60, msPerStop: 0.05 };

/**
 * Runs a method, then bounds how far its plan can be from the best. With `onProof`, most of the
 * time up to the run's deadline goes to that bound.
 */
export async function solveAndBound(
  method: Method,
  run: Run,
  onProof: ((fraction: number) => void) | null,
): Promise<ScoredOutcome & { lowerBound: number }> {
  const { problem, deadline } = run;
  const total = (deadline ?? Infinity) - Date.now();
  const keptBack = onProof
    ? (1 - SHARE_BEFORE_PROOF) * total
    : msToFinish(problem.stopCount, total);
  const outcome = await runMethod(method, { ...run, deadline: deadline && deadline - keptBack });
  if (outcome.proven) return { ...outcome, lowerBound: outcome.score.total };

  const ticker =
    onProof &&
    setInterval(() => onProof(Math.min(1, 1 - (deadline! - Date.now()) / total)), TICK_MS);
  const proof = await proveBound(
    run,
    outcome.solution,
    onProof ? { effort: 'full', deadline: deadline! } : { effort: 'modest', deadline },
  ).finally(() => ticker && clearInterval(ticker));

  // The thesis's methods are there to be compared, so each keeps the plan that it found itself.
  const better = method.family === 'recommended' ? proof.solution : undefined;
  const checked = better ? { solution: better, score: score(problem, better) } : outcome;
  const proven = proof.proven && better === proof.solution;
  const bound = Math.max(proof.lowerBound, outcome.lowerBound ?? 0);
  return {
    ...checked,
    proven,
    lowerBound: proven ? checked.score.total : Math.min(bound, checked.score.total),
  };
}

/** Time for the bound, and for scoring and describing the plan. */
function msToFinish(stops: number, total: number): number {
  const { mostShare, boundMs, baseMs, msPerStop } = FINISHING;
  const needed = stops <= MAX_PLACES.modest ? boundMs : baseMs + msPerStop * stops;
  return Math.min(mostShare * total, needed);
}
