import type { Plan } from '../model/plan';
import type { Scenario, ScenarioKind } from '../model/scenario';

// What the store takes and gives. Dates are ISO 8601 in UTC.

/** A plan with the inputs that it was made from, so that it always reads and prints as it did. */
export interface StoredPlan {
  id: string;
  /** Counts a scenario's plans from 1. It is printed on the sheets. */
  revision: number;
  name: string | null;
  createdAt: string;
  /** The plan that was shown when this one was made. */
  basedOn: string | null;
  /** When its route sheets were last printed or saved. */
  printedAt: string | null;
  scenario: Scenario;
  plan: Plan;
}

/** A line of a scenario's history. */
export interface PlanSummary extends Omit<StoredPlan, 'scenario' | 'plan'> {
  method: string;
  loss: number;
  cost: number;
  total: number;
  km: number;
  minutes: number;
  unserved: number;
}

export interface ScenarioSummary {
  id: string;
  name: string;
  kind: ScenarioKind;
  stops: number;
  plans: number;
  updatedAt: string;
  deletedAt: string | null;
}

export interface StoredScenario {
  id: string;
  /** Changes with every save. A save must name the revision that it builds on. */
  revision: number;
  scenario: Scenario;
  shownPlan: StoredPlan | null;
  /** Newest first. */
  history: PlanSummary[];
}

/** All that can change in a plan once it is stored. */
export type PlanMarks = Partial<Pick<StoredPlan, 'name' | 'printedAt'>>;

export function summaryOf(stored: Omit<StoredPlan, 'scenario'>): PlanSummary {
  const { id, revision, name, createdAt, basedOn, printedAt } = stored;
  const { method, loss, cost, total, km, minutes, unserved } = stored.plan;
  const figures = { method, loss, cost, total, km, minutes, unserved: unserved.length };
  return { id, revision, name, createdAt, basedOn, printedAt, ...figures };
}
