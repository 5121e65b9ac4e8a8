import type { Reading } from '../../src/formats/reading';
import { lastingChoices } from '../../src/formats/remembered';
import { currentLanguage, t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import { api } from '../api';
import {
  createScenario,
  edit,
  getScenarioId,
  getShownPlan,
  notifyError,
  renamePlan,
  showTab,
} from '../state';
import { closeImport } from './open-file';
import type { ImportSettings } from './use-reading';

/** Brings the outcome of a preview into the window, and remembers how its file was read. */
export async function finishImport(
  name: string,
  scenario: Scenario,
  reading: Reading,
  { mode, choices, recalled }: ImportSettings,
): Promise<void> {
  closeImport();
  if (mode === 'orders') nameShownPlan();
  if (mode === 'new' || reading.kind === 'scenario') await createScenario(scenario);
  else edit(t('Import {name}', { name }), () => scenario);
  showTab('stops');
  if (!recalled?.layout) return;
  const memory = { choices: lastingChoices(reading, choices), mode, scenarioId: getScenarioId() };
  // A library that cannot be written to has its own message.
  api('rememberLayout', { layout: recalled.layout, memory }).catch(() => {});
}

/** So that the last plan of each day can be found in the history. */
function nameShownPlan(): void {
  const shown = getShownPlan();
  if (!shown || shown.name) return;
  const { startDate } = shown.scenario;
  const date = startDate ? new Date(`${startDate}T12:00`) : new Date(shown.createdAt);
  const day = date.toLocaleDateString(currentLanguage(), {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
  });
  renamePlan(shown.id, day).catch(notifyError);
}
