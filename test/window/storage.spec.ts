import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test } from '../support/app';
import { killWhileSaving } from '../support/kill-while-saving';
import { click, listed, nameField, open, seed, withStore } from './library';

const { name: NAME } = THESIS_RELIEF;
const storedNames = (app) => withStore(app, ({ scenarios }) => scenarios.list().map((s) => s.name));

test('edits made just before the window closes are there @desktop-only', async ({ app, page }) => {
  const stops = Array.from({ length: 2000 }, (_, i) => ({ id: `s${i}`, x: i % 200, y: i / 200 }));
  await seed(app, { ...THESIS_RELIEF, stops });
  await open(page, NAME);
  await nameField(page).pressSequentially('abc');
  const typed = await nameField(page).inputValue();
  await app.stop();
  expect(storedNames(app)).toEqual([typed]);
});

test('killed 50 times in the middle of saving, the app has every confirmed edit @desktop-only', async ({
  app,
}) => {
  test.setTimeout(900_000);
  await app.kill();
  const start = async () => {
    await app.start();
    return { call: (name, input) => app.call(name, input), kill: () => app.kill() };
  };
  await killWhileSaving(50, start, expect);
});

test('two tabs never overwrite each other @browser @browser-only', async ({ app, page }) => {
  await seed(app, THESIS_RELIEF);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await open(page, NAME);
  await open(other, NAME);

  await nameField(other).fill('Theirs');
  await expect.poll(() => storedNames(app)).toEqual(['Theirs']);
  await nameField(page).fill('Mine');
  await expect(page.getByRole('alert')).toContainText('changed in another window');
  await expect(page.getByRole('banner')).toContainText('Not saved');
  await click(page, 'Discard mine and load theirs');
  await expect(nameField(page)).toHaveValue('Theirs');

  await nameField(page).fill('First');
  await expect.poll(() => storedNames(app)).toEqual(['First']);
  await nameField(other).fill('Second');
  await click(other, 'Keep mine as a copy');
  await expect.poll(() => storedNames(app)).toEqual(['Second (my version)', 'First']);
});

test('work outlasts a folder that cannot be written, and a damaged database @browser @browser-only', async ({
  app,
  page,
}) => {
  await seed(app, THESIS_RELIEF);
  await open(page, NAME);
  const alert = page.getByRole('alert').filter({ hasText: 'not being saved' });

  // Permissions do not bind root, but a file in the folder's place stops anyone.
  renameSync(app.dataFolder, `${app.dataFolder}-away`);
  writeFileSync(app.dataFolder, '');
  await nameField(page).fill('Held');
  await expect(alert).toContainText('may not write to');
  await app.expectAccessible();
  await click(page, 'All scenarios');
  await click(page.getByRole('dialog', { name: 'Your latest changes are not saved' }), 'Cancel');
  rmSync(app.dataFolder);
  renameSync(`${app.dataFolder}-away`, app.dataFolder);
  await click(page, 'Try again');
  await expect(alert).toBeHidden();
  expect(storedNames(app)).toEqual(['Held']);

  const damage = 'Not a database. '.repeat(1000);
  writeFileSync(join(app.dataFolder, 'soonest.db'), damage);
  await nameField(page).fill('Unsaved');
  await expect(alert).toContainText('is damaged');
  await click(page, 'Restore a backup');
  await click(page.getByRole('row', { name: /Daily/ }), 'Restore');
  await click(page.getByRole('dialog', { name: 'Restore this backup?' }), 'Restore');
  await expect(nameField(page)).toHaveValue('Unsaved (recovered)');
  await expect.poll(() => storedNames(app)).toEqual(['Unsaved (recovered)', NAME]);
  const aside = readdirSync(app.dataFolder).find((file) => file.startsWith('damaged-'));
  expect(readFileSync(join(app.dataFolder, aside), 'utf8')).toBe(damage);
});

test('a backup is restored from the menu, and a damaged start has a way on @desktop-only', async ({
  app,
  page,
}) => {
  await seed(app, THESIS_RELIEF);
  await expect(listed(page)).toHaveCount(1);
  await app.menu('backups');
  await click(page, 'Back up now');
  const row = page.getByRole('row', { name: /Made by you/ });
  await row.waitFor();
  await app.expectAccessible();
  withStore(app, ({ scenarios }) => scenarios.duplicate(NAME, 'Later'));
  await click(row, 'Restore');
  await click(page.getByRole('dialog', { name: 'Restore this backup?' }), 'Restore');
  await expect(page.getByText('Restored the backup')).toBeVisible();
  expect(storedNames(app)).toEqual([NAME]);

  writeFileSync(join(app.dataFolder, 'soonest.db'), 'Not a database. '.repeat(1000));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('is damaged');
  await click(page, 'Start an empty database');
  await expect(page.getByText('will be listed here')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('work outlasts a full disk @desktop-only', async ({ app, page }) => {
  await seed(app, THESIS_RELIEF);
  await open(page, NAME);
  // SQLite fails at its limit on pages just as it does on a full disk.
  await app.electron.evaluate(({ app }) => {
    const { createRequire } = process.mainModule.require('node:module');
    const { prototype } = createRequire(`${app.getAppPath()}/`)('better-sqlite3');
    const { transaction } = prototype;
    globalThis.freeSomeSpace = () => void (prototype.transaction = transaction);
    prototype.transaction = function (work) {
      this.pragma('max_page_count = 1');
      return transaction.call(this, work);
    };
  });
  const long = 'Long'.repeat(5000);
  await nameField(page).fill(long);
  const alert = page.getByRole('alert').filter({ hasText: 'not being saved' });
  await expect(alert).toContainText('is full. Free some space');
  expect(storedNames(app)).toEqual([NAME]);
  const { bytes } = await app.saved(() => click(alert, 'Save to a file'));
  expect(JSON.parse(String(bytes)).name).toBe(long);

  await app.electron.evaluate(() => globalThis.freeSomeSpace());
  await click(alert, 'Try again');
  await expect(alert).toBeHidden();
  expect(storedNames(app)).toEqual([long]);
});
