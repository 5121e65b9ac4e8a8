import type { FileFlags } from './file-flags';
import { readDraft } from './read-scenario';
import { printJson, warn } from './terminal';

/** Prints the scenario that a file becomes. */
export async function importFile(file: string, flags: FileFlags): Promise<void> {
  const { scenario, warnings } = await readDraft(file, flags);
  for (const warning of warnings) warn(`Warning: ${warning}`);
  printJson(scenario);
}
