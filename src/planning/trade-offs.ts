import * as z from 'zod';
import { sequencesOf, type Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { leavesOutSame } from './comparison';
import { planOptionsSchema, type PlanOptions } from './options';
import { planScenario, type PlanContext } from './plan-scenario';
import { prepare } from './prepare';
import { openWorkbench, rescore } from './rescore';
import { frontOf, type Front, type Criterion } from './trade-offs-front';
import { deadlineVariants, priceVariants, type Variant } from './trade-offs-variants';

export type { Front };

/** `seconds` and `iterations` are those of one solve. The whole takes about twice that. */
export const tradeOffOptionsSchema = planOptionsSchema
  .pick({ seconds: true, iterations: true, seed: true, workers: true, start: true })
  .extend({
    /** Both unless given. `cost` falls back to km where no vehicle has a cost. */
    against: z.enum(['cost', 'latest']).optional(),
  });

export type TradeOffOptions = z.infer<typeof tradeOffOptionsSchema>;

export interface TradeOffProgress {
  fraction: number;
  /** The fronts so far, whenever a plan has been added. */
  fronts?: Front[];
}

export interface TradeOffContext extends Omit<PlanContext, 'onProgress'> {
  onProgress?: (progress: TradeOffProgress) => void;
}

/** How many variants of the scenario are searched for each front. */
const VARIANTS = { cost: 5, km: 5, minutes: 4 };
/** Below this, a search's own overhead would take most of its time. */
const SHORTEST_SECONDS = 0.1;

/**
 * Plans the scenario, then variants of it that weigh cost differently or must end sooner. Every plan
 * is scored under the scenario as it is. Aborting `context.signal` gives the fronts so far.
 */
export async function planTradeOffs(
  scenario: Scenario,
  { against, ...options }: TradeOffOptions,
  { onProgress, ...given }: TradeOffContext,
): Promise<Front[]> {
  const measures = criteriaOf(scenario, against);
  const workbench = await openWorkbench(scenario, given, given.travel);
  const context = { ...given, travel: workbench };
  const own = await planScenario(scenario, options, {
    ...context,
    onProgress: ({ fraction }) => onProgress?.({ fraction: (fraction ?? 0) / 2 }),
  });
  const found = [own];
  const fronts = (): Front[] => measures.map((measure) => frontOf(found, measure));
  onProgress?.({ fraction: 0.5, fronts: fronts() });

  const count = measures.reduce((sum, measure) => sum + VARIANTS[measure], 0);
  const budget = budgetOfEach(options, own, count);
  const scoring = { ...context, signal: undefined };
  const served = withoutUnserved(scenario, own);
  // Without some stops, places are numbered differently.
  const travel = served === scenario ? workbench : await prepare(served, scoring);
  let searched = 0;
  for (const variant of variantsOf(served, measures, found)) {
    if (context.signal?.aborted) break;
    const searching = { ...options, ...budget, start: sequencesOf(variant.start) };
    const other = await planScenario(variant.scenario, searching, {
      ...context,
      travel,
      startedAt: undefined,
    });
    const scored = await rescore(workbench, sequencesOf(other), scoring);
    if (!scored.broken && leavesOutSame(scored, own)) {
      const { method, seed, lowerBound, unserved } = own;
      found.push({ ...scored, method, seed, lowerBound, unserved, seconds: other.seconds });
    }
    onProgress?.({ fraction: 0.5 + ++searched / count / 2, fronts: fronts() });
  }
  return fronts();
}

function criteriaOf({ vehicles }: Scenario, against: TradeOffOptions['against']): Criterion[] {
  const hasCosts = vehicles.some(({ cost }) => cost?.fixed || cost?.perKm || cost?.perHour);
  const price = hasCosts ? 'cost' : 'km';
  if (!against) return [price, 'minutes'];
  return [against === 'cost' ? price : 'minutes'];
}

/** The budget of each of `count` searches that together take as long as the first. */
function budgetOfEach(
  { iterations, seconds }: PlanOptions,
  first: Plan,
  count: number,
): PlanOptions {
  const each = Math.max(SHORTEST_SECONDS, (seconds ?? first.seconds) / count);
  if (iterations === undefined) return { seconds: each };
  return { iterations: Math.ceil(iterations / count), seconds: seconds && each };
}

function* variantsOf(scenario: Scenario, measures: Criterion[], found: Plan[]): Generator<Variant> {
  for (const measure of measures) {
    let left = VARIANTS[measure];
    const variants =
      measure === 'minutes'
        ? deadlineVariants(scenario, found)
        : priceVariants(scenario, measure, found);
    for (const variant of variants) {
      yield variant;
      if (--left === 0) break;
    }
  }
}

/** Plans can be compared only if they serve the same stops, so those left out once stay out. */
function withoutUnserved(scenario: Scenario, { unserved, rationed }: Plan): Scenario {
  // Fewer stops would get larger rations.
  if (rationed || unserved.length === 0) return scenario;
  const leftOut = new Set(unserved.filter(({ share = 1 }) => share === 1).map(({ id }) => id));
  const stops = scenario.stops.map((stop) =>
    leftOut.has(stop.id) && !stop.pin ? { ...stop, skip: true } : stop,
  );
  return { ...scenario, stops };
}
