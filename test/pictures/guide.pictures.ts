import type { Page } from '@playwright/test';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';
import { expect, test } from '../support/app';
import { fill, fromMenu, goTo, mapOf, openTab, press } from '../support/editor';
import { planAfter } from '../window/jobs';
import { openSample, openScenario } from '../window/library';
import { panelOf } from '../window/plan-panel';
import { EXTRACT, FLOOD } from './scenes';

/** In pixels from the corner of the map, as it first shows the flood. */
const SOUTHERN_BRIDGE = { x: 550, y: 238 };

async function picture(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  // Canvases and charts draw a moment after the page, and say nothing when they have.
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

test('the cyclone: stops, setup and result', async ({ app, page }) => {
  await openScenario(app, CYCLONE);
  await picture(page, 'stops');

  await press(page, 'Hide the table');
  await press(page, /^Goods and stock/);
  await picture(page, 'setup');
  await press(page, /^Goods and stock/);
  await press(page, 'Show the table');

  await planAfter(app, 'Plan routes');
  await expect(panelOf(page).result).toContainText(/nearest-first/i);
  await picture(page, 'result');
});

test('the dairy: fleet, sheet and day', async ({ app, page }) => {
  const { pane } = panelOf(page);
  await openScenario(app, DAIRY);
  await planAfter(app, 'Plan routes');
  await goTo(page, 'Vehicles');
  await picture(page, 'fleet');

  await press(page, 'Route sheets');
  await expect(page.frameLocator('iframe').getByRole('heading').first()).toBeVisible();
  await picture(page, 'sheet');
  await press(page, 'Close');

  await goTo(page, 'The day');
  await fill(page, 'Time now', '08:10');
  await press(page, 'Add to an order…');
  await page.getByRole('combobox', { name: 'Who asks for more' }).fill('Hospital');
  await page.getByRole('option', { name: 'Hospital Kitchen' }).click();
  await page.getByRole('dialog').getByLabel('crates').fill('2');
  await press(page, 'Add');
  await planAfter(app, 'Replan from now');
  await planAfter(app, 'Let vehicles reload in 15 min');
  await pane.getByRole('button', { name: /^Reprint/ }).scrollIntoViewIfNeeded();
  await picture(page, 'day');
});

test('import', async ({ app, page }) => {
  await app.choose('test/formats/fixtures/cyclone.csv', () => press(page, /^Open a file/));
  await expect(page.getByText('Adds 17 stops and 1 depot.')).toBeVisible();
  await picture(page, 'import');
});

test('roads', async ({ app, page }) => {
  await openScenario(app, FLOOD);
  await openTab(page, 'Roads');
  await app.choose({ name: 'valley.osm', buffer: Buffer.from(EXTRACT) }, () =>
    press(page, 'Load an extract…'),
  );
  await press(page, 'Close a road');
  await mapOf(page).click({ position: SOUTHERN_BRIDGE });
  await expect(page.getByLabel('Name of closure 1')).toHaveValue('Bridge on River Road');
  await page.keyboard.press('Escape');
  await planAfter(app, 'Plan routes');
  await openTab(page, 'Roads');
  await press(page, 'Hide the table');
  await picture(page, 'roads');
});

test('compare', async ({ page }) => {
  await openSample(page, 'Earthquake relief');
  await fromMenu(page, 'Compare methods');
  await page.getByLabel('A random one').check();
  await page.getByLabel('Stops and depot').fill('20');
  await page.getByLabel('Runs', { exact: true }).fill('5');
  await page.getByLabel('Iterations', { exact: true }).fill('30');
  await press(page, 'Compare');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('optimum');
  await picture(page, 'compare');
});
