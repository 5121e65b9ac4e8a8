import { t } from '../messages';
import type { Plan, Sequence } from '../model/plan';
import type { Problem } from '../model/problem';
import { toSequences, toSolution } from '../model/routing';
import type { Scenario } from '../model/scenario';
import { score } from '../model/score';
import type { Run } from '../solver/method';
import { methodById } from '../solver/methods';
import { nearestTask } from '../solver/nearest';
import { resolveSettings } from '../solver/settings';
import type { FleetTravel } from '../travel/fleet-travel';
import type { TravelContext } from '../travel/travel-model';
import { narrow } from '../workers/narrow';
import { withShared } from '../workers/task';
import { planWithConfidence } from './chances/confidence';
import { withChances } from './chances/simulate';
import { describe, caveatsOf } from './describe';
import type { PlanOptions } from './options';
import { prepare } from './prepare';
import { assertSolvable } from './run-method';
import { solveAndBound } from './solve-and-bound';

export interface PlanProgress {
  /** What is going on, in the planner's words. */
  activity: string;
  /** Null when the end cannot be foreseen. */
  fraction: number | null;
  /** Present when the best plan has changed. */
  best?: {
    loss: number;
    total: number;
    baselineLoss: number;
    unserved: number;
    routes: Sequence[];
  };
}

export interface PlanContext extends Omit<TravelContext, 'report'> {
  onProgress?: (progress: PlanProgress) => void;
  /** When the budget began to run, on the `Date.now()` clock, if that was before this call. */
  startedAt?: number;
  /** Travel that was measured for the same places and vehicles. */
  travel?: FleetTravel;
}

const REPORT_INTERVAL_MS = 100;
const PROOF_SECONDS = 30;

/** From a scenario to a checked plan. Aborting `context.signal` keeps the best plan so far. */
export function planScenario(
  scenario: Scenario,
  options: PlanOptions,
  context: PlanContext,
): Promise<Plan> {
  return scenario.confidence && scenario.uncertainty
    ? planWithConfidence(scenario, options, context, planOnce)
    : planOnce(scenario, options, context);
}

async function planOnce(
  scenario: Scenario,
  options: PlanOptions,
  context: PlanContext,
): Promise<Plan> {
  const { startedAt = Date.now(), signal = new AbortController().signal, onProgress } = context;
  const {
    seed = 1,
    seconds = options.prove ? PROOF_SECONDS : undefined,
    iterations = null,
  } = options;
  const method = methodById(options.method ?? 'auto');
  const settings = resolveSettings(method, options.settings);
  const workers = options.workers ? narrow(context.workers, options.workers) : context.workers;
  const travelContext: TravelContext = {
    ...context,
    workers,
    report: (activity, fraction) => onProgress?.({ activity, fraction }),
  };

  const prepared = await prepare(scenario, travelContext, context.travel);
  const { problem } = prepared;
  assertSolvable(method, problem);

  return withShared(workers, problem, async (shared) => {
    const baseline = await workers.run(nearestTask, { problem: shared });
    const baselineScore = score(problem, baseline);
    const report = reporter(problem, baselineScore.loss, onProgress);
    const run: Run = {
      problem,
      shared,
      workers,
      seed,
      deadline: seconds === undefined ? null : startedAt + seconds * 1000,
      iterations,
      settings,
      baseline,
      start: options.start ? toSolution(scenario, problem, options.start) : null,
      signal,
      report,
    };
    const onProof = (fraction: number): void =>
      onProgress?.({ activity: t('Proving how good the plan is'), fraction });
    const outcome = await solveAndBound(method, run, options.prove ? onProof : null);
    const nearest = await describe(prepared, baselineScore, travelContext, 'nearest-first');
    const isNearest =
      outcome.solution === baseline && (method.id === 'nn' || baselineScore.unserved.length === 0);
    const routing = isNearest
      ? nearest
      : await describe(
          prepared,
          outcome.score,
          travelContext,
          outcome.proven ? 'proven' : 'searched',
        );
    return withChances(scenario, problem, {
      method: method.id,
      status: outcome.proven ? 'optimal' : 'feasible',
      lowerBound: outcome.lowerBound,
      seed,
      ...routing,
      baseline: nearest,
      ...caveatsOf(prepared, routing),
      seconds: (Date.now() - startedAt) / 1000,
    });
  });
}

/** Passes a method's reports on, no faster than a screen can use them. */
function reporter(
  problem: Problem,
  baselineLoss: number,
  onProgress: PlanContext['onProgress'],
): Run['report'] {
  let lastSent = 0;
  let unsent: Parameters<Run['report']>[0] = null;
  return (solution, fraction) => {
    unsent = solution ?? unsent;
    if (!onProgress || Date.now() - lastSent < REPORT_INTERVAL_MS) return;
    const progress: PlanProgress = { activity: t('Improving the routes'), fraction };
    if (unsent) {
      const { loss, total, unserved } = score(problem, unsent);
      progress.best = {
        loss,
        total,
        baselineLoss,
        unserved: unserved.length,
        routes: toSequences(problem, unsent),
      };
    }
    onProgress(progress);
    unsent = null;
    lastSent = Date.now();
  };
}
