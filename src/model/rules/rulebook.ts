import { NONE, type Problem } from '../problem';
import type { Rule, Tracker } from './rule';
import { RULES, rulesOf, type RuleName } from './table';

/** The rules that one problem's journeys follow. It pays nothing for the others. */
export interface Rulebook {
  names: RuleName[];
  trackers: Tracker[];
  /** Those that limit a call's share. */
  limiters: Tracker[];
  stock?: Tracker;
  capacity?: Tracker;
  /** Whether some stop is pinned to a place in its route. */
  countsCalls: boolean;
  /** The size of a journey's state. */
  slots: number;
}

const rulebooks = new WeakMap<Problem, Rulebook>();

export function rulebookOf(problem: Problem): Rulebook {
  if (!rulebooks.has(problem)) rulebooks.set(problem, compile(problem));
  return rulebooks.get(problem)!;
}

function compile(problem: Problem): Rulebook {
  const used = rulesOf(problem);
  const tracked = (Object.entries(RULES) as [RuleName, Rule][]).filter(
    ([name, rule]) => rule.track && (rule.isAlwaysTracked || used.has(name)),
  );
  let slots = 0;
  const claim = (count: number): number => (slots += count) - count;
  const names = tracked.map(([name]) => name);
  const trackers = tracked.map(([, rule]) => rule.track!(problem, claim));
  return {
    names,
    trackers,
    limiters: trackers.filter(({ room }) => room),
    stock: trackers[names.indexOf('stock')],
    capacity: trackers[names.indexOf('capacity')],
    countsCalls: problem.open.some((stop) => problem.pinPosition[stop] !== NONE),
    slots,
  };
}
