import type { PlanMarks, StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { useDocument, type Step } from './document';
import { saveNow } from './saving';

/** One of the open scenario's plans, whole. */
export async function loadPlan(id: string): Promise<StoredPlan> {
  const { id: scenarioId, shownPlan, unsavedPlans } = useDocument.getState();
  const held = [shownPlan, ...unsavedPlans].find((plan) => plan?.id === id);
  return held ?? api('getPlan', { scenarioId: scenarioId!, id });
}

/** For good: no undo step may show one of them again. */
export function deletePlans(ids: string[]): void {
const doomed = new Set<string | undefined>(ids);
const spared = (steps: Step[]): Step[] =>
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

/** A blank name removes it. */
export function renamePlan(id: string, name: string | null): Promise<void> {
  return markPlan(id, { name: name?.trim() || null });
}

export async function markPlan(id: string, marks: PlanMarks): Promise<void> {
  const scenarioId = useDocument.getState().id!;
  await saveNow();
  const mark = <Entry extends { id: string }>(entry: Entry): Entry =>
    entry.id === id ? { ...entry, ...marks } : entry;
  useDocument.setState(({ shownPlan, history, unsavedPlans }) => ({
    shownPlan: shownPlan && mark(shownPlan),
    history: history.map(mark),
    unsavedPlans: unsavedPlans.map(mark),
  }));
  // A plan that is still unsaved takes its marks along when it is saved.
  if (useDocument.getState().unsavedPlans.some((plan) => plan.id === id)) return;
  await api('markPlan', { scenarioId, id, marks });
}
