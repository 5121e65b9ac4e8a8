import { expect, test } from '../support/app';
import { cell, newPlan, paste, press, retype, type, typeRows } from '../support/editor';

test('stops are typed, pasted, sorted, changed in bulk and deleted @browser', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  await expect(page.getByText('Casualty rate in unit time')).toBeVisible();
  await cell(page, 0, 'name').click();
  await typeRows(page, [
    ['Base', '166', '117'],
    ['Ordino', '110', '183', '1/4'],
    ['Canillo', '57,5', '151', '50%'],
  ]);
  await expect(cell(page, 1, 'weight')).toHaveText('0.25');
  await expect(cell(page, 2, 'x')).toHaveText('57.5');
  await expect(cell(page, 3, 'name')).toBeFocused();

  await paste(page, 'Sant Julià\t151\t76\t3\r\n=Encamp\t114\t15\t2\r\n');
  await expect(page.getByText(/^4 villages/)).toBeVisible();
  await press(page, 'Undo');
  await expect(page.getByText(/^2 villages/)).toBeVisible();
  await press(page, 'Redo');

  // A sorted row stays where it is while it is edited.
  await page.getByRole('columnheader', { name: 'CRUT' }).click();
  await expect(cell(page, 3, 'name')).toHaveText('=Encamp');
  await retype(page, 1, 'weight', '9');
  await expect(cell(page, 1, 'weight')).toHaveText('9');
  await expect(cell(page, 1, 'name')).toHaveText('Ordino');

  await cell(page, 2, 'name').click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('ControlOrMeta+c');
  await press(page, 'Set a field…');
  await page.getByLabel('New value').fill('7');
  await page.keyboard.press('Enter');
  await expect(cell(page, 2, 'weight')).toHaveText('7');
  await expect(cell(page, 3, 'weight')).toHaveText('7');
  await press(page, 'Delete');
  await expect(page.getByText(/^2 villages/)).toBeVisible();

  await cell(page, 3, 'name').click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(cell(page, 4, 'name')).toHaveText('=Encamp');
  await expect(cell(page, 4, 'weight')).toHaveText('2');

  await page.getByRole('textbox', { name: 'Search villages' }).fill('julia');
  await expect(cell(page, 0, 'name')).toHaveText('Sant Julià');
  await expect(page.getByText('4 villages, 1 found')).toBeVisible();
  await app.expectAccessible();
});

test('bad input stays in its cell, is named, and holds up planning', async ({ app, page }) => {
  await newPlan(page, 'relief');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\t42.5\t1.5\nOrdino\t42.55\t1.53\t2\nCanillo\t42.57\t1.6\t1');

  for (const [column, text, cause] of [
    ['weight', '-3', 'CRUT must be 0 or more'],
    ['weight', 'many', 'CRUT must be a number'],
    ['lat', '95', 'Latitude must be between -90 and 90'],
  ]) {
    await retype(page, 2, column, text);
    await expect(cell(page, 2, column)).toHaveText(text);
    await expect(
      page.getByRole('button', { name: `Village in row 2 (Canillo): ${cause}` }),
    ).toBeVisible();
  }
  await app.expectAccessible();

  await press(page, 'Plan routes');
  await expect(page.getByText('This cannot be planned yet')).toBeVisible();
  await page.getByRole('button', { name: /Latitude must be between/ }).click();
  await expect(cell(page, 2, 'lat')).toBeFocused();
  await type(page, '42°34\'12"N');
  await expect(cell(page, 2, 'lat')).toHaveText('42.5700');
  await press(page, 'Keep old value');
  await expect(cell(page, 2, 'weight')).toHaveText('1');

  await press(page, 'Columns');
  await page.getByRole('checkbox', { name: 'Id' }).check();
  await page.keyboard.press('Escape');
  await retype(page, 2, 'id', 'v1');
  await expect(
    page.getByRole('button', { name: /row 2 \(Canillo\): Id .*"v1" is already used in row 1/ }),
  ).toBeVisible();
  await retype(page, 2, 'id', 'canillo');

  await cell(page, 3, 'name').click();
  await paste(page, 'a\t1\t1\n'.repeat(19_999));
  await expect(
    page.getByText('That would make 20,001 stops, and the limit is 20,000'),
  ).toBeVisible();

  await press(page, 'Plan routes');
  await expect(page.getByRole('region', { name: 'Result' })).toBeVisible();
});

test('weights are worked out from value and spoilage, and a table with headers is previewed', async ({
  page,
}) => {
  await newPlan(page, 'delivery', 'km');
  await press(page, 'Work it out from value × spoilage per hour');
  await retype(page, 1, 'quantity', '1200');
  await cell(page, 1, 'quantity').click();
  await page.keyboard.press('Tab');
  await type(page, '10%');
  await expect(cell(page, 1, 'weight')).toHaveText('2');

  await paste(page, 'Store\tx\ty\tLRUT\nNorth\t1\t2\t3\nSouth\t4\t5\t6');
  await expect(page.getByRole('dialog')).toContainText('North');
});
