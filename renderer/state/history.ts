import type { PlanMarks, StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { useDocument } from './document';
import { saveNow } from './saving';

/** One of the open scenario's plans, whole. */
export async function loadPlan(id: string): Promise<StoredPlan> {
  const { id: scenarioId, shownPlan, unsavedPlans } = useDocument.getState();
  const held = [shownPlan, ...unsavedPlans].find((plan) => plan?.id === id);
  return held ?? api('getPlan', { scenarioId: scenarioId!, id });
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
