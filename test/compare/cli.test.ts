import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { soonest } from '../support/cli';

const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
const relief = join(folder, 'relief.json');
writeFileSync(relief, JSON.stringify(THESIS_RELIEF));
afterAll(() => rmSync(folder, { recursive: true }));

test('prints a table of the methods on a file', async () => {
  const { code, stdout } = await soonest('compare', relief, '--methods', 'nn,sa', '--runs', '3');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^nn +3 +1182\.33 +1182\.33 +1182\.33 +0\.00 +[\d.]+ +0 +13\.87 %$/m);
  expect(stdout).toContain('The proven optimum is 1038.28.');
});

test('prints CSV with a row for each run', async () => {
  const { stdout } = await soonest('compare', relief, '--methods=nn', '--runs=2', '--csv=runs');
  expect(stdout).toMatch(
    /^scenario,method,seed,.*\n(.*,nn,\d,1182\.33.*,v3 > v4 .* v6,1182\.33\d*\n){2}$/,
  );
});

test('gives the same runs on one thread and on three', async () => {
  const runsOn = async (workers) => {
    const flags = '--vertices 30 --methods ga,p-system,vnd --runs 2 --iterations 3 --json';
    const { stdout } = await soonest(
      'compare',
      ...flags.split(' '),
      '--set',
      'ga.attempts=5',
      '--workers',
      workers,
    );
    const { methods } = JSON.parse(stdout);
    expect(methods[0].settings.attempts).toBe(5);
    return methods.flatMap(({ runs }) => runs.map(({ routes }) => routes));
  };
  const alone = await runsOn('1');
  expect(alone).toHaveLength(6);
  expect(await runsOn('3')).toEqual(alone);
});

test.each([
  [[], 'Name a file'],
  [[relief, '--vertices', '9'], 'in place of a file'],
  [[relief, '--set', 'ants=9'], 'must name its method'],
])('refuses %j', async (args, message) => {
  const { code, stdout, stderr } = await soonest('compare', ...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
