import { readFileSync } from 'node:fs';
import { readTsplib } from '../src/formats/tsplib/read';
import { parseScenario } from '../src/model/parse-scenario';
import type { Scenario } from '../src/model/scenario';
import type { Bench } from './suite';

export interface Instance {
  name: string;
  path: string;
  /** Only the TSPLIB instances are divided into sets. */
  set: string | null;
  /** The least loss known. */
  best: number;
  scenario: Scenario;
}

/** The instances that a folder's `values.csv` lists, under that folder's conventions. */
export function instancesOf(bench: Bench, folder: 'mlp' | 'weighted' | 'fleet'): Instance[] {
  const rows = readFileSync(bench.data(`${folder}/values.csv`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1);
  return rows.map((row) => {
    const cells = row.split(',');
    const path = bench.data(`${folder}/${cells[0]}${folder === 'mlp' ? '.tsp' : ''}`);
    const text = readFileSync(path, 'utf8');
    const scenario = path.endsWith('.json')
      ? parseScenario(JSON.parse(text))
      : readTsplib(text).scenario;
    return {
      name: cells[0].replace(/\.\w+$/, ''),
      path,
      set: cells.length > 2 ? cells[1] : null,
      best: Number(cells.at(-1)),
      scenario: { ...scenario, countReturn: folder === 'mlp' },
    };
  });
}

/** Known values are rounded to two decimals. */
export function matches(loss: number, best: number): boolean {
  return loss <= best + 0.00501;
}
