import { parseScenario } from '../../src/model/parse-scenario';
import { score } from '../../src/model/score';
import { prepare } from '../../src/planning/prepare';
import { nearestTask } from '../../src/solver/nearest';
import { Budget } from '../../src/solver/search/budget';
import { inlineWorkers } from '../../src/workers/inline';

/** A method's run on scenario JSON, on the test's own thread. */
export async function runOf(json: unknown, iterations = 100) {
  const workers = inlineWorkers(2);
  const { problem } = await prepare(parseScenario(json), { workers });
  const shared = workers.share(problem);
  const baseline = await workers.run(nearestTask, { problem: shared });
  const { signal } = new AbortController();
  const limits = { seed: 1, deadline: null, iterations, settings: {}, signal };
  return { problem, shared, workers, baseline, start: null, report: () => {}, ...limits };
}

/** The score of each plan that one attempt of an engine reports; null if it refuses the run. */
export async function attempt(engineFor, run) {
  const scores = [];
  const engine = engineFor(run, (plan) => plan && scores.push(score(run.problem, plan)));
  await engine?.attempt(Budget.of(run, 0));
  return engine && scores;
}
