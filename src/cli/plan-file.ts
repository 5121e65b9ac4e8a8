import type { Plan } from '../model/plan';
import { amountText } from '../model/text';
import { planScenario, type PlanProgress } from '../planning/plan-scenario';
import { loadScenario, type Loaded } from './load-scenario';
import type { PlanFlags } from './plan-flags';
import { runWithWorkers } from './run-with-workers';
import { progressLine, warn } from './terminal';

/** Kept back from `--seconds` for printing and for ending the process, but at most a tenth. */
const CLOSING_SECONDS = 0.15;

/** Plans a file as the flags ask, with progress and warnings on standard error. */
export function planFile(file: string, flags: PlanFlags): Promise<Loaded & { plan: Plan }> {
  const { method, iterations, seed, prove, set: settings } = flags;
  const seconds = flags.seconds && flags.seconds - Math.min(CLOSING_SECONDS, flags.seconds / 10);
  // The threads start while the file is being read.
  return runWithWorkers(flags.workers, async (workers, signal) => {
    const loaded = await loadScenario(file, flags);
    const plan = await planScenario(
      loaded.scenario,
      { method, seconds, iterations, seed, prove, settings },
      {
        workers,
        signal,
        networkFile: loaded.networkFile,
        startedAt: Math.floor(performance.timeOrigin),
        onProgress: progressPrinter(),
      },
    );
    for (const warning of plan.warnings ?? []) warn(`Warning: ${warning}`);
    const left = plan.unserved.length;
    if (left > 0)
      warn(`Warning: ${left} of ${loaded.scenario.stops.length} stops cannot be served.`);
    return { ...loaded, plan };
  });
}

function progressPrinter(): (progress: PlanProgress) => void {
  let loss = '';
  return ({ activity, fraction, best }) => {
    if (best) loss = `, least loss so far ${amountText(best.loss)}`;
    progressLine(
      `${activity}${fraction === null ? '' : `: ${Math.round(100 * fraction)} %`}${loss}`,
    );
  };
}
