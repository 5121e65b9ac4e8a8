import { expect, test } from '../support/app';
import { addColumns, cell, newPlan, paste, press, retype, type, typeRows } from '../support/editor';

test(
  'stops are typed, pasted, sorted, copied and deleted @browser',
  { lock: 'clipboard' },
  async ({ app, page }) => {
    await newPlan(page, 'relief', 'km');
    const count = (stops) =>
      page.getByRole('tabpanel', { name: 'Stops' }).getByText(`${stops} stops`);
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
    await expect(count(4)).toBeVisible();
    await press(page, 'Undo');
    await expect(count(2)).toBeVisible();
    await press(page, 'Redo');

    // A sorted row stays where it is while it is edited.
    await page.getByRole('columnheader', { name: 'Urgency' }).click();
    await expect(cell(page, 3, 'name')).toHaveText('=Encamp');
    await retype(page, 1, 'weight', '9');
    await expect(cell(page, 1, 'weight')).toHaveText('9');
    await expect(cell(page, 1, 'name')).toHaveText('Ordino');

    await cell(page, 2, '#').click();
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('ControlOrMeta+c');
    await press(page, 'Delete 2 rows');
    await expect(count(2)).toBeVisible();

    await cell(page, 3, 'name').click();
    await page.keyboard.press('ControlOrMeta+v');
    await expect(cell(page, 4, 'name')).toHaveText('=Encamp');
    await expect(cell(page, 4, 'weight')).toHaveText('2');

    await page.getByRole('textbox', { name: 'Search stops' }).fill('julia');
    await expect(cell(page, 0, 'name')).toHaveText('Sant Julià');
    await expect(page.getByText('4 stops, 1 found')).toBeVisible();
    await app.expectAccessible();
  },
);

test('bad input stays in its cell, is named, and holds up planning', async ({ app, page }) => {
  await newPlan(page, 'relief');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\t42.5\t1.5\nOrdino\t42.55\t1.53\t2\nCanillo\t42.57\t1.6\t1');

  for (const [column, text, cause] of [
    ['weight', '-3', '“Urgency” was not changed. The least is 0.'],
    ['weight', 'many', '“Urgency” was not changed. Type a number.'],
    ['lat', '95', '“Latitude” was not changed. Type a number from -90 to 90.'],
  ]) {
    await retype(page, 2, column, text);
    await expect(cell(page, 2, column)).toHaveText(text);
    await expect(
      page.getByRole('button', { name: `Stop in row 2 (Canillo): ${cause}` }),
    ).toBeVisible();
  }
  await app.expectAccessible();

  await press(page, 'Plan routes');
  await expect(page.getByText('This cannot be planned yet')).toBeVisible();
  await page.getByRole('button', { name: /from -90 to 90/ }).click();
  await expect(cell(page, 2, 'lat')).toBeFocused();
  await type(page, '42°34\'12"N');
  await expect(cell(page, 2, 'lat')).toHaveText('42.5700');
  await press(page, 'Keep old value');
  await expect(cell(page, 2, 'weight')).toHaveText('1');

  await addColumns(page, 'Id');
  await retype(page, 2, 'id', 'v1');
  await expect(
    page.getByRole('button', { name: /row 2 \(Canillo\): “Id” .*“v1” is already used in row 1/ }),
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
  await press(page, 'Urgency from value × spoilage');
  await retype(page, 1, 'quantity', '1200');
  await cell(page, 1, 'quantity').click();
  await page.keyboard.press('Tab');
  await type(page, '10%');
  await expect(cell(page, 1, 'weight')).toHaveText('120 an hour');
  await cell(page, 1, 'weight').dblclick();
  await expect(page.locator('.ag-cell input:focus')).toHaveValue('2');
  await page.keyboard.press('Escape');

  await paste(page, 'Store\tx\ty\tLRUT\nNorth\t1\t2\t3\nSouth\t4\t5\t6');
  await expect(page.getByRole('dialog')).toContainText('North');
});

test('ranges of cells are filled, cleared and chosen for, as in a spreadsheet', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  await addColumns(page, 'Reached by', 'Skip');
  await cell(page, 0, 'name').click();
  await paste(page, 'Base\t0\t0\nA\t1\t5\t4000\nB\t2\t6\t9000\nC\t3\t7\t1000\nD\t4\t8\t2000');
  const expectColumn = async (column, texts) => {
    for (const [i, text] of texts.entries())
      await expect(cell(page, i + 1, column)).toHaveText(text);
  };

  await retype(page, 5, 'name', 'E');
  await expect(cell(page, 5, 'weight')).toHaveText('3,000');

  await cell(page, 1, 'x').dragTo(cell(page, 3, 'y'));
  await page.keyboard.press('ControlOrMeta+d');
  await expectColumn('x', ['1', '1', '1', '4']);
  await expectColumn('y', ['5', '5', '5', '8']);
  await expectColumn('weight', ['4,000', '9,000', '1,000', '2,000']);
  await paste(page, '9');
  await expectColumn('y', ['9', '9', '9', '8']);
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('Delete');
  await expectColumn('x', ['', '', '', '4']);
  await expectColumn('y', ['9', '9', '9', '8']);
  await expect(
    page.getByRole('button', { name: 'Stops', exact: true }),
  ).toHaveAccessibleDescription('4 to fix');

  // The handle at the corner of two cells repeats both.
  await cell(page, 1, 'weight').click();
  await cell(page, 2, 'weight').click({ modifiers: ['Shift'] });
  const cursorOfHandle = () =>
    cell(page, 2, 'weight').evaluate((corner) => getComputedStyle(corner, '::after').cursor);
  await expect.poll(cursorOfHandle).toBe('crosshair');
  const { width, height } = await cell(page, 2, 'weight').boundingBox();
  await cell(page, 2, 'weight').dragTo(cell(page, 4, 'weight'), {
    sourcePosition: { x: width - 4, y: height - 4 },
  });
  await expectColumn('weight', ['4,000', '9,000', '4,000', '9,000', '3,000']);

  await cell(page, 1, 'access').click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('menuitemcheckbox', { name: 'boat' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'helicopter' }).click();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expectColumn('access', ['boat, helicopter', 'boat, helicopter', '']);
  await expect(cell(page, 2, 'access')).toBeFocused();

  await cell(page, 3, 'skip').dblclick();
  await page.getByRole('menuitemradio', { name: 'yes' }).click();
  await expect(page.getByText('5 stops, 1 skipped')).toBeVisible();
});
