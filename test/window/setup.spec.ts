import { expect, test } from '../support/app';
import { cell, newPlan, paste, press, retype } from '../support/editor';
import { openScenario, panelOf } from './plan-panel';

async function fill(page, label, text) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

test('a fleet is set up, a large stop is split, and deadlines keep to the clock', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  await press(page, 'Columns');
  await page.getByRole('checkbox', { name: 'Demand' }).check();
  await page.getByRole('checkbox', { name: 'Due by' }).check();
  await page.keyboard.press('Escape');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\t0\t0\nOrdino\t30\t0\t5\t25\t12:00');

  await page.getByRole('tab', { name: 'Setup' }).click();
  await expect(page.getByLabel('Capacity')).toHaveCount(0);
  await fill(page, 'Speed (km/h)', 'fast');
  await press(page, 'Plan routes');
  await expect(page.getByText('This cannot be planned yet')).toBeVisible();
  await expect(page.getByLabel('Speed (km/h)')).toHaveValue('fast');
  await fill(page, 'Speed (km/h)', '30');
  await fill(page, 'Start time', '7:00');

  await press(page, /^Vehicles and loads/);
  await fill(page, 'How many', '3');
  await fill(page, 'Capacity', '10');
  await expect(page.getByRole('tabpanel', { name: 'Setup' })).toContainText('Ordino needs 25');
  await app.expectAccessible();
  await press(page, 'Split into 3 loads: Ordino');

  await page.getByRole('tab', { name: 'Stops' }).click();
  await expect(cell(page, 3, 'name')).toHaveText('Ordino (3 of 3)');
  await expect(cell(page, 3, 'weight')).toHaveText('1');
  await cell(page, 3, 'weight').click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(cell(page, 3, 'dueBy')).toHaveText('12:00');
  // All three trucks drive 30 km at 30 km/h, with weights 2, 2 and 1.
  await press(page, 'Plan routes');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('300.0');
});

test('links, an order and a curve are set without any position', async ({ app, page }) => {
  await newPlan(page, 'relief');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\nOrdino\nCanillo');
  await cell(page, 1, 'name').click();
  await page.keyboard.press('Shift+ArrowDown');

  await page.getByRole('tab', { name: 'Setup' }).click();
  await press(page, /^Travel times/);
  await page.getByLabel('Travel times come from').selectOption('links');
  await expect(page.getByText('places are arranged by travel time')).toBeVisible();
  for (const [from, to, minutes] of [
    ['Base', 'Bridge', '10'],
    ['Bridge', 'Ordino', '20'],
    ['ordino', 'Canillo', '5'],
  ]) {
    await page.getByRole('combobox', { name: 'From', exact: true }).fill(from);
    await page.getByRole('combobox', { name: 'To', exact: true }).fill(to);
    await fill(page, 'Minutes', minutes);
  }
  await expect(cell(page, 0, 'to', 'Links')).toHaveText('Bridge (junction)');
  await retype(page, 2, 'minutes', '1 h', 'Links');

  await press(page, /^Orders/);
  await press(page, 'Make the selected villages an order');
  await retype(page, 0, 'weight', '400', 'Orders');

  await press(page, /^Loss curve/);
  await page.getByLabel('How loss grows').selectOption('Half-life');
  await page.getByLabel('Half-life (minutes)').fill('0');
  await expect(page.getByRole('alert')).toContainText('Half-life (minutes) must be more than 0');
  await page.getByLabel('Half-life (minutes)').fill('45');
  await expect(page.getByRole('img', { name: /Half-life 45 min/ })).toBeVisible();
  await app.expectAccessible();

  // The order is complete after 90 minutes, two half-lives: three quarters of 400 is lost.
  await press(page, 'Plan routes');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('300.0');
});

test('planning picks the depot, and one stop gets a curve of its own', async ({ app, page }) => {
  const { result } = panelOf(page);
  await openScenario(app, {
    name: 'Two depots',
    depots: [
      { id: 'far', x: 0, y: 0 },
      { id: 'near', x: 100, y: 0 },
    ],
    stops: [
      { id: 'a', x: 110, y: 0 },
      { id: 'b', x: 123, y: 0 },
    ],
    vehicles: [{ id: 'van', depot: 'far' }],
  });
  await cell(page, 2, 'name').click();
  await page.getByRole('tab', { name: 'Setup' }).click();
  await press(page, /^Vehicles and loads/);
  await page.getByLabel('Starts from').selectOption('A choice of depots');
  await press(page, 'Plan routes');
  await expect(result).toContainText('Loss 33.0');

  // The first stop now loses nothing for four hours, which leaves the second's 23 minutes.
  await press(page, /^Loss curve/);
  await press(page, /^Curve for the selected/);
  await page.getByRole('dialog').getByLabel('How loss grows').selectOption('Shelf life');
  await app.expectAccessible();
  await press(page, 'Use this curve');
  await press(page, 'Plan routes');
  await expect(result).toContainText('Loss 23.0');
});
