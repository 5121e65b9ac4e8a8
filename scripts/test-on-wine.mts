import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { decodeFrame, encodeFrame, type FromHost } from '../src/app/wire';
import { THESIS_RELIEF } from '../src/samples/thesis';
import { changeBetween } from '../src/store/change';
import type { StoredScenario } from '../src/store/records';
import { copyProject, prepareWine, startWindowsNode } from './wine.mjs';

// Runs `soonest serve` and the unit tests on Node for Windows, under Wine. Arguments go to Vitest.

const NO_CONNECTION = 'Node’s HTTP client cannot connect under Wine 8';

/** What Wine cannot run: whole files, or tests by the end of their names. */
const LEFT_OUT: { file?: string; test?: string; because: string }[] = [
  { file: 'test/hosts/server.test.ts', because: NO_CONNECTION },
  { file: 'test/hosts/killed-while-saving.test.ts', because: NO_CONNECTION },
  { file: 'test/roads/osrm.test.ts', because: NO_CONNECTION },
  { test: 'serves the app and its database, and ends cleanly', because: NO_CONNECTION },
  { test: 'nothing is sent to a server until it is switched on', because: NO_CONNECTION },
  { test: 'leaves no server behind when it is killed', because: NO_CONNECTION },
];

const POLL_MS = 200;

async function call(address: string, name: string, input: unknown): Promise<unknown> {
  const body = encodeFrame({ type: 'call', id: name, name, input });
  const response = await fetch(`${address}api`, { method: 'POST', body });
  const answer = decodeFrame(new Uint8Array(await response.arrayBuffer())) as FromHost;
  return answer.type === 'done' ? answer.output : answer;
}

/** The server runs under Wine, and is called from outside it. */
async function serves(): Promise<boolean> {
  const { child, log } = startWindowsNode(['dist/cli.cjs', 'serve', '--data', 'dist/data é']);
  const ended = once(child, 'exit');
  try {
    let address: string | undefined;
    while (!(address = /http:\S+/.exec(readFileSync(log, 'utf8'))?.[0])) {
      if (child.exitCode !== null) return false;
      await sleep(POLL_MS);
    }
    const page = await (await fetch(address)).text();
    const change = changeBetween(null, THESIS_RELIEF);
    const save = { id: 'relief', revision: null, change, plans: [], shownPlan: null };
    await call(address, 'saveScenario', save);
    const { scenario } = (await call(address, 'getScenario', { id: 'relief' })) as StoredScenario;
    return (
      page.includes('<title>Soonest</title>') &&
      isDeepStrictEqual(scenario?.stops, THESIS_RELIEF.stops)
    );
  } finally {
    child.kill();
    await ended;
  }
}

async function passesUnitTests(args: string[]): Promise<boolean> {
  const names = LEFT_OUT.flatMap(({ test }) => test ?? []);
  const { child, log } = startWindowsNode([
    'node_modules/vitest/vitest.mjs',
    'run',
    '--pool=threads',
    '--reporter=dot',
    `--testNamePattern=^(?!.*(${names.join('|')})$)`,
    ...LEFT_OUT.flatMap(({ file }) => (file ? `--exclude=${file}` : [])),
    ...args,
  ]);
  const [code] = await once(child, 'exit');
  console.log(readFileSync(log, 'utf8'));
  return code === 0;
}

copyProject();
prepareWine();
const isServing = await serves();
console.log(`soonest serve: ${isServing ? 'passed' : 'FAILED'}`);
const isPassing = await passesUnitTests(process.argv.slice(2));
for (const { file, test, because } of LEFT_OUT)
  console.log(`Left out: ${file ?? test}. ${because}.`);
process.exitCode = isServing && isPassing ? 0 : 1;
