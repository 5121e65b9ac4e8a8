import { EDITED } from '../../src/planning/edited';
import type { PlanSummary, StoredPlan } from '../../src/store/records';

/** The solver's plan that a run of edits began with, or else the plan that this one replaced. */
export function solvedOrigin(stored: StoredPlan, history: PlanSummary[]): PlanSummary | undefined {
  const byId = new Map<string | null, PlanSummary>(history.map((plan) => [plan.id, plan]));
  let origin = byId.get(stored.basedOn);
  while (origin?.method === EDITED) origin = byId.get(origin.basedOn);
  return origin;
}

/**
 * The other plan that the drivers most likely hold: the last one printed, or else the one before
 * this. None if this one was printed before the day began, since they set out with it.
 */
export function planInHand(stored: StoredPlan, history: PlanSummary[]): PlanSummary | undefined {
  const printed = history
    .filter(({ printedAt }) => printedAt)
    .sort((a, b) => b.printedAt!.localeCompare(a.printedAt!));
  if (printed[0]?.id === stored.id && !stored.scenario.progress) return undefined;
  return printed.find(({ id }) => id !== stored.id) ?? solvedOrigin(stored, history);
}

/**
 * Plans that nothing marks as worth keeping. The shown one stays with those that it was edited
 * from, and so does the newest, since a revision number must never be given twice.
 */
export function sparePlans(history: PlanSummary[], shown: StoredPlan | null): PlanSummary[] {
  const byId = new Map<string | null, PlanSummary>(history.map((plan) => [plan.id, plan]));
  const needed = new Set([history[0]]);
  let plan = byId.get(shown?.id ?? null);
  for (; plan; plan = plan.method === EDITED ? byId.get(plan.basedOn) : undefined) needed.add(plan);
  return history.filter((each) => !needed.has(each) && !each.name && !each.printedAt);
}
