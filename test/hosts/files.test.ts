import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openLog } from '../../src/app/log';
import { writeWhole } from '../../src/app/write-whole';
import { scratchFolder } from '../support/folder';

test('a file is replaced whole, and a failure says why and leaves nothing behind', async () => {
  const folder = scratchFolder();
  await writeWhole(join(folder, 'plan.csv'), 'the longer old plan');
  await writeWhole(join(folder, 'plan.csv'), 'new');
  expect(readFileSync(join(folder, 'plan.csv'), 'utf8')).toBe('new');
  mkdirSync(join(folder, 'taken'));
  await expect(writeWhole(join(folder, 'taken'), 'x')).rejects.toThrow('taken could not be saved');
  await expect(writeWhole(join(folder, 'no', 'x'), 'x')).rejects.toThrow('folder does not exist');
  expect(readdirSync(folder).sort()).toEqual(['plan.csv', 'taken']);
});

test('the log keeps its newest lines within two small files', () => {
  const folder = scratchFolder();
  const log = openLog(folder);
  for (let i = 0; i < 50; i++) log.write(`line ${i}`, 'x'.repeat(100_000));
  const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
  expect(sizes).toHaveLength(2);
  expect(Math.max(...sizes)).toBeLessThan(1_200_000);
  expect(readFileSync(log.file, 'utf8')).toContain('line 49');
});

test('a log that cannot be written goes to standard error', () => {
  const notAFolder = join(scratchFolder(), 'file');
  writeFileSync(notAFolder, '');
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  openLog(notAFolder).write('The disk is full');
  expect(stderr.mock.calls.join()).toContain('The disk is full');
  stderr.mockRestore();
});
