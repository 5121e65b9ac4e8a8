import { create } from 'zustand';
import { freeId } from '../../src/editing/ids';
import { t } from '../../src/messages';
import { placesOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { summaryOf, type ScenarioSummary } from '../../src/store/records';
import { api } from '../api';
import { confirm } from './confirm';
import { NO_DOCUMENT, useDocument } from './document';
import { loadPreferences } from './preferences';
import { sameInputs } from './same-inputs';
import { replaceDocument, saveNow } from './saving';
import { getScenario } from './scenario';
import { resetView } from './view';

// Each function that leaves the open scenario resolves to false if the planner chose to stay.

/** Adds a scenario to the library and opens it. An empty one is stored at its first edit. */
export async function createScenario(scenario: Scenario): Promise<boolean> {
  if (!(await mayLeave())) return false;
  const stored = placesOf(scenario).length === 0 ? { scenario } : {};
  replaceDocument({ ...NO_DOCUMENT, id: crypto.randomUUID(), scenario }, stored);
  resetView();
  return true;
}

export async function openScenario(id: string): Promise<boolean> {
  if (!(await mayLeave())) return false;
  await loadScenario(id);
  return true;
}

/** A library that cannot be read has its own message, and must not keep a scenario from opening. */
async function listKept(): Promise<ScenarioSummary[]> {
  const listed = await api('listScenarios', {}).catch(() => []);
  return listed.filter(({ deletedAt }) => !deletedAt);
}

/** `wanted`, with a number after it if the library has that name already. */
export async function freeName(wanted: string): Promise<string> {
  return freeId(wanted, new Set((await listKept()).map(({ name }) => name)));
}

/** Opens the library's unedited copy of a scenario, and makes one if there is none. */
export async function openOrCreate(scenario: Scenario): Promise<boolean> {
  for (const { id, name, stops } of await listKept()) {
    if (!name.startsWith(scenario.name) || stops !== scenario.stops.length) continue;
    const stored = await api('getScenario', { id });
    if (sameInputs(stored.scenario, scenario)) return openScenario(id);
  }
  return createScenario({ ...scenario, name: await freeName(scenario.name) });
}

export async function closeScenario(): Promise<boolean> {
  if (!(await mayLeave())) return false;
  replaceDocument(NO_DOCUMENT);
  resetView();
  return true;
}

/** Finishes saving, and asks what to do if that fails. */
export async function mayLeave(): Promise<boolean> {
  if (await saveNow()) return true;
  return confirm({
    title: t('Your latest changes are not saved'),
    message: t(
      'Changes to “{name}” will be lost if you go on. To keep them, cancel and follow the message at the top of the window.',
      { name: getScenario().name },
    ),
    action: t('Discard the changes'),
  });
}

/** Shows the stored version of a scenario, whatever is in the window. */
export async function loadScenario(id: string): Promise<void> {
  const { revision, scenario, shownPlan, history } = await api('getScenario', { id });
  // Sharing the parts halves the memory, and makes later comparisons of the two quick.
  if (shownPlan && sameInputs(shownPlan.scenario, scenario)) {
    shownPlan.scenario = { ...scenario, name: shownPlan.scenario.name };
  }
  replaceDocument(
    { ...NO_DOCUMENT, id, scenario, shownPlan, history },
    { revision, scenario, shownPlan: shownPlan?.id ?? null },
  );
  resetView(shownPlan ? (scenario.progress ? 'day' : 'plan') : 'stops');
}

/** Goes on with what is in the window as a new scenario, and leaves the stored one as it is. */
export async function continueAsCopy(wantedName: string): Promise<void> {
  const name = await freeName(wantedName);
  const { scenario, shownPlan, unsavedPlans } = useDocument.getState();
  const plans = unsavedPlans.filter((plan) => plan.id !== shownPlan?.id).concat(shownPlan ?? []);
  plans.sort((a, b) => b.revision - a.revision);
  replaceDocument({
    ...NO_DOCUMENT,
    id: crypto.randomUUID(),
    scenario: { ...scenario, name },
    shownPlan,
    history: plans.map(summaryOf),
    unsavedPlans: plans,
  });
}

/** Changes when all that was read from the database must be read again. */
export const useLibraryEpoch = create(() => 0);

export function reloadLibrary(): void {
  useLibraryEpoch.setState((epoch) => epoch + 1);
}

/** Swaps the database for another. Work that could not be saved to the old one goes into the new. */
export async function replaceLibrary(swap: () => Promise<unknown>): Promise<void> {
  const saved = await saveNow();
  await swap();
  if (saved) replaceDocument(NO_DOCUMENT);
  else await continueAsCopy(t('{name} (recovered)', { name: getScenario().name }));
  resetView();
  reloadLibrary();
  await loadPreferences();
}
