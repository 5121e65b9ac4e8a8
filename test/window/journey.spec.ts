import { extractText } from 'unpdf';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test, type App } from '../support/app';
import {
  cell,
  chooseMethod,
  expectSaved,
  fill,
  goTo,
  newPlan,
  paste,
  press,
  typeRows,
} from '../support/editor';
import { nameField, open, openSample } from './library';
import { panelOf } from './plan-panel';

/** The best order of the thesis's relief case. */
const BEST_ORDER = [6, 1, 2, 7, 5, 8, 4, 3].map((number) => `Village ${number}`);

/** A browser makes its PDF from the page that it is given to print. */
async function sheetsAsPdf(app: App) {
  const { page } = app;
  await press(page, 'Route sheets');
  if (app.host === 'desktop') return (await app.saved(() => press(page, 'Save as PDF'))).bytes;
  await page.getByRole('button', { name: /^Print/ }).click();
  const html = await page.locator('#printed-page').getAttribute('srcdoc');
  const printed = await page.context().newPage();
  await printed.setContent(html);
  return printed.pdf();
}

test('the relief case is entered, planned, kept and printed @browser @packaged', async ({
  app,
}) => {
  let { page } = app;
  await newPlan(page, 'relief', 'km');
  await nameField(page).fill('After the earthquake');
  await cell(page, 0, 'name').click();
  await typeRows(page, [
    ...THESIS_RELIEF.depots.map(({ name, x, y }) => [name, `${x}`, `${y}`]),
    ...THESIS_RELIEF.stops.map(({ name, x, y, weight }) => [
      name,
      `${x}`,
      `${y}`,
      `1/${1 / weight}`,
    ]),
  ]);

  // The thesis's truck drives straight at 60 km/h, at any hour, unloads at once and does not return.
  await fill(page, 'Unloading (min)', '');
  await fill(page, 'Detour', '1');
  await goTo(page, 'Vehicles');
  await cell(page, 0, 'speedKmh', 'Vehicles').click();
  await paste(page, '60\t\t\tDepot\tno\t');

  await press(page, 'Plan routes');
  await expect(panelOf(page).result).toContainText('1038.3 against 1182.3');
  await expect(panelOf(page).result).toContainText('Proven best');
  await expectSaved(page);
  if (app.host === 'desktop') expect(await app.workerIds()).not.toEqual([]);

  page = await app.restart();
  await open(page, 'After the earthquake');
  await expect(panelOf(page).result).toContainText('1038.3 against 1182.3');

  const { text } = await extractText(new Uint8Array(await sheetsAsPdf(app)), { mergePages: true });
  // The names on the map come before those in the table of calls.
  expect(text.match(/Village \d/g).slice(-BEST_ORDER.length)).toEqual(BEST_ORDER);
});

test('HiGHS proves the relief case in a worker @packaged', async ({ page }) => {
  const panel = panelOf(page);
  await openSample(page, 'Earthquake relief');
  await expect(panel.result).toContainText('Proven best');
  await chooseMethod(page, { method: 'mip' });
  await panel.press('Plan routes');
  await expect(panel.pane).toContainText('mip in');
  await expect(panel.result).toContainText('1038.3 against 1182.3');
  await expect(panel.result).toContainText('Proven best');
});
