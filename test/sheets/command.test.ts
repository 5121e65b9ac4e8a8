import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { scratchFolder } from '../support/folder';
import { soonest } from '../support/cli';
import { shops, wordsOf } from './support';

function files(json = THESIS_RELIEF) {
  const folder = scratchFolder();
  const [input, output] = [join(folder, 'relief.json'), join(folder, 'out.html')];
  writeFileSync(input, JSON.stringify(json));
  return { folder, input, output };
}

test('soonest sheet writes the stops in order, on the paper asked for', async () => {
  const { input, output } = files();
  const run = await soonest('sheet', input, '-o', output, '--method', 'dp', '--paper', 'Letter');
  expect(run).toMatchObject({ code: 0, stdout: '' });
  const page = readFileSync(output, 'utf8');
  expect(
    wordsOf(page)[0]
      .match(/(?<=Village )\d/g)
      .join(''),
  ).toBe('61275843');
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

test('--phones writes three files for each driver, whatever the vehicle is called', async () => {
  const { folder, input } = files(shops(2, { id: '../van', count: 2, capacity: { crates: 3 } }));
  const phones = join(folder, 'phones');
  expect((await soonest('sheet', input, '--method', 'nn', '--phones', phones)).code).toBe(0);
  expect(readdirSync(phones).sort()).toEqual(
    ['1', '2'].flatMap((n) => ['gpx', 'html', 'txt'].map((ending) => `_.-van-${n}.${ending}`)),
  );
});
