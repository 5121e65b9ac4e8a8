import type { Page } from '@playwright/test';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';
import { expect, test, type App } from '../support/app';
import { chooseMethod, mapAtRest } from '../support/editor';
import { loadedVehicle, planAfter } from './jobs';
import { openScenario } from './library';
import { panelOf } from './plan-panel';

/** Plans a scenario, and goes to the day at a time. */
async function dayOf(app: App, scenario: unknown, time: string) {
  const { page } = app;
  const panel = panelOf(page);
  await openScenario(app, scenario);
  await chooseMethod(page, { iterations: 100 });
  await planAfter(app, 'Plan routes');
  await panel.showTab('Day');
  await panel.pane.getByLabel('Time now').fill(time);
  await page.keyboard.press('Enter');
  return {
    ...panel,
    form: page.getByRole('dialog'),
    changes: panel.pane.getByRole('region', { name: 'What changed for the drivers' }),
  };
}

test('the dairy: a shop is shut, and another phones for two more crates', async ({ app, page }) => {
  const { pane, press, form, changes, showTab, row, result } = await dayOf(app, DAIRY, '08:10');
  await press('Replan from now');
  await expect(pane).toContainText('There is no news, so every route stays as it was.');
  await expect(changes.getByRole('button', { name: /Reprint/ })).toHaveCount(0);

  const van = await loadedVehicle(page, /van/);
  await van.press('Report a call…');
  await form.getByText('Failed').click();
  await form.getByLabel('Note').fill('Shut until nine');
  await form.getByLabel('Not before').fill('09:00');
  await app.expectAccessible();
  await form.getByRole('button', { name: 'Record' }).click();

  await press('Add to an order…');
  await form.getByRole('combobox', { name: 'Who asks for more' }).fill('Hospital');
  await page.getByRole('option', { name: 'Hospital Kitchen' }).click();
  await form.getByLabel('crates').fill('2');
  await form.getByRole('button', { name: 'Add' }).click();
  await press('Replan from now');
  // The two crates are at the dairy, and no van on the road has them.
  await expect(pane).toContainText('Not served: Hospital Kitchen (extra).');
  await press('Let vehicles reload in 15 min');
  await expect(changes).toContainText('Adds Hospital Kitchen (extra).');
  await expect(changes).not.toContainText('Drops');
  await app.expectAccessible();

  await showTab('Routes');
  await expect(result).toContainText('All 25 stores are served');
  await pane.getByRole('listbox').focus();
  const routes = (await listedRows(page)).join('\n');
  expect(routes).toMatch(
    new RegExp(`${van.heading} · Shut until nine.*\\n((?!van).*\\n)*\\d+${van.heading}`),
  );
  expect(routes).toMatch(/Reload at Dairy.*\n((?!van).*\n)*\d+Hospital Kitchen \(extra\)/);
  await expect(row('On no route')).toHaveCount(0);
});

/** The list draws only the rows in sight, so this walks it by keyboard. */
async function listedRows(page: Page): Promise<string[]> {
  const selected = page
    .getByRole('listbox', { name: 'Routes' })
    .getByRole('option', { selected: true });
  await page.keyboard.press('Home');
  const count = Number(await selected.getAttribute('aria-setsize'));
  const rows: string[] = [];
  for (let place = 1; place <= count; place++) {
    await expect(selected).toHaveAttribute('aria-posinset', String(place));
    rows.push(await selected.textContent());
    await page.keyboard.press('ArrowDown');
  }
  return rows;
}

test('the cyclone: a breakdown, half a delivery and a new camp, then the next morning', async ({
  app,
  page,
}) => {
  const { pane, press, form, changes, showTab } = await dayOf(app, CYCLONE, '06:30');
  const broken = await loadedVehicle(page, /^truck/);
  await broken.press('Withdraw');
  await expect(broken.card).toContainText(/Stranded on board: \d.*water/);

  const truck = await loadedVehicle(page, /^truck/);
  await truck.press('Late or early…');
  await form.getByLabel('Minutes behind the plan').fill('40');
  await form.getByRole('button', { name: 'Record' }).click();
  await expect(truck.card).toContainText('40 min behind the plan.');
  await truck.press('Late or early…');
  await form.getByRole('button', { name: 'Show it on the map' }).click();
  await (await mapAtRest(page)).click();
  await expect(truck.card).not.toContainText('40 min behind the plan.');
  await page.getByRole('button', { name: 'Undo' }).click();

  await truck.press('Report a call…');
  await form.getByText('Done in part').click();
  await form.getByLabel('Try again').selectOption('Tomorrow');
  await form.getByRole('button', { name: 'Record' }).click();
  await expect(truck.card).toContainText(new RegExp(`At ${truck.heading} since .*On board: \\d`));

  await press('Add an urgent stop');
  const camp = {
    Name: 'New camp',
    Latitude: -22.2,
    Longitude: 47.9,
    People: 6000,
    'water (litres)': 900,
  };
  for (const [label, value] of Object.entries(camp))
    await pane.getByRole('textbox', { name: label, exact: true }).fill(String(value));
  await press('Add');
  await press('Replan from now');

  const choice = pane.getByRole('region', { name: 'How much to change' });
  await expect(choice.getByRole('row', { name: /Routes that change/ })).toBeVisible();
  for (const name of ['Least change', 'Best plan']) {
    await choice.getByRole('radio', { name }).check();
    await expect(changes).toContainText(
      new RegExp(`${broken.id}: Drops .* It makes no more calls`),
    );
  }
  await expect(changes).toContainText(/Adds [^.]*New camp/);
  await app.expectAccessible();

  await press('Planned and actual…');
  await expect(form.getByRole('row', { name: truck.heading })).toContainText(
    /\+40\smin.*Done in part/,
  );
  await app.expectAccessible();
  await form.getByRole('button', { name: 'Close' }).click();

  await press('Start the next day');
  await expect(pane.getByLabel('Time now')).toHaveValue('06:00 +1 d');
  await expect(broken.card).toContainText('Stranded on board');
  const [, bed] = /At (.*?) since/.exec(await truck.card.textContent());
  expect(['Manakara warehouse', 'Farafangana', 'Ifanadiana', 'Mananjary']).toContain(bed);
  await showTab('Routes');
  await pane.getByRole('listbox').focus();
  expect((await listedRows(page)).join('\n')).toMatch(/New camp.*\d\d:\d\d/);
});
