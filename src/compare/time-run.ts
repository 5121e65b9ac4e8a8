import { toSequences } from '../model/routing';
import { score } from '../model/score';
import { runMethod } from '../planning/run-method';
import type { Method, Run } from '../solver/method';
import { nearestTask } from '../solver/nearest';
import type { RunResult } from './comparison';
import { CurveRecorder } from './convergence';
import { rankOf } from './statistics';

/** What all runs have in common. */
type Arena = Pick<Run, 'problem' | 'shared' | 'workers' | 'signal'>;

/** The time covers what planning does once travel times are known, nearest-first included. */
export async function timeRun(
  method: Method,
  { seconds, ...plan }: Pick<Run, 'seed' | 'iterations' | 'settings'> & { seconds: number | null },
  arena: Arena,
  report: (fraction: number) => void,
): Promise<{ result: RunResult; proven: boolean }> {
  const { problem, shared, workers } = arena;
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const curve = new CurveRecorder();
  report(0);
  const outcome = await runMethod(method, {
    ...arena,
    ...plan,
    deadline: seconds === null ? null : Date.now() + seconds * 1000,
    baseline: await workers.run(nearestTask, { problem: shared }),
    start: null,
    report(best, fraction) {
      if (best) curve.note(elapsed(), rankOf(score(problem, best)));
      if (fraction !== null) report(fraction);
    },
  });
  const took = elapsed();
  const result = {
    seed: plan.seed,
    ...rankOf(outcome.score),
    seconds: took,
    curve: curve.finish(took, outcome.score),
    routes: toSequences(problem, outcome.solution),
  };
  return { result, proven: outcome.proven ?? false };
}
