import type { Page } from '@playwright/test';
import { expect, test } from '../support/app';
import { cell, mapOf, press } from '../support/editor';
import { openScenario, panelOf } from '../window/plan-panel';
import { DELIVERIES, EXTRACT, FLOOD } from './scenes';

async function picture(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  // Canvases and charts draw a moment after the page, and say nothing when they have.
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

async function planned(page: Page) {
  await expect(panelOf(page).result).toContainText('nearest-first');
  await expect(panelOf(page).pane.locator('.recharts-line-curve').first()).toBeAttached();
}

test('result', async ({ page }) => {
  await press(page, /^Sample: Relief exercise/);
  await planned(page);
  await press(page, 'Hide the inputs pane');
  await picture(page, 'result');
});

test('stops, setup, fleet, sheet and day', async ({ app, page }) => {
  const panel = panelOf(page);
  await openScenario(app, DELIVERIES);
  await cell(page, 6, 'name').click();
  await picture(page, 'stops');

  await page.getByRole('tab', { name: 'Setup' }).click();
  await picture(page, 'setup');

  await press(page, /^Vehicles and loads/);
  await panel.press('Plan routes');
  await planned(page);
  await panel.pane.getByRole('region', { name: 'Vehicles' }).scrollIntoViewIfNeeded();
  await picture(page, 'fleet');

  await press(page, 'Route sheets');
  await expect(page.frameLocator('iframe').getByText('Route sheet: van-1')).toBeVisible();
  await picture(page, 'sheet');
  await press(page, 'Close');

  await page.getByRole('tab', { name: 'Stops' }).click();
  await panel.showTab('Routes');
  await panel.rows.nth(1).click();
  await panel.press('Done…');
  await press(page, 'Mark as done');
  await panel.showTab('Day');
  await panel.pane.getByRole('button', { name: /^Add an urgent/ }).click();
  const urgent = { Name: 'Care Home', 'x (km)': '9', 'y (km)': '10' };
  for (const [label, text] of Object.entries(urgent)) await panel.pane.getByLabel(label).fill(text);
  await panel.press('Add');
  await panel.press('Replan from now');
  await panel.pane.getByRole('button', { name: /^Reprint/ }).scrollIntoViewIfNeeded();
  await picture(page, 'day');
});

test('import', async ({ app, page }) => {
  await app.choose('test/formats/fixtures/messy.csv', () => press(page, /^Open a file/));
  await expect(page.getByText('Adds 3 stops and 1 depot.')).toBeVisible();
  await picture(page, 'import');
});

test('roads', async ({ app, page }) => {
  await openScenario(app, FLOOD);
  await page.getByRole('tab', { name: 'Roads' }).click();
  await app.choose({ name: 'valley.osm', buffer: Buffer.from(EXTRACT) }, () =>
    press(page, 'Load an extract…'),
  );
  await press(page, 'Close a road');
  await mapOf(page).click();
  await expect(page.getByLabel('Name of closure 1')).toHaveValue('Bridge on River Road');
  await page.keyboard.press('Escape');
  await press(page, 'Plan routes');
  await planned(page);
  await picture(page, 'roads');
});

test('compare', async ({ page }) => {
  await press(page, /^Sample: Earthquake relief/);
  await planned(page);
  await press(page, 'Compare methods');
  await page.getByLabel('A random one').check();
  await page.getByLabel('Stops and depot').fill('20');
  await page.getByLabel('Runs', { exact: true }).fill('5');
  await page.getByLabel('Iterations', { exact: true }).fill('30');
  await press(page, 'Compare');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('optimum');
  await picture(page, 'compare');
});
