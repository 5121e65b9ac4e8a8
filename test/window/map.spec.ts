import { expect, test } from '../support/app';
import { cell, mapAtRest, mapOf, newPlan, openTab, paste, press, retype } from '../support/editor';
import { openScenario } from './library';
import { panelOf, timelineOf } from './plan-panel';

const MARKUP = '<img src=x onerror=document.title=1>';

/** Pixels count from the corner of the map, as it was at `height`. A map that grows keeps its middle. */
async function handOn(page, height?: number) {
  const box = await (await mapAtRest(page)).boundingBox();
  const top = box.y + (box.height - (height ?? box.height)) / 2;
  return {
    height: box.height,
    at: (x, y): [number, number] => [box.x + x, top + y],
    async drag(from, ...through) {
      await page.mouse.move(...from);
      await page.mouse.down();
      for (const point of through) await page.mouse.move(...point, { steps: 3 });
      await page.mouse.up();
    },
  };
}

async function middleOf(locator): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('places are added, dragged, selected and deleted on the map @browser', async ({
  app,
  page,
}) => {
  await newPlan(page, 'relief', 'km');
  const { at, drag } = await handOn(page);
  const xOf = async (row) => Number(await cell(page, row, 'x').textContent());

  await press(page, 'Add depot');
  await page.mouse.click(...at(200, 150));
  await press(page, 'Add stops');
  for (const x of [300, 400, 500]) await page.mouse.click(...at(x, 250));
  await page.keyboard.press('Escape');
  await expect(cell(page, 3, 'name')).toHaveText('Stop 3');
  const [first, second] = [await xOf(1), await xOf(2)];
  expect(second).toBeGreaterThan(first);

  await drag(at(300, 250), at(400, 320));
  await expect.poll(() => xOf(1)).toBe(second);
  await press(page, 'Undo');
  await expect.poll(() => xOf(1)).toBe(first);

  await retype(page, 1, 'name', MARKUP);
  await page.mouse.move(...at(300, 250));
  await expect(page.getByRole('tooltip').filter({ hasText: 'Urgency 1' })).toContainText(MARKUP);
  await expect(cell(page, 1, 'name')).toHaveText(MARKUP);

  await press(page, 'Plan routes');
  await expect(page.getByRole('checkbox', { name: 'Nearest-first' })).toBeChecked();
  await openTab(page, 'Stops');
  await mapAtRest(page);
  await page.mouse.click(...at(300, 250));
  await expect(page.getByRole('tooltip').filter({ hasText: MARKUP })).toContainText(
    'Call 1 of truck',
  );
  await expect(page.getByRole('row', { selected: true })).toContainText([MARKUP]);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await app.expectAccessible();

  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await drag(at(350, 200), at(550, 300));
  await page.keyboard.up('Shift');
  await expect(page.getByRole('button', { name: 'Delete 2 rows' })).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(cell(page, 2, 'name')).not.toHaveText(/Stop/);
  await expect(page.getByText('These routes are from before your last change.')).toBeVisible();
});

test('with a plan, stops are dragged to another vehicle, and moved only on purpose', async ({
  app,
  page,
}) => {
  const { pane, result } = panelOf(page);
  const { call, expectRoute, row } = timelineOf(page);
  const legend = page.getByRole('group', { name: 'Legend' });
  await openScenario(app, {
    name: 'East and west',
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops: [
      { id: 'W', x: -100, y: 0, pin: { vehicle: 'west' } },
      { id: 'E', x: 100, y: 0, pin: { vehicle: 'east' } },
    ],
    vehicles: ['west', 'east'].map((id) => ({ id, depot: 'depot' })),
  });
  const first = await handOn(page);
  await press(page, 'Add stops');
  for (const x of [440, 360, 640]) await page.mouse.click(...first.at(x, 200));
  await page.keyboard.press('Escape');
  await press(page, 'Plan routes');
  await expectRoute('west', ['Stop 1', 'Stop 2', 'W']);
  await expectRoute('east', ['Stop 3', 'E']);
  const { at, drag } = await handOn(page, first.height);
  const [a, c] = [at(440, 200), at(640, 200)];
  const expectUndone = async () => {
    await press(page, 'Undo');
    await expectRoute('west', ['Stop 1', 'Stop 2', 'W']);
  };

  // Onto a stop of the other route, its name in the legend, and its row in the timeline.
  const targets = [c, await middleOf(legend.getByRole('button', { name: 'east' }))];
  for (const target of [...targets, await middleOf(row('east'))]) {
    await drag(a, target);
    await expectRoute('west', ['Stop 2', 'W']);
    await expect(call('Stop 1')).toHaveAttribute('aria-selected', 'true');
    await expect(pane).not.toContainText('Out of date');
    await expectUndone();
  }

  await drag(a, at(440, 330));
  await expect(page.getByText('Nothing was changed.')).toBeVisible();

  await press(page, 'Lasso');
  await drag(at(330, 170), at(470, 170), at(470, 222), at(330, 222));
  await press(page, 'Give 2 stops to…');
  await page.getByRole('menuitem', { name: 'east' }).click();
  await expectRoute('west', ['W']);
  await expect(result).toContainText('All 5 stops are served');
  await expectUndone();

  // A click on a route shows it alone, everywhere.
  await page.mouse.click(...at(400, 200));
  await expect(legend.getByRole('button', { pressed: true })).toHaveText('west');
  await expect(row('west').getByRole('rowheader')).toHaveAttribute('aria-selected', 'true');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(legend.getByRole('button', { pressed: true })).toHaveCount(0);

  await press(page, 'Move');
  await drag(a, at(440, 330));
  await expect(pane).toContainText('Out of date');
  await expectRoute('west', ['Stop 1', 'Stop 2', 'W']);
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
  // The middle of the places, which leave room for the legend and the toolbar.
  const { width, height } = await (await mapAtRest(page)).boundingBox();
  await mapOf(page).hover({ position: { x: (width + 200 - 64) / 2, y: (height + 74 - 30) / 2 } });
  await expect(page.getByRole('tooltip')).toContainText('Middle');
  await expect(page.locator('.leaflet-control-scale')).toHaveText(/^[123]0 km$/);

  // The keyboard adds a stop in the middle of the map, and its longitude is a real one.
  await press(page, 'Add stops');
  await page.keyboard.press('Enter');
  await expect(cell(page, 3, 'lon')).toHaveText(/^-?(180\.0|179\.\d)/);
  expect(fetched).toEqual([]);
});
