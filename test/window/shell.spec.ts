import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test } from '../support/app';
import { expectSaved } from '../support/editor';
import { plan } from '../support/plan';
import { click, listed, nameField, open, openSample, seed, withStore } from './library';

const preferencesOf = (app) => withStore(app, ({ settings }) => settings.get('preferences') ?? {});

test('scenarios are searched, renamed, copied, deleted and brought back', async ({ app, page }) => {
  await seed(app, { ...THESIS_PERISHABLES, name: 'Zürich <b>stores</b>' });
  await seed(app, THESIS_RELIEF);
  const choose = async (name, item) => {
    await click(page, `More for ${name}`);
    await page.getByRole('menuitem', { name: item }).click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  };

  await page.getByRole('searchbox').fill('zurich');
  await expect(listed(page)).toHaveText([/^Zürich <b>stores<\/b>6 stops/]);
  await page.getByRole('searchbox').clear();

  await choose('Earthquake relief', 'Rename');
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await page.keyboard.type('Valley\n');
  await choose('Valley', 'Duplicate');
  await expect(listed(page)).toHaveCount(3);
  await choose('Valley', 'Duplicate');
  await expect(listed(page)).toHaveText([
    /^Valley \(copy\) 28 stops/,
    /^Valley \(copy\)8/,
    /^Valley8/,
    /^Zürich/,
  ]);
  await app.expectAccessible();

  await choose('Valley', 'Delete');
  await expect(listed(page)).toHaveCount(3);
  await click(page, 'Undo');
  await expect(listed(page)).toHaveCount(4);

  await choose('Valley', 'Delete');
  await expect(listed(page)).toHaveCount(3);
  await choose('Valley (copy)', 'Delete');
  await click(page, 'Bin (2)');
  await click(page, 'Delete Valley (copy) for good');
  await click(page.getByRole('dialog'), 'Delete for good');
  await expect(listed(page)).toHaveCount(1);
  await click(page, 'Restore');
  await click(page, 'Your scenarios');
  await expect(listed(page)).toHaveText([/^Valley \(copy\) 2/, /^Valley8/, /^Zürich/]);
});

test('undo, panes and preferences work by keyboard and at 200 % @browser', async ({
  app,
  page,
}) => {
  await seed(app, THESIS_RELIEF, await plan(THESIS_RELIEF, { method: 'dp' }));
  await open(page, 'Earthquake relief');
  await nameField(page).fill('Valley');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(nameField(page)).toHaveValue('Earthquake relief');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(nameField(page)).toHaveValue('Valley');

  const stopsTab = page.getByRole('tab', { name: 'Stops' });
  const { y } = await stopsTab.boundingBox();
  await page.getByRole('separator', { name: 'Height of the table' }).press('ArrowUp');
  await expect.poll(async () => (await stopsTab.boundingBox()).y).toBeLessThan(y);
  await click(page, 'Hide the table');
  await expect(stopsTab).toBeHidden();
  await click(page, 'Show the table');

  await page.keyboard.press('ControlOrMeta+,');
  const dialog = page.getByRole('dialog', { name: 'Preferences' });
  await dialog.getByText('Dark').click();
  await dialog.getByText('Miles').click();
  await dialog.getByLabel('Numbers and dates').selectOption('de-DE');
  await expect(dialog.getByRole('switch')).not.toBeChecked();
  await app.expectAccessible();

  // A reload comes back to the same scenario, and to the same preferences.
  await expectSaved(page);
  await expect.poll(() => preferencesOf(app).locale).toBe('de-DE');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('1038,3');
  await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');

  await page.setViewportSize({ width: 683, height: 384 });
  await page.getByRole('radiogroup', { name: 'Pane' }).getByText('Panel').click();
  await expect(page.getByRole('button', { name: 'Plan routes' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('button', { name: 'Menu' })).toBeInViewport({ ratio: 1 });
  await expect(stopsTab).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(683);
});

test('one click on a sample shows routes, and an untouched new plan is not kept', async ({
  page,
}) => {
  await click(page, 'New delivery plan');
  await click(page, 'All scenarios');
  // The second click opens the copy that the first one made.
  for (let clicks = 0; clicks < 2; clicks++) {
    await openSample(page, 'Relief exercise');
    await expect(page.getByRole('region', { name: 'Result' })).toContainText('% less');
    await click(page, 'All scenarios');
  }
  await expect(listed(page)).toHaveText([/illustrative weights\)56 stops · 1 plan/]);
});

test('the language is chosen and kept, and Arabic runs from right to left', async ({
  app,
  page,
}) => {
  await seed(app, THESIS_RELIEF);
  await open(page, 'Earthquake relief');
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByLabel('Language').selectOption('العربية');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect.poll(() => preferencesOf(app).language).toBe('ar');

  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'ar');
  const startOf = async (selector) => (await page.locator(selector).first().boundingBox()).x;
  await expect(async () => {
    expect(await startOf('aside')).toBeLessThan(await startOf('[data-pane=map]'));
    expect(await startOf('.ag-cell[col-id=weight]')).toBeLessThan(
      await startOf('.ag-cell[col-id=name]'),
    );
  }).toPass({ timeout: 30_000 });
  await app.expectAccessible();
});
