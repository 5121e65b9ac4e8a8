import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { soonest } from '../support/cli';
import { CUSTOMERS, MONDAY, TOWN, TUESDAY } from './bakery';
import { VALLEY } from './support';

const folder = mkdtempSync(join(tmpdir(), 'soonest-formats-'));
afterAll(() => rmSync(folder, { recursive: true }));

const fixture = (name) => join(__dirname, 'fixtures', name);

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('import prints the scenario, takes a column, and warns of each row left out', async () => {
  const { code, stdout, stderr } = await soonest(
    'import',
    fixture('messy.csv'),
    '--column',
    'weight=blessés',
  );
  expect(code).toBe(0);
  expect(JSON.parse(stdout).stops.map(({ weight }) => weight)).toEqual([3, 40, 1]);
  expect(stderr).toContain('Row 8 (Arinsal) is left out: The latitude must be between -90 and 90');
});

test('a file with no safe reading is an error that names the flag, and the flag settles it', async () => {
  const path = file('doubt.tsv', 'x\ty\tweight\n1\t2\t1,234');
  expect(await soonest('import', path)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--decimal'),
  });
  const { stdout, stderr } = await soonest('import', path, '--decimal', 'comma');
  expect([JSON.parse(stdout).stops[0].weight, stderr]).toEqual([1.234, '']);
});

test('solve asks for a depot, and takes one south of the equator', async () => {
  const path = file('south.csv', 'name,lat,lon\nDondo,-19.61,34.74');
  expect(await soonest('solve', path)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--depot LAT,LON'),
  });
  const { stdout } = await soonest('solve', path, '--depot', '-19.81,34.74', '--json');
  expect(JSON.parse(stdout).loss).toBeCloseTo(22.24, 1);
});

test('a list without positions is planned on a table of times', async () => {
  const path = file('weights.csv', 'id,weight\nd,\nv1,2');
  const { stdout } = await soonest(
    'solve',
    path,
    '--travel',
    fixture('times.csv'),
    '--depot',
    'd',
    '--json',
  );
  expect(JSON.parse(stdout).loss).toBe(25);
});

test('export writes what its ending names, and import reads it back', async () => {
  const path = join(folder, 'plan.xlsx');
  expect((await soonest('export', fixture('valley.soonest'), '-o', path)).code).toBe(0);
  expect(readFileSync(path).toString('latin1', 0, 2)).toBe('PK');
  expect(JSON.parse((await soonest('import', path)).stdout).stops).toEqual(
    expect.arrayContaining(VALLEY),
  );
});

test('addresses are looked up in an extract, and each day’s orders go into the last day’s scenario', async () => {
  const customers = file('customers.csv', CUSTOMERS);
  expect(await soonest('import', customers)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--roads EXTRACT'),
  });
  const found = await soonest(
    'import',
    customers,
    '--roads',
    file('town.osm', TOWN),
    '--depot',
    '45,5',
  );
  expect(found.stderr).toContain('Row 6 (Elder) is left out: “Behind the old forge” was not found');
  expect(JSON.parse(found.stdout).stops[1]).toMatchObject({
    id: 'C2',
    lon: 5.006,
    located: 'house',
  });

  const monday = await soonest(
    'import',
    file('monday.csv', MONDAY),
    '--into',
    file('shops.json', found.stdout),
  );
  const tuesday = await soonest(
    'import',
    file('tuesday.csv', TUESDAY),
    '--into',
    file('monday.json', monday.stdout),
    '--spoilage',
    'chilled=3',
    '--spoilage',
    'ambient=0',
  );
  expect(
    JSON.parse(tuesday.stdout).stops.map(({ skip, demand, rate }) => skip ?? [demand.crates, rate]),
  ).toEqual([[1, 0], true, [3, 0.03], true]);
  expect(tuesday.stderr.match(/Warning.*/g)).toEqual([expect.stringContaining('“Fir (C9)”')]);
});

test('import names the columns that planning does not use', async () => {
  const { stderr } = await soonest('import', fixture('misread/false-field-d.csv'));
  expect(stderr).toContain('“Opening stock” and “Closing stock” are not used in planning');
});
