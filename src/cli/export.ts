import { dirname, extname, relative } from 'node:path';
import { writeWhole } from '../app/write-whole';
import { PLAN_FORMAT_NAMES, scenarioText } from '../formats/exports';
import { writeUnweightedTask } from '../formats/tasks';
import { writePlan } from '../formats/write-plan';
import { templateCsv, templateWorkbook } from '../formats/writers/template';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { prepare } from '../planning/prepare';
import { openScenarioFile } from './open-scenario-file';
import { assertNotInput } from './output';
import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { runWithWorkers } from './run-with-workers';

type ExportFlags = PlanFlags & { output: string };

/** Writes a file's plan, its scenario or its unweighted form, as the output's ending says. */
export async function exportFile(file: string, flags: ExportFlags): Promise<void> {
  assertNotInput(flags.output, file);
  await writeWhole(flags.output, await contentOf(file, flags));
}

export async function writeTemplate({ output }: { output: string }): Promise<void> {
  const ending = endingOf(output, ['xlsx', 'csv']);
  await writeWhole(output, ending === 'csv' ? templateCsv() : await templateWorkbook());
}

function endingOf<Ending extends string>(output: string, known: Ending[]): Ending {
  const ending = known.find((each) => `.${each}` === extname(output).toLowerCase());
  if (ending) return ending;
  const endings = known.map((each) => `.${each}`).join(', ');
  throw new InputError(
    t('--output must end in one of {endings}, but is {output}.', { endings, output }),
  );
}

async function contentOf(file: string, flags: ExportFlags): Promise<string | Uint8Array> {
  const ending = endingOf(flags.output, [...PLAN_FORMAT_NAMES, 'soonest', 'tsp']);
  if (ending === 'soonest') return scenarioFile(file, flags);
  if (ending === 'tsp') return unweightedFile(file, flags);
  const { scenario, plan } = await planFile(file, flags);
  return writePlan(ending, scenario, plan);
}

async function scenarioFile(file: string, flags: ExportFlags): Promise<string> {
  const { scenario, networkFile } = await openScenarioFile(file, flags);
  if (scenario.travel?.model === 'roads') {
    const path = relative(dirname(flags.output), networkFile(scenario.travel.network));
    scenario.travel.network = path.replaceAll('\\', '/');
  }
  return scenarioText(scenario);
}

async function unweightedFile(file: string, flags: ExportFlags): Promise<string> {
  const { scenario, networkFile } = await openScenarioFile(file, flags);
  return runWithWorkers(flags.workers, async (workers, signal) => {
    const { problem } = await prepare(scenario, { workers, signal, networkFile });
    return (await workers.run(writeUnweightedTask, { problem, name: scenario.name })).text;
  });
}
