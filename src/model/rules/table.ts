import type { Problem } from '../problem';
import { access, needs } from './access';
import { capacity, measures, pickups } from './capacity';
import { cargo } from './cargo';
import { confidence } from './confidence';
import { breaks, days, hours, shift } from './hours';
import { cost, curves, orders, splits } from './objective';
import { locks, pins, progress } from './commitments';
import { depotChoice, fleet, freeStart, modes, returns } from './fleet';
import { range } from './range';
import type { Rule } from './rule';
import { stock } from './stock';
import { noWay } from './way';
import { periods, windows } from './windows';

/**
 * All that a problem can have beyond the thesis's: one vehicle, one depot, linear loss, no limits.
 * A stop that is left out is explained by the last rule in this order that stops any vehicle.
 */
export const RULES = {
  fleet,
  depotChoice,
  freeStart,
  modes,
  access,
  needs,
  noWay,
  cargo,
  capacity,
  measures,
  pickups,
  range,
  windows,
  periods,
  shift,
  days,
  hours,
  breaks,
  returns,
  confidence,
  stock,
  splits,
  curves,
  orders,
  cost,
  pins,
  locks,
  progress,
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

/** Says of every rule whether a method takes it, so that a new rule is never taken by default. */
export type Takes = Record<RuleName, boolean>;

const used = new WeakMap<Problem, ReadonlySet<RuleName>>();

export function rulesOf(problem: Problem): ReadonlySet<RuleName> {
  if (!used.has(problem))
    used.set(problem, new Set(RULE_NAMES.filter((name) => RULES[name].isUsed(problem))));
  return used.get(problem)!;
}

export function rulesBeyond(problem: Problem, takes: Takes): RuleName[] {
  return [...rulesOf(problem)].filter((name) => !takes[name]);
}

export function isTaken(problem: Problem, takes: Takes): boolean {
  return rulesBeyond(problem, takes).length === 0;
}
