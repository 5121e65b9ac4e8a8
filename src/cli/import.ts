import { resolve } from 'node:path';
import { takeOrders } from '../formats/merge/orders';
import { addPinnedVehicles } from '../formats/merge/stops';
import { targetOf } from '../formats/target';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { choicesOf, type ImportFlags } from './file-flags';
import { driveOn } from './open-scenario-file';
import { readAnswered, warningsOf } from './read-answered';
import { readDraft, type ScenarioRead } from './read-scenario';
import { printJson, warn, warnOf } from './terminal';

/** Prints the scenario that a file becomes, or another with the file as its day's orders. */
export async function importFile(file: string, flags: ImportFlags): Promise<void> {
  const { scenario, warnings } = await (flags.into === undefined
    ? readDraft(file, flags)
    : readOrders(file, flags.into, flags));
  // The output may be saved in any folder, and a scenario's paths count from its own.
  if (flags.roads !== undefined) driveOn(scenario, resolve(flags.roads));
  for (const warning of warnings) warnOf(warning);
  printJson(scenario);
}

async function readOrders(file: string, into: string, flags: ImportFlags): Promise<ScenarioRead> {
  const { scenario, warnings } = await readDraft(into, {
    depot: flags.depot,
    roads: flags.roads,
    costOnly: flags.costOnly,
  });
  const choices = { ...choicesOf(flags), depots: undefined };
  const reading = await readAnswered(file, choices, targetOf(scenario, 'orders'));
  if (reading.kind !== 'stops')
    throw new InputError(`${file}: ${t('--into needs a table of order lines.')}`);
  const day = takeOrders(scenario, reading);
  addPinnedVehicles(scenario);
  warn(day.summary.join(' '));
  return {
    scenario,
    warnings: [
      ...warnings.map((line) => `${into}: ${line}`),
      ...warningsOf(reading),
      ...day.warnings,
    ],
  };
}
