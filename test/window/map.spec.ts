import { expect, test } from '../support/app';
import { cell, mapOf, newPlan, paste, press, retype } from '../support/editor';

const MARKUP = '<img src=x onerror=document.title=1>';

test('places are added, dragged, selected and deleted on the map @browser', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  const box = await mapOf(page).boundingBox();
  const at = (x, y): [number, number] => [box.x + x, box.y + y];
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  };
  const xOf = async (row) => Number(await cell(page, row, 'x').textContent());

  await press(page, 'Add depot');
  await page.mouse.click(...at(100, 300));
  await press(page, 'Add villages');
  for (const x of [200, 300, 400]) await page.mouse.click(...at(x, 400));
  await page.keyboard.press('Escape');
  await expect(cell(page, 3, 'name')).toHaveText('Village 3');
  const [first, second] = [await xOf(1), await xOf(2)];
  expect(second).toBeGreaterThan(first);

  await drag(at(200, 400), at(300, 500));
  await expect.poll(() => xOf(1)).toBe(second);
  await press(page, 'Undo');
  await expect.poll(() => xOf(1)).toBe(first);

  await retype(page, 1, 'name', MARKUP);
  await page.mouse.move(...at(200, 400));
  await expect(page.getByRole('tooltip').filter({ hasText: 'CRUT 1' })).toContainText(MARKUP);
  await expect(cell(page, 1, 'name')).toHaveText(MARKUP);

  await press(page, 'Plan routes');
  await expect(page.getByRole('checkbox', { name: 'Nearest-first' })).toBeChecked();
  await page.mouse.click(...at(200, 400));
  await expect(page.getByRole('tooltip').filter({ hasText: MARKUP })).toContainText(
    'Stop 1 of truck',
  );
  await expect(page.getByRole('row', { selected: true })).toContainText([MARKUP]);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await app.expectAccessible();

  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await drag(at(250, 350), at(450, 450));
  await page.keyboard.up('Shift');
  await expect(page.getByText('3 villages, 2 selected')).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(page.getByText('1 village', { exact: true })).toBeVisible();
  await expect(page.getByText('These routes are from before your last change.')).toBeVisible();
});

test('the globe needs no network, and stops either side of 180° are neighbours', async ({
  page,
}) => {
  const fetched = [];
  await page.route('https://**', (route) => {
    fetched.push(route.request().url());
    return route.abort();
  });
  await newPlan(page, 'relief');
  await expect(mapOf(page)).toContainText('Natural Earth');
  await expect(page.getByRole('switch', { name: 'Online map' })).not.toBeChecked();

  await cell(page, 0, 'name').click();
  await paste(page, 'West\t-16.8\t179.5\nMiddle\t-16.8\t-180\t1\nEast\t-16.8\t-179.5\t1');
  await expect(cell(page, 2, 'name')).toHaveText('East');
  await mapOf(page).hover();
  await expect(page.getByRole('tooltip')).toContainText('Middle');
  await expect(page.locator('.leaflet-control-scale')).toHaveText(/^[123]0 km$/);

  // The keyboard adds a stop in the middle of the map, and its longitude is a real one.
  await press(page, 'Add villages');
  await page.keyboard.press('Enter');
  await expect(cell(page, 3, 'lon')).toHaveText(/^-?(180\.0|179\.9)/);
  expect(fetched).toEqual([]);
});
