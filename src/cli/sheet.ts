import { resolve } from 'node:path';
import { writeWhole } from '../app/write-whole';
import { InputError } from '../model/errors';
import type { Plan } from '../model/plan';
import type { PrintJob } from '../sheets/job';
import { printJob } from '../sheets/print';
import { DEFAULT_PREFERENCES, type Preferences } from '../store/preferences';
import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { runWithWorkers } from './run-with-workers';
import { print } from './terminal';

export interface SheetFlags extends PlanFlags {
  output?: string;
  summary?: boolean;
  paper?: string;
  miles?: boolean;
  /** Separated by commas. */
  vehicles?: string;
}

/** Plans a file, and writes its route sheets or its summary. */
export async function sheet(file: string, flags: SheetFlags): Promise<void> {
  const { output } = flags;
  if (output !== undefined && resolve(output) === resolve(file)) {
    throw new InputError(`--output would overwrite ${file}. Name another file.`);
  }
  const paper = paperOf(flags.paper ?? DEFAULT_PREFERENCES.paper);
  const { scenario, plan, networkFile } = await planFile(file, flags);
  const job: PrintJob = {
    scenario,
    plan,
    revision: 1,
    name: null,
    createdAt: new Date().toISOString(),
    page: flags.summary ? 'summary' : 'sheets',
    vehicles: flags.vehicles?.split(',').map((id) => vehicleOf(plan, id.trim())),
    preferences: { ...DEFAULT_PREFERENCES, paper, units: flags.miles ? 'miles' : 'km' },
  };
  const page = await runWithWorkers(1, (workers, signal) =>
    printJob(job, { workers, signal, networkFile }),
  );
  if (output === undefined) print(page);
  else await writeWhole(output, page);
}

function paperOf(typed: string): Preferences['paper'] {
  const paper = (['A4', 'Letter'] as const).find((p) => p.toLowerCase() === typed.toLowerCase());
  if (!paper) throw new InputError(`--paper must be A4 or Letter, but is "${typed}".`);
  return paper;
}

function vehicleOf({ routes }: Plan, id: string): string {
  const ids = routes.map(({ vehicle }) => vehicle);
  if (ids.includes(id)) return id;
  throw new InputError(`--vehicles names "${id}", but the vehicles are ${ids.join(', ')}.`);
}
