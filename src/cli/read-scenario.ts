import { readFile } from 'node:fs/promises';
import { readTsplib } from '../formats/tsplib/read';
import { parseScenario, unknownFields } from '../model/parse-scenario';
import type { Scenario } from '../model/scenario';
import type { FileFlags } from './file-flags';

export async function readScenario(
  file: string,
  _flags: FileFlags,
): Promise<{ scenario: Scenario; warnings: string[] }> {
  const text = await readFile(file, 'utf8');
  if (!text.trimStart().startsWith('{')) return readTsplib(text);
  const json: unknown = JSON.parse(text);
  const scenario = parseScenario(json);
  return { scenario, warnings: unknownFields(json, scenario) };
}
