import { CUSTOMERS, MONDAY, TOWN, TUESDAY } from '../formats/bakery';
import { expect, test } from '../support/app';
import { goTo, goToCell, press, type } from '../support/editor';
import { preview } from './jobs';
import { click, withStore } from './library';

const file = (name, text) => ({ name, buffer: Buffer.from(text) });

test('customers with addresses, a day’s orders, and the next day’s in five clicks @desktop-only', async ({
  app,
  page,
}) => {
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const result = page.getByRole('region', { name: 'Result' });
  const stored = () => withStore(app, ({ scenarios }) => scenarios.get(scenarios.list()[0].id));

  await test.step('the addresses are looked up, and the one in doubt is placed by a click', async () => {
    await app.choose(file('customers.csv', CUSTOMERS), () => press(page, /^Open a file/));
    await expect(dialog.getByText('load an OpenStreetMap extract')).toBeVisible();
    await app.choose(file('town.osm', TOWN), () => click(dialog, 'Load a map…'));
    await expect(dialog.getByText('4 rows were found at the building')).toBeVisible();
    await dialog.getByRole('combobox', { name: 'Depot' }).fill('45.0, 5.001');
    await page.keyboard.press('Enter');
    await expect(dialog.getByText(/^Adds 4 stops and 1 depot.*Leaves out 1 row/)).toBeVisible();

    await dialog.getByRole('tab', { name: '1 address to check' }).click();
    await expect(dialog.getByRole('list', { name: 'Addresses to check' })).toContainText('Elder');
    await app.expectAccessible();
    await dialog.getByRole('application').click();
    await expect(dialog.getByText(/^Adds 5 stops and 1 depot.*roads of town.osm.$/)).toBeVisible();
    await click(dialog, 'Import');
  });

  await test.step('Monday’s lines are summed, and planned', async () => {
    await preview(app, file('monday.csv', MONDAY));
    await expect(dialog.getByText('6 order lines for 5 stops.')).toBeVisible();
    await expect(dialog.getByRole('table', { name: 'Totals of the orders' })).toContainText(
      /14 crates · 106 kg.*6 crates.*€609/,
    );
    const chilled = dialog.getByRole('textbox', { name: 'Chilled' });
    await chilled.fill('2');
    await chilled.press('Enter');
    await app.expectAccessible();
    await click(dialog, 'Import');

    await goTo(page, 'Vehicles');
    await goToCell(page, 0, 'has', 'Vehicles');
    await type(page, 'chilled');
    await goTo(page, 'Stops');
    await goToCell(page, 3, 'dueBy');
    await type(page, '12:00');
    await press(page, 'Plan routes');
    await expect(result).toContainText(/All 5 \w+ are served/);
    await press(page, 'All scenarios');
  });

  await test.step('Tuesday’s file is printed from the first screen, with no answers', async () => {
    await app.electron.evaluate(({ app }) => {
      app.on(
        'web-contents-created',
        (_, contents) => (contents.print = (_options, done) => done(true, '')),
      );
    });
    await app.choose(file('tuesday.csv', TUESDAY), () => press(page, /^Open a file/));
    await expect(dialog.getByText('3 stops have no order and are skipped.')).toBeVisible();
    await expect(dialog.getByText(/1 customer is not known.*Fir \(C9\)/)).toBeVisible();
    await expect(dialog.getByRole('textbox', { name: 'Chilled' })).toBeHidden();
    await click(dialog, 'Import and plan');
    await expect(result).toContainText(/(All 2|Both) \w+ are served/);
    await press(page, 'Route sheets');
    const sheet = page.frameLocator('iframe[title=Preview]').locator('body');
    await expect(sheet).toContainText(/Pond Road 4.*Hake/s);
    await expect(sheet).not.toContainText('Yoghurt');
    await click(page.getByRole('dialog', { name: 'Route sheets' }), 'Print');
    await expect.poll(() => stored().shownPlan.printedAt).not.toBeNull();
  });

  const { scenario, history } = stored();
  // Cedar keeps Monday's correction, and its goods spoil at the 2 % an hour that was given then.
  expect(scenario.stops[2]).toMatchObject({
    lat: 45.0101,
    lon: 5.004,
    dueBy: 360,
    demand: { crates: 3, kg: 32 },
    quantity: 204,
    rate: 0.02,
  });
  expect(history.map(({ name }) => name)).toEqual([null, expect.stringMatching(/day/)]);
});
