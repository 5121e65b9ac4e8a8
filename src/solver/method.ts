import { FEATURE_NAMES, featuresOf, type Feature } from '../model/features';
import type { Problem, Solution } from '../model/problem';
import type { Shared, Workers } from '../workers/task';

export type SettingValue = number | boolean | string;

/** Something about a method that the planner can change. */
export type Setting = { label: string } & (
  | { default: number; min: number; max: number; whole?: boolean }
  | { default: boolean }
  | { default: string; choices: string[] }
);

/** One run of a method on one problem. */
export interface Run {
  problem: Problem;
  /** The same problem, for tasks to read. */
  shared: Shared<Problem>;
  workers: Workers;
  seed: number;
  /** When to have answered, on the `Date.now()` clock; null to end by the method's own rule. */
  deadline: number | null;
  /** Replaces the method's own count of its main loop. */
  iterations: number | null;
  /** Every setting of the method, checked and with defaults filled in. */
  settings: Record<string, SettingValue>;
  /** Nearest-neighbour's plan, which keeps every rule. */
  baseline: Solution;
  /** An earlier plan to go on from. It may lack stops and break rules. */
  start: Solution | null;
  /** Once aborted, the method returns the best that it has, or throws `Stopped` if it has none. */
  signal: AbortSignal;
  /** `best` is the best so far; `fraction` is null when the end cannot be foreseen. */
  report(best: Solution | null, fraction: number | null): void;
}

export interface Outcome {
  solution: Solution;
  /** True only if no plan ranks better. */
  proven?: boolean;
  /** No plan that leaves out as little has a lower loss. */
  lowerBound?: number;
}

export interface Method {
  id: string;
  title: string;
  family: 'recommended' | 'simple' | 'exact' | 'heuristic' | 'composite';
  /** One sentence, for the screen, the command line and the docs. */
  summary: string;
  settings: Record<string, Setting>;
  /** Why it cannot take the problem, to follow its id ("cannot plan orders"); null if it can. */
  refuses(problem: Problem): string | null;
  solve(run: Run): Promise<Outcome>;
}

/** The refusal of a method that handles only the given features. */
export function refuseBeyond(problem: Problem, handled: Feature[]): string | null {
  const beyond = [...featuresOf(problem)].filter((feature) => !handled.includes(feature));
  if (beyond.length === 0) return null;
  const names = new Intl.ListFormat('en', { type: 'disjunction' });
  return `cannot plan ${names.format(beyond.map((feature) => FEATURE_NAMES[feature]))}`;
}
