import { t } from '../messages';
import { InputError, Stopped } from '../model/errors';
import { breachOf } from '../model/plan';
import { idleSolution, type Problem, type Solution } from '../model/problem';
import { score, type Score } from '../model/score';
import type { Method, Outcome, Run } from '../solver/method';

export interface ScoredOutcome extends Outcome {
  score: Score;
}

/** Refuses at once what the method, or any method, cannot plan. */
export function assertSolvable(method: Method, problem: Problem): void {
  const refusal = method.refuses(problem);
  if (refusal)
    throw new InputError(t('{refusal} The method auto can plan this scenario.', { refusal }));
  const { broken } = score(problem, idleSolution(problem));
  if (broken.length === 0) return;
  throw new InputError(
    broken.map((breach) => ({
      path: ['locks'],
      message: t(
        'The locked route of {vehicle} breaks a rule. {breach} Unlock it, or change the rule.',
        { vehicle: breach.vehicle, breach: breachOf(breach) },
      ),
    })),
  );
}

/** Runs a method and checks its answer. Stopped or out of time, it gives the best so far. */
export async function runMethod(method: Method, run: Run): Promise<ScoredOutcome> {
  let latest: Solution = run.baseline;
  const report: Run['report'] = (best, fraction) => {
    latest = best ?? latest;
    run.report(best, fraction);
  };
  const outcome = await method.solve({ ...run, report }).catch((error: unknown): Outcome => {
    if (error instanceof Stopped) return { solution: latest };
    throw error;
  });
  const scored = score(run.problem, outcome.solution);
  if (scored.broken.length > 0) {
    throw new Error(`${method.id} made a plan that breaks a rule: ${scored.broken[0].message}`);
  }
  return { ...outcome, score: scored };
}
