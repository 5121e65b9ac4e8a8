import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { planScenario } from '../src/planning/plan-scenario';
import { THESIS_RELIEF } from '../src/samples/thesis';
import { threadPool } from '../src/workers/threads';
import type { Bench, Suite } from './suite';
import { commandLine } from './suites/command-line';
import { editingSuites } from './suites/editing';
import { exactSuites } from './suites/exact';
import { filesSuites } from './suites/files';
import { memory } from './suites/memory';
import { methodsSuites } from './suites/methods';
import { opening } from './suites/opening';
import { peer } from './suites/peer';
import { roadsSuites } from './suites/roads';
import { scale } from './suites/scale';
import { searchSuites } from './suites/search';
import { smoothness } from './suites/smoothness';
import { windows } from './suites/windows';
import { workedExamples } from './suites/worked-examples';

const SUITES = [
  workedExamples,
  ...searchSuites,
  windows,
  scale,
  peer,
  ...editingSuites,
  ...exactSuites,
  ...methodsSuites,
  ...filesSuites,
  ...roadsSuites,
  commandLine,
  opening,
  memory,
  smoothness,
];

function choose(names: string[]): Suite[] {
  if (names.length === 0) return SUITES.filter((suite) => !suite.slow);
  if (names[0] === 'all') return SUITES;
  return names.map((name) => {
    const suite = SUITES.find((candidate) => candidate.name === name);
    if (suite) return suite;
    throw new Error(
      `No suite is named ${name}. Choose from: all, ${SUITES.map((s) => s.name).join(', ')}.`,
    );
  });
}

function printTable(rows: Record<string, string | number>[]): void {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((key) => row[key])),
  ];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { data: { type: 'string', default: '../shared/data' }, peer: { type: 'string' } },
  });
  const folder = resolve(values.data);
  const suites = choose(positionals);
  const workers = threadPool(resolve('dist/worker.cjs'), 2);
  workers.warm();
  const bench: Bench = {
    workers,
    data: (name) => resolve(folder, name),
    peer: values.peer ?? null,
    table: printTable,
    target(claim, measured, met) {
      console.log(`- ${met ? 'met' : 'MISSED'}: ${claim}: ${measured}`);
      if (!met) process.exitCode = 1;
    },
  };
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${process.version}`);
  try {
    // So that no figure includes the workers' loading, unless it starts a process of its own.
    await Promise.all([1, 2].map(() => planScenario(THESIS_RELIEF, {}, { workers })));
    for (const suite of suites) {
      console.log(`\n## ${suite.name}\n`);
      if (suite.needsData && !existsSync(folder))
        console.log(`Skipped: there is no ${folder}. Name it with --data.`);
      else await suite.run(bench);
    }
  } finally {
    workers.close();
  }
}

void main();
