import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { tempFolder } from '../store/support';
import { soonest } from '../support/cli';

function files() {
  const folder = tempFolder();
  const [input, output] = [join(folder, 'relief.json'), join(folder, 'out.html')];
  writeFileSync(input, JSON.stringify(THESIS_RELIEF));
  return { input, output };
}

test('soonest sheet writes the stops in order, on the paper asked for', async () => {
  const { input, output } = files();
  const run = await soonest('sheet', input, '-o', output, '--method', 'dp', '--paper', 'Letter');
  expect(run).toMatchObject({ code: 0, stdout: '' });
  const page = readFileSync(output, 'utf8');
  expect(page.match(/(?<=Village )\d/g).join('')).toBe('61275843');
  expect(page).toContain('size: Letter');
});

test('it refuses an unknown vehicle, and will not write over its input', async () => {
  const { input } = files();
  expect(await soonest('sheet', input, '--method', 'nn', '--vehicles', 'van')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('the vehicles are truck'),
  });
  expect((await soonest('sheet', input, '-o', input)).code).toBe(2);
  expect(JSON.parse(readFileSync(input, 'utf8'))).toEqual(THESIS_RELIEF);
});
