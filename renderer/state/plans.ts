import { useMemo } from 'react';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { summaryOf, type PlanSummary, type StoredPlan } from '../../src/store/records';
import { useRoadsReplaced } from '../roads/library-store';
import { useDocument, type UndoStep } from './document';
import { sameInputs } from './same-inputs';
import { useScenario } from './scenario';
import { commit } from './undo';

export interface ShowOptions {
  /** Makes the change an undo step with this label. */
  undo?: string;
  /** Also makes the plan's inputs the open scenario, in the same step. */
  withScenario?: boolean;
}

export function useShownPlan(): StoredPlan | null {
  return useDocument(({ shownPlan }) => shownPlan);
}

export function getShownPlan(): StoredPlan | null {
  return useDocument.getState().shownPlan;
}

/** Whether the scenario, or its road map, has changed since the shown plan was made. */
export function useIsOutOfDate(): boolean {
  const scenario = useScenario();
  const inputs = useShownPlan()?.scenario;
  const isReplaced = useRoadsReplaced(useShownPlan());
  const isChanged = useMemo(
    () => inputs !== undefined && !sameInputs(inputs, scenario),
    [inputs, scenario],
  );
  return isReplaced || isChanged;
}

/** The open scenario's plans, newest first. */
export function usePlanHistory(): PlanSummary[] {
  return useDocument(({ history }) => history);
}

/** Adds a plan, made from `scenario`, to the history as its next revision, and shows it. */
export function keepPlan(
  scenario: Scenario,
  plan: Plan,
  {
    name = null,
    basedOn,
    ...options
  }: ShowOptions & { name?: string | null; basedOn?: string } = {},
): StoredPlan {
  const { history, unsavedPlans, shownPlan } = useDocument.getState();
  const stored: StoredPlan = {
    id: crypto.randomUUID(),
    revision: (history[0]?.revision ?? 0) + 1,
    name,
    createdAt: new Date().toISOString(),
    basedOn: basedOn ?? shownPlan?.id ?? null,
    printedAt: null,
    scenario,
    plan,
  };
  useDocument.setState({
    history: [summaryOf(stored), ...history],
    unsavedPlans: [...unsavedPlans, stored],
  });
  showPlan(stored, options);
  return stored;
}

export function showPlan(shownPlan: StoredPlan | null, options: ShowOptions = {}): void {
  const { name } = useDocument.getState().scenario;
  const change =
    shownPlan && options.withScenario
      ? { shownPlan, scenario: { ...shownPlan.scenario, name } }
      : { shownPlan };
  if (options.undo) commit(options.undo, change);
  else useDocument.setState(change);
}

/** For good: no undo step may show one of them again. */
export function deletePlans(ids: string[]): void {
  const doomed = new Set<string | undefined>(ids);
  const spared = (steps: UndoStep[]): UndoStep[] =>
    steps.flatMap((step) => {
      const { scenario, shownPlan } = step.restores;
      if (!doomed.has(shownPlan?.id)) return step;
      return scenario ? { ...step, restores: { scenario } } : [];
    });
  useDocument.setState(({ history, deletedPlans, undoSteps, redoSteps }) => ({
    history: history.filter(({ id }) => !doomed.has(id)),
    deletedPlans: [...deletedPlans, ...ids],
    undoSteps: spared(undoSteps),
    redoSteps: spared(redoSteps),
  }));
}
