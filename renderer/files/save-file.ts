import { scenarioText, type PlanFormat } from '../../src/formats/exports';
import { fileNameOf } from '../../src/maps/file-name';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { saveFile } from '../host';
import { getScenario, notify, notifyError } from '../state';

const LONGEST_STEM = 100;

async function save(
  stem: string,
  ending: string,
  write: () => Promise<string | Uint8Array> | string,
  remark = '',
): Promise<void> {
  const name = `${fileNameOf(stem.replace(/[/\\]/g, '-').slice(0, LONGEST_STEM))}.${ending}`;
  try {
    if (await saveFile(name, await write())) notify(`The file is saved. ${remark}`);
  } catch (error) {
    notifyError(error, `${name} was not saved`);
  }
}

export function savePlanFile(
  format: PlanFormat,
  { scenario, plan, revision }: StoredPlan,
): Promise<void> {
  return save(`${getScenario().name} - revision ${revision}`, format, () =>
    api('writePlan', { format, scenario, plan }),
  );
}

/** Needs neither the database nor a worker, so it works when they do not. */
export function saveScenarioFile(): Promise<void> {
  const scenario = getScenario();
  const { travel } = scenario;
  const remark =
    travel?.model === 'roads'
      ? `Whoever opens it also needs the road file ${fileNameOf(travel.network)}.`
      : '';
  return save(scenario.name, 'soonest', () => scenarioText(scenario), remark);
}

export function saveTemplate(): Promise<void> {
  return save('Stops template', 'xlsx', () => api('writeTemplate', {}));
}

export function saveUnweighted(): Promise<void> {
  const scenario = getScenario();
  return save(scenario.name, 'tsp', async () => (await api('writeUnweighted', { scenario })).text);
}
