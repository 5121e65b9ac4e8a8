import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { planScenario } from '../src/planning/plan-scenario';
import { THESIS_RELIEF } from '../src/samples/thesis';
import { threadPool } from '../src/workers/threads';
import type { Bench, Suite } from './suite';

const SUITES_FOLDER = resolve('bench/suites');

/** Every suite that a file of that folder exports, alone or in a list. */
async function findSuites(): Promise<Suite[]> {
  const files = readdirSync(SUITES_FOLDER).map((name) => pathToFileURL(join(SUITES_FOLDER, name)));
  const modules: object[] = await Promise.all(files.map((file) => import(file.href)));
  const exported = modules.flatMap((module) => Object.values(module).flat());
  return [...new Set(exported)].filter((value): value is Suite => typeof value?.run === 'function');
}

function choose(suites: Suite[], names: string[]): Suite[] {
  if (names.length === 0) return suites.filter((suite) => !suite.slow);
  if (names[0] === 'all') return suites;
  return names.map((name) => {
    const suite = suites.find((candidate) => candidate.name === name);
    if (suite) return suite;
    throw new Error(
      `No suite is named ${name}. Choose from: all, ${suites.map((s) => s.name).join(', ')}.`,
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
    options: {
      data: { type: 'string', default: process.env.SOONEST_OUTSIDE_DATA },
      peer: { type: 'string' },
      hgs: { type: 'string' },
      pyvrp: { type: 'string' },
    },
  });
  const folder = values.data;
  if (folder !== undefined && !existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const suites = choose(await findSuites(), positionals);
  const workers = threadPool(resolve('dist/worker.cjs'), 2);
  workers.warm();
  const bench: Bench = {
    workers,
    data: (name) => resolve(folder ?? '', name),
    peers: { gils: values.peer ?? null, hgs: values.hgs ?? null, pyvrp: values.pyvrp ?? null },
    table: printTable,
    target(claim, measured, met) {
      console.log(`- ${met ? 'met' : 'MISSED'}: ${claim}: ${measured}`);
      if (!met) process.exitCode = 1;
    },
  };
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${process.version}`);
  try {
    // Starts the workers. A figure still includes the code that they load on first use.
    await Promise.all([1, 2].map(() => planScenario(THESIS_RELIEF, {}, { workers })));
    for (const suite of suites) {
      console.log(`\n## ${suite.name}\n`);
      if (suite.needsData && folder === undefined)
        console.log(
          'Skipped: name the folder of outside data with --data or SOONEST_OUTSIDE_DATA.',
        );
      else await suite.run(bench);
    }
  } finally {
    workers.close();
  }
}

void main();
