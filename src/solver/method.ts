import { anyOf, t } from '../messages';
import type { Problem, Solution } from '../model/problem';
import { RULES, rulesBeyond, type Takes } from '../model/rules/table';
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
  /** Nearest-first's plan, which keeps every rule. */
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
  /** No plan that leaves out as little has a lower total. */
  lowerBound?: number;
}

export interface Method {
  id: string;
  title: string;
  family: 'recommended' | 'simple' | 'exact' | 'heuristic' | 'composite';
  /** One sentence, for the screen, the command line and the docs. */
  summary: string;
  settings: Record<string, Setting>;
  /** Why it cannot take the problem, as a sentence that names it; null if it can. */
  refuses(problem: Problem): string | null;
  solve(run: Run): Promise<Outcome>;
}

/** The refusal of a method that is handed a rule which it does not take; null if it is not. */
export function refusalBeyond(method: string, problem: Problem, takes: Takes): string | null {
  const rules = namesBeyond(problem, takes);
  return rules && t('{method} cannot plan {rules}.', { method, rules });
}

export function namesBeyond(problem: Problem, takes: Takes): string | null {
  const beyond = rulesBeyond(problem, takes);
  return beyond.length > 0 ? anyOf(beyond.map((rule) => RULES[rule].title())) : null;
}

export function refusalAbove(method: string, most: number, count: number): string | null {
  if (count <= most) return null;
  return t('{method} cannot plan more than {most, number} stops, and there are {count, number}.', {
    method,
    most,
    count,
  });
}
