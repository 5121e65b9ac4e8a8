import { resolve } from 'node:path';
import { sumOf } from '../../src/model/lists';
import { expect, test } from '../support/app';
import {
  addColumns,
  cell,
  chooseMethod,
  fill,
  goTo,
  goToCell,
  newPlan,
  paste,
  press,
  retype,
  type,
} from '../support/editor';
import { callsOf, loadedVehicle, pagesOf, planAfter, preview, sheetsOf } from './jobs';
import { panelOf } from './plan-panel';

const FLEET = [
  ['truck', '3', 'truck', '35', '8,000 kg, 20 m³', '06:00-17:00'],
  ['jeep', '', '4x4', '45', '1,500 kg, 5 m³', '06:00-17:00'],
  ['boat', '', 'boat', '20', '2,500 kg, 8 m³', '06:00-17:00'],
  ['helicopter', '', 'helicopter', '180', '1,000 kg, 4 m³', '06:00-17:00'],
];
const SAFE_AT_NIGHT = ['Chimoio', 'Muxungue', 'Inhaminga', 'Caia'];
const [DAY, WORKING_DAY] = [1440, 660];

test('after a cyclone: needs, a mixed fleet, five days, short stock, and a bad first day @desktop-only', async ({
  app,
  page,
}) => {
  test.slow();
  const { pane, result, showTab } = panelOf(page);

  await test.step('the needs come from a spreadsheet', async () => {
    await newPlan(page, 'relief');
    await chooseMethod(page, { iterations: 100 });
    const dialog = await preview(app, resolve('test/formats/fixtures/cyclone.csv'));
    await expect(dialog).toContainText('Adds 17 stops and 1 depot.');
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(cell(page, 4, 'demand:water')).toHaveText('14,000');
  });

  await test.step('the fleet, its hours and its nights are typed', async () => {
    await fill(page, 'Unloading (min)', '45');
    await fill(page, 'Days', '5');
    for (const name of SAFE_AT_NIGHT) {
      await page.getByRole('textbox', { name: 'Search stops' }).fill(name);
      await expect(cell(page, 0, 'name')).toHaveText(name);
      await goToCell(page, 0, 'overnight');
      await type(page, 'yes');
    }
    await press(page, 'Clear the search');

    await goTo(page, 'Vehicles');
    await cell(page, 0, 'id', 'Vehicles').click();
    await paste(page, FLEET.map((row) => row.join('\t')).join('\n'));
    await addColumns(page, 'Range (km)');
    await goToCell(page, 3, 'rangeKm', 'Vehicles');
    await type(page, '400');
    await expect(page.getByRole('tabpanel', { name: 'Vehicles' })).toContainText(
      /Nhamatanda.* need more than/,
    );
    await press(page, 'Allow several calls');

    await press(page, /^Goods and stock/);
    await retype(page, 0, 'stock:water', '35000 kg', 'Stock');
    await expect(pane).toContainText('There is 35,000 for a need of 43,300.');
    await app.expectAccessible();
  });

  await test.step('the plan keeps every rule, and names who is left out', async () => {
    const { plan } = await planAfter(app, 'Plan routes');
    const calls = callsOf(plan);
    const vehiclesAt = (id) => [
      ...new Set(calls.filter((call) => call.id === id).map(({ vehicle }) => vehicle)),
    ];
    expect(['Buzi', 'Guara Guara', 'Espungabera'].map(vehiclesAt)).toEqual([
      ['boat'],
      ['helicopter'],
      [],
    ]);
    expect(sumOf(calls.map(({ demand }) => demand.water))).toBeLessThanOrEqual(35_000.001);
    for (const { arrival, departure } of calls) {
      expect(departure - DAY * Math.floor(arrival / DAY)).toBeLessThanOrEqual(WORKING_DAY + 1e-6);
    }
    await expect(result).toContainText('Not served:');
    for (const more of await pane.getByRole('button', { name: /^List more/ }).all())
      await more.click();
    await expect(pane).toContainText(/Espungabera.*on foot/);
  });

  await test.step('equal shares are compared, chosen and printed', async () => {
    await showTab('Goods');
    await press(page, 'Compare the two');
    const { plan } = await planAfter(app, 'Use this');
    expect(plan.rationed.water).toBeGreaterThanOrEqual(35_000 / 43_300 - 1e-6);
    expect(plan.rationed.water).toBeLessThan(0.85);

    await press(page, 'Route sheets');
    await sheetsOf(page).getByLabel('Language for boat').selectOption('fr');
    await expect(
      page.frameLocator('iframe[title=Preview]').locator('[lang=fr]').first(),
    ).toContainText('Buzi');
    expect((await pagesOf(app, 'Drivers’ sheets')).join()).toContain('555-0105');
    expect((await pagesOf(app, 'Pick list')).join()).toContain('shelter kits');
    await sheetsOf(page).getByRole('button', { name: 'Close' }).click();
  });

  await test.step('a truck breaks down, a village takes half, and a camp is reported', async () => {
    await goTo(page, 'The day');
    await fill(page, 'Time now', '07:00');
    const broken = await loadedVehicle(page, /^truck/);
    await broken.press('Withdraw');
    await expect(broken.card).toContainText('Stranded on board');

    await pane
      .getByRole('group', { name: 'helicopter' })
      .getByRole('button', { name: 'Report a call…' })
      .click();
    await page.getByText('Done in part').click();
    await page.getByLabel('Percent taken').fill('50');
    await press(page, 'Record');

    await press(page, 'Add an urgent stop');
    for (const [label, text] of Object.entries({
      Name: 'New camp',
      Latitude: '-19.5',
      Longitude: '34.6',
      People: '3000',
    })) {
      await pane.getByLabel(label, { exact: true }).fill(text);
    }
    await press(page, 'Add');
    const { scenario, plan } = await planAfter(app, 'Replan from now');
    const calls = callsOf(plan);
    expect(calls.filter(({ vehicle, done }) => vehicle === broken.id && !done)).toEqual([]);
    expect(calls.map(({ id }) => id)).toContain(scenario.stops.at(-1).id);
  });

  await test.step('the next morning goes on from there', async () => {
    const { scenario, plan } = await planAfter(app, 'Start the next day');
    expect(scenario.progress.now).toBe(DAY);
    const ahead = callsOf(plan).filter(({ done }) => !done);
    expect(ahead.length).toBeGreaterThan(0);
    for (const { arrival } of ahead) expect(arrival).toBeGreaterThanOrEqual(DAY);
  });
});
