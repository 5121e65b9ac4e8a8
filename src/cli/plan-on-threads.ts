import { t } from '../messages';
import { warningsOf, type Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { amountText } from '../model/text';
import type { Replan } from '../planning/day/replan';
import type { PlanOptions } from '../planning/options';
import type { PlanContext } from '../planning/plan-scenario';
import type { WorkerPool } from '../workers/pool';
import { openScenarioFile, type ScenarioFile } from './open-scenario-file';
import type { BudgetFlags, PlanFlags } from './plan-flags';
import { progressLine, warnOf } from './terminal';

/** Kept back from `--seconds` for printing and for ending the process, but at most a tenth. */
const CLOSING_SECONDS = 0.15;
/** So few are nearly always proven by one thread, which others would only slow as they start. */
const FEW_STOPS = 12;

interface Planned {
  /** After `--from`, with the progress that follows from it. */
  scenario: Scenario;
  plan: Plan;
  /** After `--from`. */
  replan?: Replan;
}

export type PlannedFile = ScenarioFile & Planned;

export async function planOnThreads(
  file: string,
  flags: PlanFlags,
  workers: WorkerPool,
  signal: AbortSignal,
): Promise<PlannedFile> {
  const { scenario, networkFile } = await openScenarioFile(file, flags);
  if (scenario.stops.length > FEW_STOPS) workers.warm();
  const { method, prove, set: settings } = flags;
  const options = { ...budgetOf(flags), method, prove, settings };
  const startedAt = Math.floor(performance.timeOrigin);
  const context = { workers, signal, networkFile, startedAt, onProgress: progressPrinter() };
  const planned = await planAsAsked(scenario, flags, options, context);

  for (const warning of warningsOf(planned.plan)) warnOf(warning);
  const left = planned.plan.unserved.length;
  const stops = planned.scenario.stops.filter(({ skip }) => !skip).length;
  if (left > 0)
    warnOf(
      t('{left, number} of {stops, plural, one {# stop} other {# stops}} cannot be served.', {
        left,
        stops,
      }),
    );
  return { networkFile, ...planned };
}

export function budgetOf({ seconds, iterations, seed }: BudgetFlags): PlanOptions {
  return {
    seconds: seconds && seconds - Math.min(CLOSING_SECONDS, seconds / 10),
    iterations,
    seed,
  };
}

async function planAsAsked(
  scenario: Scenario,
  flags: PlanFlags,
  options: PlanOptions,
  context: PlanContext,
): Promise<Planned> {
  if (flags.from !== undefined)
    return (await import('./replan-file')).replanFile(scenario, flags, options, context);
  if (flags.choose === undefined) {
    const { planScenario } = await import('../planning/plan-scenario');
    return { scenario, plan: await planScenario(scenario, options, context) };
  }
  const { planTradeOffs } = await import('../planning/trade-offs');
  const [front] = await planTradeOffs(
    scenario,
    { ...options, against: 'cost' },
    { ...context, onProgress: undefined },
  );
  return { scenario, plan: front.plans[front[flags.choose]] };
}

/** Each report costs a scoring of the plan, so none is asked for where nobody would see it. */
function progressPrinter(): PlanContext['onProgress'] {
  if (!process.stderr.isTTY) return undefined;
  let loss: string | undefined;
  return ({ activity, fraction, best }) => {
    if (best) loss = t('least loss so far {loss}', { loss: amountText(best.loss) });
    progressLine(
      [activity, fraction !== null && `${Math.round(100 * fraction)} %`, loss]
        .filter(Boolean)
        .join(' · '),
    );
  };
}
