import { expect, test } from '../support/app';
import {
  addColumns,
  cell,
  fill,
  goTo,
  newPlan,
  paste,
  press,
  retype,
  type,
} from '../support/editor';
import { openScenario } from './library';
import { panelOf } from './plan-panel';

test('a fleet is set up, a large stop gets several calls, and times keep to the clock', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  await addColumns(page, 'Demand', 'Due by');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\t0\t0\nOrdino\t30\t0\t5\t25\t12:00');
  await fill(page, 'Detour', '1');

  await goTo(page, 'Vehicles');
  const vehicle = (column) => cell(page, 0, column, 'Vehicles');
  await expect(vehicle('returns')).toHaveText('where it started');
  await retype(page, 0, 'speedKmh', 'fast', 'Vehicles');
  await goTo(page, 'Stops');
  await press(page, 'Plan routes');
  await expect(page.getByText('This cannot be planned yet')).toBeVisible();
  await press(page, 'Show');
  await expect(vehicle('speedKmh')).toHaveText('fast');
  await expect(vehicle('speedKmh')).toBeFocused();
  await type(page, '30');

  await retype(page, 0, 'hours', '5-14', 'Vehicles');
  await expect(page.getByLabel('Start time')).toHaveValue('05:00');
  await fill(page, 'Start time', '7:00');
  await expect(vehicle('hours')).toHaveText('07:00–14:00');

  await press(page, /^Uncertain travel times/);
  await fill(page, 'Travel times vary by', '30');
  await expect(page.getByLabel('Travel times vary by')).toHaveValue('30 %');
  await expect(page.getByLabel('Chance to be on time')).toBeVisible();

  await retype(page, 0, 'count', '3', 'Vehicles');
  await retype(page, 0, 'capacity', '10', 'Vehicles');
  await expect(page.getByRole('tabpanel', { name: 'Vehicles' })).toContainText(
    'Ordino needs more than',
  );
  await app.expectAccessible();
  await press(page, 'Allow several calls');

  await goTo(page, 'Stops');
  await expect(cell(page, 1, 'splittable')).toHaveText('yes');
  await expect(cell(page, 1, 'dueBy')).toHaveText('12:00');
  // All three trucks drive 30 km at 30 km/h, and between them bring all of an urgency of 5.
  await press(page, 'Plan routes');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('300.0');
});

test('links, an order and a curve are set without any position', async ({ app, page }) => {
  await newPlan(page, 'relief');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\nOrdino\nCanillo');
  await cell(page, 1, 'name').click();
  await page.keyboard.press('Shift+ArrowDown');

  await fill(page, 'Unloading (min)', '0');
  await press(page, /^Travel times/);
  await page.getByLabel('Travel times come from').selectOption('links');
  await expect(page.getByText('stops are arranged by travel time')).toBeVisible();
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
  await press(page, 'Make the selected stops an order');
  await retype(page, 0, 'weight', '400', 'Orders');

  await press(page, /^Loss curve/);
  await page.getByLabel('How loss grows').selectOption('Half-life');
  await page.getByLabel('Half-life (minutes)').fill('0');
  await expect(page.getByRole('alert')).toContainText('It must be more than 0.');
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
  await goTo(page, 'Vehicles');
  await cell(page, 0, 'depot', 'Vehicles').dblclick();
  await page.getByRole('menuitemradio', { name: 'any depot' }).click();
  await press(page, 'Plan routes');
  await expect(result).toContainText('Loss 33.0');

  // The first stop now loses nothing for four hours, which leaves the second's 23 minutes.
  await goTo(page, 'Stops');
  await press(page, /^Loss curve/);
  await press(page, /^Curve for the selected/);
  await page.getByRole('dialog').getByLabel('How loss grows').selectOption('Shelf life');
  await app.expectAccessible();
  await press(page, 'Use this curve');
  await press(page, 'Plan routes');
  await expect(result).toContainText('Loss 23.0');
});
