import { meanOf } from '../../src/compare/statistics';
import { sumOf } from '../../src/model/lists';
import { desktopSuite, launch, type Launched } from '../desktop-app';
import type { Bench, Suite } from '../suite';

const SOLVES = 200;
const ROUNDS = 12;
/** Through the first rounds the undo steps fill up, and most code is compiled. */
const WARM_UP_ROUNDS = 4;
/** Resident memory varies by about this share between two readings of an idle app. */
const NOISE = 0.02;

/** The rise of the least-squares line through `values`, from first to last, as a share of their mean. */
function trendOf(values: number[]): number {
  const middle = (values.length - 1) / 2;
  const slope =
    sumOf(values.map((value, i) => (i - middle) * value)) /
    sumOf(values.map((_, i) => (i - middle) ** 2));
  return (slope * (values.length - 1)) / meanOf(values);
}

async function solve({ page }: Launched, times: number): Promise<void> {
  // Playwright's own locators would leave their scripts and handles in the page.
  await page.evaluate(`(async () => {
    const until = async (find) => {
      while (!find()) await new Promise(requestAnimationFrame);
      return find();
    };
    const withText = (selector, text) => () =>
      [...document.querySelectorAll(selector)].find((each) => each.textContent.startsWith(text));
    for (let i = 0; i < ${times}; i++) {
      const before = (await until(withText('p', 'Revision '))).textContent;
      (await until(withText('button', 'Plan routes'))).click();
      await until(() => withText('p', 'Revision ')().textContent !== before);
      await until(withText('p', 'Saved'));
    }
  })()`);
}

/** Runs in the main process. */
const COLLECT_IN_MAIN = `(() => {
  process.mainModule.require('node:v8').setFlagsFromString('--expose-gc');
  process.mainModule.require('node:vm').runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
})()`;

/** Megabytes, after the garbage of the window and of the main process has been collected. */
async function memoryOf({ app, page }: Launched): Promise<Record<string, number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const mainHeap = await app.evaluate<number>(COLLECT_IN_MAIN);
  await page.waitForTimeout(2000);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  const memory: Record<string, number> = {
    "window's heap": usedSize / 2 ** 20,
    "main's heap": mainHeap / 2 ** 20,
  };
  for (const metric of await app.evaluate((electron) => electron.app.getAppMetrics())) {
    const kind = { Browser: 'main', Tab: 'window' }[metric.type as string] ?? 'workers and others';
    memory[kind] = (memory[kind] ?? 0) + metric.memory.workingSetSize / 1024;
  }
  return memory;
}

async function measure(bench: Bench, launched: Launched): Promise<void> {
  try {
    await launched.page.getByRole('button', { name: /^Sample: Earthquake relief/ }).click();
    const rounds: Record<string, number>[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      await solve(launched, SOLVES);
      rounds.push(await memoryOf(launched));
    }
    const kinds = Object.keys(rounds[0]);
    bench.table(
      kinds.map((kind) => ({
        MB: kind,
        ...Object.fromEntries(
          rounds.map((round, i) => [`after ${SOLVES * (i + 1)}`, round[kind].toFixed(1)]),
        ),
      })),
    );
    const settled = rounds.slice(WARM_UP_ROUNDS);
    for (const kind of kinds) {
      const growth = trendOf(settled.map((round) => round[kind]));
      bench.target(
        `No upward slope over the last ${SOLVES * (settled.length - 1)} solves: ${kind}`,
        `${(100 * growth).toFixed(1)} %`,
        growth <= NOISE,
      );
    }
  } finally {
    await launched.app.close();
  }
}

function suiteWith(name: string, flags: string[]): Suite {
  const suite = desktopSuite(name, async (bench, folder) =>
    measure(bench, await launch(folder, flags)),
  );
  return { ...suite, slow: true };
}

// V8 goes on compiling for thousands of solves, and its code counts in the heap. With its compilers
// off, whatever still grows is the app's own.
export const memory = [
  suiteWith('memory', []),
  suiteWith('memory-interpreted', ['--js-flags=--no-opt --no-maglev --no-sparkplug']),
];
