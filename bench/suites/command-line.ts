import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { thesisInstance } from '../../src/compare/recipe';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { inFolder, medianSeconds, timed, type Bench, type Suite } from '../suite';

const REPEATS = 5;
const BUDGET_SECONDS = 2;

async function measure(bench: Bench, folder: string): Promise<void> {
  const node = (...args: string[]): Promise<number> =>
    medianSeconds(REPEATS, () => timed(() => promisify(execFile)(process.execPath, args)));
  const solve = (scenario: unknown, ...flags: string[]): Promise<number> => {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(scenario));
    return node('dist/cli.cjs', 'solve', join(folder, 'case.json'), '--workers', '2', ...flags);
  };
  const bare = await node('-e', '');
  const relief = await solve(THESIS_RELIEF);
  const budgeted = await solve(
    thesisInstance({ vertices: 1000 }),
    '--seconds',
    `${BUDGET_SECONDS}`,
  );
  bench.table([
    { process: 'Node, doing nothing', seconds: bare.toFixed(2) },
    { process: 'solve, the relief case', seconds: relief.toFixed(2) },
    { process: `solve, 999 stops, --seconds ${BUDGET_SECONDS}`, seconds: budgeted.toFixed(2) },
  ]);
  const claim = 'the process ends within --seconds';
  bench.target(claim, `${budgeted.toFixed(2)} s`, budgeted <= BUDGET_SECONDS);
}

export const commandLine: Suite = {
  name: 'command-line',
  run: (bench) => inFolder((folder) => measure(bench, folder)),
};
