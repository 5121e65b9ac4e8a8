import { fileStemOf, scenarioText, type PlanFormat } from '../../src/formats/exports';
import { fileNameOf } from '../../src/maps/file-name';
import { t } from '../../src/messages';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { saveFile } from '../host';
import { getScenario, notify, notifyError } from '../state';

/** Resolves to true if the file was saved. It tells the planner either way. */
export async function save(
  stem: string,
  ending: string,
  write: () => Promise<string | Uint8Array> | string,
  remark = '',
): Promise<boolean> {
  const name = `${fileStemOf(stem)}.${ending}`;
  try {
    const isSaved = await saveFile(name, await write());
    if (isSaved) notify(`${t('The file is saved.')} ${remark}`);
    return isSaved;
  } catch (error) {
    notifyError(error, t('{name} was not saved', { name }));
    return false;
  }
}

export function savePlanFile(
  format: PlanFormat,
  { scenario, plan, revision }: StoredPlan,
): Promise<boolean> {
  return save(
    t('{name} - revision {revision}', { name: getScenario().name, revision }),
    format,
    () => api('writePlan', { format, scenario, plan }),
  );
}

/** Needs neither the database nor a worker, so it works when they do not. */
export function saveScenarioFile(): Promise<boolean> {
  const scenario = getScenario();
  const { travel } = scenario;
  const remark =
    travel?.model === 'roads'
      ? t('Whoever opens it also needs the road file {name}.', { name: fileNameOf(travel.network) })
      : '';
  return save(scenario.name, 'soonest', () => scenarioText(scenario), remark);
}

export function saveTemplate(): Promise<boolean> {
  return save(t('Stops template'), 'xlsx', () => api('writeTemplate', {}));
}

export function saveUnweighted(): Promise<boolean> {
  const scenario = getScenario();
  return save(scenario.name, 'tsp', async () => (await api('writeUnweighted', { scenario })).text);
}
