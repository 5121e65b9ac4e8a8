import { parseScenario } from '../../src/model/parse-scenario';
import type { PlanOptions } from '../../src/planning/options';
import { planScenario } from '../../src/planning/plan-scenario';
import { inlineWorkers } from '../../src/workers/inline';

/** Plans scenario JSON on the test's own thread. */
export function plan(json: unknown, options: PlanOptions = {}) {
  return planScenario(parseScenario(json), options, { workers: inlineWorkers(2) });
}
