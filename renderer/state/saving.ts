import { create } from 'zustand';
import type { Scenario } from '../../src/model/scenario';
import type { Trouble } from '../../src/store/trouble';
import { api } from '../api';
import { useDocument, type OpenDocument } from './document';

/** Why the open scenario is not being saved. A conflict is a change made in another window. */
export type SaveFailure = Trouble | { kind: 'conflict' };

/** What the store holds of the open scenario. The revision is null until it is first saved. */
interface Base {
  revision: number | null;
  scenario: Scenario | null;
  shownPlan: string | null;
}

export const useSaving = create<{ unsaved: boolean; failure: SaveFailure | null }>(() => ({
  unsaved: false,
  failure: null,
}));

let base: Base = { revision: null, scenario: null, shownPlan: null };
let underWay: Promise<void> | null = null;

// There is no delay to gather edits: those made during one save all go into the next.
useDocument.subscribe(() => void saveNow());

/** Puts another document in the window, with what the store already holds of it. */
export function replaceDocument(document: OpenDocument, stored: Partial<Base> = {}): void {
  base = { revision: null, scenario: null, shownPlan: null, ...stored };
  useSaving.setState({ unsaved: false, failure: null });
  useDocument.setState(document);
}

/** Resolves to whether every edit so far is on the disk. */
export async function saveNow(): Promise<boolean> {
  useSaving.setState({ unsaved: isUnsaved() });
  underWay ??= saveUntilSettled().finally(() => (underWay = null));
  await underWay;
  // An edit may have come in just as that run ended.
  return isUnsaved() && !useSaving.getState().failure ? saveNow() : !isUnsaved();
}

function isUnsaved(): boolean {
  const { id, scenario, shownPlan, unsavedPlans, deletedPlans } = useDocument.getState();
  return (
    id !== null &&
    (scenario !== base.scenario ||
      (shownPlan?.id ?? null) !== base.shownPlan ||
      unsavedPlans.length + deletedPlans.length > 0)
  );
}

async function saveUntilSettled(): Promise<void> {
  while (isUnsaved() && useSaving.getState().failure?.kind !== 'conflict') {
    const saving = base;
    const failure = await saveOnce(saving).catch((error: Error): SaveFailure => ({
      kind: 'unknown',
      message: error.message,
    }));
    if (base !== saving) continue;
    useSaving.setState({ unsaved: isUnsaved(), failure });
    if (failure) return;
  }
}

async function saveOnce(onto: Base): Promise<SaveFailure | null> {
  const {
    id,
    scenario,
    shownPlan,
    unsavedPlans: plans,
    deletedPlans: deleted,
  } = useDocument.getState();
  // It brings the model's schemas, which the first screen does not wait for.
  const { changeBetween } = await import('../../src/store/change');
  const outcome = await api('saveScenario', {
    id: id!,
    revision: onto.revision,
    change: changeBetween(onto.revision === null ? null : onto.scenario, scenario),
    plans: plans.map((plan) =>
      plan.scenario === scenario ? { ...plan, scenario: undefined } : plan,
    ),
    shownPlan: shownPlan?.id ?? null,
    deletedPlans: deleted,
  });
  if ('trouble' in outcome) return outcome.trouble;
  if ('conflict' in outcome) return { kind: 'conflict' };
  Object.assign(onto, { revision: outcome.revision, scenario, shownPlan: shownPlan?.id ?? null });
  useDocument.setState(({ unsavedPlans, deletedPlans }) => ({
    deletedPlans: deletedPlans.slice(deleted.length),
    unsavedPlans: unsavedPlans.filter((plan) => !plans.some(({ id }) => id === plan.id)),
  }));
  return null;
}
