import { message } from '../../messages';
import { normalCdf, normalQuantile } from '../../model/normal';
import { sequencesOf, type Plan } from '../../model/plan';
import type { Scenario } from '../../model/scenario';
import { leavesOutSame, SAME_TOTAL } from '../comparison';
import { inheritBound } from '../edited';
import type { PlanOptions } from '../options';
import type { PlanContext } from '../plan-scenario';
import { prepare } from '../prepare';
import { risksOf } from './risks';

type Planner = (scenario: Scenario, options: PlanOptions, context: PlanContext) => Promise<Plan>;

/** Of the time that is left: for the plan without a margin, and for each with one. */
const SHARE_OF_TIME = { bold: 0.25, sure: 0.7 };
const LEAST_SECONDS = 0.05;
const MOST_ROUNDS = 6;
/** In standard deviations: how much more than the shortfall the margin grows by, in each round so far. */
const OVERSHOOT = 0.05;
const HIGHEST_LEVEL = 0.999_999;

/**
 * Plans so that every simulated chance is at least the scenario's `confidence`. The solver keeps an
 * estimated margin, which is widened for as long as the simulation finds it too narrow. A plan with
 * no margin shows what that costs.
 */
export async function planWithConfidence(
  scenario: Scenario,
  options: PlanOptions,
  context: PlanContext,
  planOnce: Planner,
): Promise<Plan> {
  const { confidence = 0 } = scenario;
  const { startedAt = Date.now(), signal, onProgress } = context;
  const report = (activity: string, fraction: number | null): void =>
    onProgress?.({ activity, fraction });
  const travel = context.travel ?? (await prepare(scenario, { ...context, report }));
  const planAt = (
    level: number | undefined,
    shareOfTime: number,
    start = options.start,
  ): Promise<Plan> => {
    const left = options.seconds && options.seconds - (Date.now() - startedAt) / 1000;
    const seconds = left === undefined ? undefined : Math.max(LEAST_SECONDS, shareOfTime * left);
    return planOnce(
      { ...scenario, confidence: level },
      { ...options, seconds, start },
      { ...context, travel, startedAt: Date.now() },
    );
  };
  // No plan can change the chances of a locked route.
  const leastChanceOf = (plan: Plan): number =>
    risksOf(plan).find(
      ({ isSettled, vehicle }) =>
        !isSettled && !scenario.locks?.some((lock) => lock.vehicle === vehicle),
    )?.chance ?? 1;

  const bold = await planAt(undefined, SHARE_OF_TIME.bold);
  const isBoldSure = leastChanceOf(bold) >= confidence;
  let level = confidence;
  let plan = await planAt(level, SHARE_OF_TIME.sure, sequencesOf(bold));
  if (isBoldSure && isNoWorse(bold, plan)) plan = { ...bold, baseline: plan.baseline };
  for (
    let round = 1;
    leastChanceOf(plan) < confidence && round < MOST_ROUNDS && !signal?.aborted;
    round++
  ) {
    const shortfall = normalQuantile(confidence) - normalQuantile(leastChanceOf(plan));
    level = Math.min(
      HIGHEST_LEVEL,
      normalCdf(Math.max(0, normalQuantile(level)) + shortfall + OVERSHOOT * round),
    );
    plan = await planAt(level, SHARE_OF_TIME.sure, sequencesOf(plan));
  }

  const { loss, cost, total, unserved } = bold;
  return {
    // The margin is an estimate, so only what holds without it is proven.
    ...inheritBound({ ...plan, lowerBound: null }, bold),
    status: bold.status === 'optimal' && isNoWorse(plan, bold) ? 'optimal' : 'feasible',
    withoutConfidence: {
      loss,
      cost,
      total,
      unserved: unserved.length,
      leastChance: leastChanceOf(bold),
    },
    ...warningOf(plan, confidence),
    seconds: (Date.now() - startedAt) / 1000,
  };
}

function isNoWorse(plan: Plan, other: Plan): boolean {
  if (!leavesOutSame(plan, other))
    return (
      plan.unserved.every(({ id }) => other.unserved.some((stop) => stop.id === id)) &&
      plan.unserved.length < other.unserved.length
    );
  return plan.total <= other.total * (1 + SAME_TOTAL);
}

function warningOf(plan: Plan, confidence: number): Pick<Plan, 'warnings' | 'warningCodes'> {
  const vehicles = [
    ...new Set(
      risksOf(plan)
        .filter(({ chance }) => chance < confidence)
        .map(({ vehicle }) => vehicle),
    ),
  ];
  if (vehicles.length === 0) return {};
  const { text, ...coded } = message(
    'warning.confidence',
    'These routes are less sure to be on time than you asked: {vehicles}.',
    { vehicles },
  );
  const { warnings = [], warningCodes = [] } = plan;
  return { warnings: [...warnings, text], warningCodes: [...warningCodes, coded] };
}
