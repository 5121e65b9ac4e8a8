import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { writeWhole } from '../app/write-whole';
import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Plan } from '../model/plan';
import { dayCountOf } from '../planning/timeline';
import type { PrintJob } from '../sheets/job';
import { phoneFilesOf } from '../sheets/phone/files';
import { printJob } from '../sheets/print';
import { DEFAULT_PREFERENCES } from '../store/default-preferences';
import type { Preferences } from '../store/preferences';
import { assertNotInput } from './output';
import { planFile } from './plan-file';
import { runWithWorkers } from './run-with-workers';
import type { SheetFlags } from './sheet-flags';
import { print } from './terminal';

/** Plans a file, and writes its route sheets, its pick list, its summary or the phones' files. */
export async function sheet(file: string, flags: SheetFlags): Promise<void> {
  const { output, phones, day } = flags;
  if (output !== undefined) assertNotInput(output, file);
  const paper = paperOf(flags.paper ?? DEFAULT_PREFERENCES.paper);
  const { scenario, plan, networkFile } = await planFile(file, flags);
  const days = dayCountOf(scenario, plan);
  if (day !== undefined && day > days) {
    throw new InputError(
      t('--day is {day, number}, but the plan takes {days, plural, one {# day} other {# days}}.', {
        day,
        days,
      }),
    );
  }
  const job: PrintJob = {
    scenario,
    plan,
    revision: 1,
    name: null,
    createdAt: new Date().toISOString(),
    page: flags.summary ? 'summary' : flags.pickList ? 'pick-list' : 'sheets',
    vehicles: flags.vehicles?.split(',').map((id) => vehicleOf(plan, id.trim())),
    day,
    preferences: { ...DEFAULT_PREFERENCES, paper, units: flags.miles ? 'miles' : 'km' },
  };
  await runWithWorkers(1, async (workers, signal) => {
    const write = (one: PrintJob): Promise<string> =>
      printJob(one, { workers, signal, networkFile });
    if (phones !== undefined) {
      const files = phoneFilesOf(job).map((one) => ({ ...one, path: join(phones, one.name) }));
      for (const { path } of files) assertNotInput(path, file);
      await mkdir(phones, { recursive: true });
      for (const one of files) await writeWhole(one.path, await write(one.job));
    } else if (output === undefined) print(await write(job));
    else await writeWhole(output, await write(job));
  });
}

function paperOf(typed: string): Preferences['paper'] {
  const paper = (['A4', 'Letter'] as const).find((p) => p.toLowerCase() === typed.toLowerCase());
  if (!paper) throw new InputError(t('--paper must be A4 or Letter, but is “{typed}”.', { typed }));
  return paper;
}

function vehicleOf({ routes }: Plan, id: string): string {
  const ids = routes.map(({ vehicle }) => vehicle);
  if (ids.includes(id)) return id;
  throw new InputError(
    t('--vehicles names “{id}”, but the vehicles are {ids}.', { id, ids: ids.join(', ') }),
  );
}
