import { readFileSync } from 'node:fs';
import { readTsplib } from '../src/formats/tsplib/read';
import { parseScenario } from '../src/model/parse-scenario';
import type { Scenario } from '../src/model/scenario';
import type { Bench } from './suite';

export interface Instance {
  name: string;
  path: string;
  /** Null in a folder that is not divided into sets. */
  set: string | null;
  /** The least total known. */
  best: number;
  scenario: Scenario;
}

export type Folder = 'mlp' | 'weighted' | 'fleet' | 'fleet-large' | 'curves' | 'cost';

/** How each set of ordinary routing instances rounds its distances. */
const ROUNDING = {
  loads: 'nearest',
  windows: 'tenths-down',
  'windows-large': 'tenths-down',
  'mixed-fleet': 'none',
} as const;

export type CostSet = keyof typeof ROUNDING;

/** The instances that a folder's `values.csv` lists, or one set of them, under its conventions. */
export function instancesOf(bench: Bench, folder: Folder, only?: string): Instance[] {
  const rows = readFileSync(bench.data(`${folder}/values.csv`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1);
  return rows.flatMap((row) => {
    const cells = row.split(',');
    const set = cells.length > 2 ? cells[1] : null;
    if (only !== undefined && set !== only) return [];
    const path = bench.data(`${folder}/${cells[0]}${folder === 'mlp' ? '.tsp' : ''}`);
    const scenario =
      folder === 'cost'
        ? readCostOnly(path, set as CostSet)
        : { ...readScenario(path), countReturn: folder === 'mlp' };
    return {
      name: cells[0].replace(/\.\w+$/, ''),
      path,
      set,
      best: Number(cells.at(-1)),
      scenario,
    };
  });
}

function readScenario(path: string): Scenario {
  const text = readFileSync(path, 'utf8');
  return path.endsWith('.json') ? parseScenario(JSON.parse(text)) : readTsplib(text).scenario;
}

export function readCostOnly(path: string, set: CostSet): Scenario {
  return readTsplib(readFileSync(path, 'utf8'), { costOnly: true, rounding: ROUNDING[set] })
    .scenario;
}

/** Known values are rounded to two decimals. */
export function matches(total: number, best: number): boolean {
  return total <= best + 0.00501;
}

/** In per cent above the known value. */
export function gapOf(total: number, { best }: Instance): number {
  return 100 * (total / best - 1);
}
