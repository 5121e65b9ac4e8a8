import { thesisInstance } from '../../src/compare/recipe';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test } from '../support/app';
import { HEALTH_POSTS } from './health-posts';
import { openScenario, panelOf, saveSheets } from './plan-panel';

test('leads with the answer, and says when it is out of date', async ({ app, page }) => {
  const { pane, result, press, showTab } = panelOf(page);
  await openScenario(app, THESIS_RELIEF);
  await press('Plan routes');
  await expect(result).toContainText('12.2 % less loss than nearest-first');
  await expect(result).toContainText('1038.3 against 1182.3');
  await expect(result).toContainText('Ends 13 min later and drives 13.0 km more');
  await expect(result).toContainText('Proven best');
  await expect(pane.locator('.recharts-line-curve')).toHaveCount(2);
  await expect(pane.getByRole('region', { name: 'Vehicles' })).toHaveCount(0);
  await app.expectAccessible();

  await showTab('Arrivals');
  await expect(pane).toContainText('5 villages reached sooner than by nearest-first, and 3 later');
  await expect(pane.getByRole('option').first()).toHaveAccessibleName(
    'Village 6: 09:11, nearest-first 15:39, 6 h 29 min sooner',
  );
  await app.expectAccessible();

  await showTab('Day');
  await press('Add an urgent village');
  await pane.getByLabel('x (km)').fill('10');
  await pane.getByLabel('y (km)').fill('10');
  await press('Add');
  await expect(pane).toContainText('Out of date');
  await expect(result).toContainText('1038.3');
});

test('Stop keeps the best plan so far', async ({ app, page }) => {
  const { pane, result, rows, press, showTab } = panelOf(page);
  await openScenario(app, thesisInstance({ vertices: 400 }));
  await press('Method and time');
  await pane.getByRole('combobox', { name: 'Method' }).click();
  await page.getByRole('option', { name: /\(dp\)/ }).click();
  await expect(pane.getByRole('status')).toContainText(/^dp /);
  await pane.getByRole('combobox', { name: 'Method' }).click();
  await page.getByRole('option', { name: /\(search\)/ }).click();
  await pane.getByLabel('Seconds').fill('3600');
  await press('Plan routes');

  const figuresOf = async (locator, pattern) =>
    ((await locator.textContent()).replaceAll(',', '').match(pattern) ?? []).slice(1).map(Number);
  let best;
  await expect(async () => {
    const [loss, nearest] = await figuresOf(pane, /Best so far ([\d.]+) nearest-first ([\d.]+\d)/);
    expect(loss).toBeLessThan(nearest);
    best = loss;
  }).toPass();
  await press('Stop and keep the best');
  await expect(result).toContainText('less loss than nearest-first');
  expect((await figuresOf(result, /([\d.]+) against/))[0]).toBeLessThanOrEqual(best);
  await expect(result).not.toContainText('Proven best');

  await showTab('Routes');
  await pane.getByRole('listbox').press('End');
  await expect(rows.last()).toHaveAttribute('aria-posinset', '400');
  expect(await rows.count()).toBeLessThan(50);
});

test('plans three trucks with loads and windows, and prints three sheets @desktop-only', async ({
  app,
  page,
}) => {
  const { pane, press, showTab } = panelOf(page);
  const hospital = { id: 'h', name: 'Hospital', lat: -19.7, lon: 34.7, demand: 200, weight: 3 };
  await openScenario(app, { ...HEALTH_POSTS, stops: [...HEALTH_POSTS.stops, hospital] });
  await press('Plan routes');
  await expect(pane).toContainText('1 village not served');
  await expect(pane).toContainText('Too large: it needs 200, and 180 is the most');
  await pane.getByRole('button', { name: /^Split/ }).click();
  await press('Plan routes');
  await expect(pane).toContainText('Revision 2');
  await expect(pane).not.toContainText('not served');

  const vehicles = pane.getByRole('region', { name: 'Vehicles' });
  await expect(vehicles.getByRole('group')).toHaveCount(3);
  await expect(vehicles).toContainText(/2 trips with loads \d+, \d+ of 180/);
  await press('Try other fleet sizes');
  await showTab('Routes');
  await showTab('Summary');
  await expect(pane).toContainText(/One more would lower the loss by [\d.]+ %/);
  await expect(pane.getByRole('table', { name: 'Loss by fleet size' })).toContainText('3 (now)');
  await expect(pane.getByRole('button', { name: 'Try other fleet sizes' })).toBeVisible();
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Route sheets' }).click();
  const pages = await saveSheets(app);
  const trucksOn = (text) => [...new Set(text.match(/truck-\d/g))].join();
  expect([...new Set(pages.map(trucksOn))]).toEqual(['truck-1', 'truck-2', 'truck-3']);
  for (const { name } of HEALTH_POSTS.stops) expect(pages.join()).toContain(name);
});
