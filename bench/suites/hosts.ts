import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { _electron, type ElectronApplication, type Page } from 'playwright';
import { findElectron, hasDisplay } from '../../scripts/electron.mjs';
import { thesisInstance } from '../../src/compare/recipe';
import { medianOf } from '../../src/model/lists';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { timed, type Bench, type Suite } from '../suite';

const REPEATS = 5;
const SOLVES = 200;
const BUDGET_SECONDS = 2;
/** Memory rises and falls with each collection, so a stretch of solves is judged by its lowest. */
const STRETCH = 50;
const MOST_GROWTH = 1.1;

async function inFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  await work(folder).finally(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
}

async function medianSeconds(measure: () => Promise<{ seconds: number }>): Promise<number> {
  const seconds: number[] = [];
  for (let i = 0; i < REPEATS; i++) seconds.push((await measure()).seconds);
  return medianOf(seconds);
}

async function commandLine(bench: Bench, folder: string): Promise<void> {
  const node = (...args: string[]): Promise<number> =>
    medianSeconds(() => timed(() => promisify(execFile)(process.execPath, args)));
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

async function launch(folder: string): Promise<{ app: ElectronApplication; page: Page }> {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const app = await _electron.launch({
    args: ['.', ...asRoot, `--user-data-dir=${join(folder, 'profile')}`],
    env: { ...process.env, SOONEST_DATA: join(folder, 'data') },
  });
  const page = await app.firstWindow();
  await page.getByRole('button', { name: 'New relief plan' }).waitFor();
  return { app, page };
}

/** Resident megabytes after each solve, by the kind of process. */
async function memoryOverSolves(folder: string): Promise<Map<string, number[]>> {
  const { app, page } = await launch(folder);
  const memory = new Map<string, number[]>();
  try {
    await page.getByRole('button', { name: /^Sample: Earthquake relief/ }).click();
    for (let solve = 0; solve < SOLVES; solve++) {
      // The button is there only between runs.
      await page.getByRole('button', { name: 'Plan routes' }).dispatchEvent('click');
      await page.getByText('Saved', { exact: true }).waitFor();
      for (const metric of await app.evaluate((electron) => electron.app.getAppMetrics())) {
        const kind =
          { Browser: 'main', Tab: 'window' }[metric.type as string] ?? 'workers and others';
        const series = memory.get(kind) ?? [];
        series[solve] = (series[solve] ?? 0) + metric.memory.workingSetSize / 1024;
        memory.set(kind, series);
      }
    }
    return memory;
  } finally {
    await app.close();
  }
}

async function desktop(bench: Bench, folder: string): Promise<void> {
  const electron = hasDisplay ? findElectron() : { lack: 'There is no display (try xvfb-run)' };
  if ('lack' in electron) return console.log(`Skipped. ${electron.lack}.`);
  const opening = await medianSeconds(async () => {
    const { result, seconds } = await timed(() => launch(folder));
    await result.app.close();
    return { seconds };
  });
  const stretches = [...(await memoryOverSolves(folder))].map(([kind, series]) => ({
    kind,
    early: Math.min(...series.slice(STRETCH, 2 * STRETCH)),
    late: Math.min(...series.slice(-STRETCH)),
  }));
  bench.table(
    stretches.map(({ kind, early, late }) => ({
      processes: kind,
      'MB, solves 51–100': Math.round(early),
      'MB, solves 151–200': Math.round(late),
    })),
  );
  const growth = Math.max(...stretches.map(({ early, late }) => late / early));
  bench.target('a usable window within 2 s', `${opening.toFixed(2)} s`, opening <= 2);
  const claim = `no kind of process grows by a tenth over ${SOLVES} solves`;
  bench.target(claim, `at most × ${growth.toFixed(3)}`, growth < MOST_GROWTH);
}

export const hostsSuites: Suite[] = [
  { name: 'command-line', run: (bench) => inFolder((folder) => commandLine(bench, folder)) },
  { name: 'desktop', run: (bench) => inFolder((folder) => desktop(bench, folder)) },
];
