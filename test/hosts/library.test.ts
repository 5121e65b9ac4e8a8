import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { USERS_NODE } from '../support/cli';

/** Runs a script that imports the built package by name. It must end by itself. */
async function output(type, script) {
  const run = promisify(execFile);
  return JSON.parse((await run(USERS_NODE, [`--input-type=${type}`, '-e', script])).stdout);
}

test('the library plans when imported, and leaves no thread running', async () => {
  const plan = await output(
    'module',
    `import { solve } from 'soonest';
     console.log(JSON.stringify(await solve(${JSON.stringify(THESIS_RELIEF)}, { workers: 1 })));`,
  );
  expect(plan).toMatchObject({ status: 'optimal', loss: expect.closeTo(1038.2819, 3) });
});

test('the library can be required, and rejects bad input with an InputError', async () => {
  const { names, messages } = await output(
    'commonjs',
    `const soonest = require('soonest');
     const refusal = (...input) =>
       soonest.solve(...input).catch((error) => error instanceof soonest.InputError && error.message);
     Promise.all([refusal({ stops: 3 }), refusal({ stops: [] }, { seconds: -1 })]).then((messages) =>
       console.log(JSON.stringify({ names: Object.keys(soonest), messages })));`,
  );
  expect(names.sort()).toEqual(['InputError', 'Stopped', 'solve']);
  expect(messages[0]).toContain('stops must be a list');
  expect(messages[1]).toContain('seconds must be between');
});
