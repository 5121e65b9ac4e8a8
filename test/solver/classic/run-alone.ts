import { parseScenario } from '../../../src/model/parse-scenario';
import { toRouting, toSolution } from '../../../src/model/routing';
import { prepare } from '../../../src/planning/prepare';
import { assertSolvable, runMethod } from '../../../src/planning/run-method';
import { methodById } from '../../../src/solver/methods';
import { nearestFirst } from '../../../src/solver/nearest';
import { resolveSettings } from '../../../src/solver/settings';
import { inlineWorkers } from '../../../src/workers/inline';

/** Plans as `planScenario` does, but for the lower bound, which would take most of the time. */
export async function runAlone(json, options, context = {}) {
  const { workers = inlineWorkers(2), signal = new AbortController().signal } = context;
  const scenario = parseScenario(json);
  const method = methodById(options.method);
  const { problem } = await prepare(scenario, { workers });
  assertSolvable(method, problem);
  const { score } = await runMethod(method, {
    problem,
    shared: workers.share(problem),
    workers,
    signal,
    seed: options.seed ?? 1,
    deadline: options.seconds ? Date.now() + 1000 * options.seconds : null,
    iterations: options.iterations ?? null,
    settings: resolveSettings(method, options.settings),
    baseline: nearestFirst(problem),
    start: options.start ? toSolution(scenario, problem, options.start) : null,
    report: context.report ?? (() => {}),
  });
  return toRouting(problem, score);
}
