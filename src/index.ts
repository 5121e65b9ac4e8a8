import { startThreads } from './app/threads';
import { validate } from './app/validate';
import { t } from './messages';
import { InputError, Stopped } from './model/errors';
import type { FullPlan, FullScenario, PlainPlan, PlainScenario } from './model/library-types';
import { parseScenario } from './model/parse-scenario';
import { planOptionsSchema } from './planning/options';
import { planScenario } from './planning/plan-scenario';

export { InputError, Stopped };
export type { FullPlan, FullScenario };

/**
 * A scenario as its file spells it: fields that have defaults may be left out. Its demands and
 * capacities are numbers. One that names its goods is a `FullScenario`, and gives a `FullPlan`.
 */
export type Scenario = PlainScenario;
export type Plan = PlainPlan;

export interface SolveOptions {
  /** One of those that `soonest methods` lists; `auto` unless given. */
  method?: string;
  /** The whole budget. Without it or `iterations`, the method ends by its own rule. */
  seconds?: number;
  /** With the same seed and workers, the same iterations give the same plan. */
  iterations?: number;
  seed?: number;
  /** Threads to use; one for each core unless given. */
  workers?: number;
  /** The method's settings, by name. */
  settings?: Record<string, number | boolean | string>;
  /** Spends most of the budget on the lower bound rather than on the search. */
  prove?: boolean;
  /** The map to read for a scenario that travels on roads. The scenario's own path is not used. */
  roads?: string;
  /** Aborting gives the best plan so far, or rejects with `Stopped` if there is none yet. */
  signal?: AbortSignal;
}

/** Plans on threads of its own, which end with the call. Bad input rejects with `InputError`. */
export function solve(scenario: Scenario, options?: SolveOptions): Promise<Plan>;
export function solve(scenario: FullScenario, options?: SolveOptions): Promise<FullPlan>;
// A call takes the first signature that fits, and `ReturnType` the last, so the plain one is both.
export function solve(scenario: Scenario, options?: SolveOptions): Promise<Plan>;
export async function solve(scenario: FullScenario, options: SolveOptions = {}): Promise<FullPlan> {
  const startedAt = Date.now();
  const { roads, signal } = options;
  const parsed = parseScenario(scenario);
  const planOptions = validate(planOptionsSchema.omit({ start: true }), options);
  const workers = startThreads(planOptions.workers);
  const networkFile = (): string => {
    if (roads !== undefined) return roads;
    throw new InputError(t('The scenario travels on roads. Name its map in the option “roads”.'));
  };
  try {
    return await planScenario(parsed, planOptions, { workers, signal, startedAt, networkFile });
  } finally {
    workers.close();
  }
}
