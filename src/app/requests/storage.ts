import * as z from 'zod';
import { LANGUAGES, PSEUDO_LANGUAGE, setLanguage } from '../../messages';
import { planMarksSchema, recordId as id, saveSchema } from '../../store/change';
import { preferencesSchema } from '../../store/preferences';
import type { SaveOutcome } from '../../store/scenarios';
import type { Store } from '../../store/store';
import { StorageError, type Trouble } from '../../store/trouble';
import { request } from '../request';

const nothing = z.object({});
const name = z.string();

/** Asks only for the form: the first screen waits for this, and listing the known locales is slow. */
function isLanguageTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

function storedPreferences(store: Store): object {
  return store.settings.get('preferences') ?? {};
}

export const storageRequests = {
  listScenarios: request(nothing, (_, { store }) => store.scenarios.list()),
  getScenario: request(z.object({ id }), (input, { store }) => store.scenarios.get(input.id)),
  saveScenario: request(saveSchema, (save, { store }): SaveOutcome | { trouble: Trouble } => {
    try {
      return store.scenarios.save(save);
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      return { trouble: { kind: error.kind, message: error.message } };
    }
  }),
  renameScenario: request(z.object({ id, name }), (input, { store }) =>
    store.scenarios.rename(input.id, input.name),
  ),
  duplicateScenario: request(z.object({ id, name }), (input, { store }) => ({
    id: store.scenarios.duplicate(input.id, input.name),
  })),
  setScenarioDeleted: request(z.object({ id, deleted: z.boolean() }), (input, { store }) =>
    store.scenarios.setDeleted(input.id, input.deleted),
  ),
  purgeScenario: request(z.object({ id }), (input, { store }) => store.scenarios.purge(input.id)),

  getPlan: request(z.object({ scenarioId: id, id }), (input, { store }) =>
    store.scenarios.getPlan(input.scenarioId, input.id),
  ),
  markPlan: request(z.object({ scenarioId: id, id, marks: planMarksSchema }), (input, { store }) =>
    store.scenarios.markPlan(input.scenarioId, input.id, input.marks),
  ),

  getPreferences: request(nothing, (_, { store }) =>
    preferencesSchema.parse(storedPreferences(store)),
  ),
  /** Takes only what changed, so that two windows do not undo each other's choices. */
  setPreferences: request(z.record(z.string(), z.unknown()), (change, { store }) =>
    store.settings.set(
      'preferences',
      preferencesSchema.parse({ ...storedPreferences(store), ...change }),
    ),
  ),

  /** The screen knows the reader's language best, so it tells the host and, through it, the workers. */
  setLanguage: request(
    z.object({
      language: z.enum([...LANGUAGES, PSEUDO_LANGUAGE]),
      locale: z.string().refine(isLanguageTag).nullable().catch(null),
    }),
    ({ language, locale }) => setLanguage(language, locale ?? undefined),
  ),

  checkStorage: request(nothing, (_, { store }) => ({ trouble: store.database.trouble() })),
  listBackups: request(nothing, (_, { store }) => ({
    folder: store.database.folder,
    backups: store.database.backups.list(),
  })),
  makeBackup: request(nothing, (_, { store }) => store.database.backUp()),
  restoreBackup: request(z.object({ name }), (input, { store }) =>
    store.database.restore(input.name),
  ),
  startEmptyDatabase: request(nothing, (_, { store }) => store.database.startEmpty()),
};
