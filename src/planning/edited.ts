import type { Plan } from '../model/plan';
import { leavesOutSame } from './comparison';

/** The method of a plan that the planner has changed. */
export const EDITED = 'edited';

/**
 * Gives a plan the bound of an earlier one for the same inputs, where that is tighter. A bound
 * holds only for plans that keep the rules and leave out the same stops.
 */
export function inheritBound(plan: Plan, earlier: Plan): Plan {
  if (earlier.lowerBound === null || plan.broken || !leavesOutSame(plan, earlier)) return plan;
  const lowerBound = Math.max(plan.lowerBound ?? 0, earlier.lowerBound);
  return { ...plan, lowerBound: Math.min(lowerBound, plan.total) };
}
