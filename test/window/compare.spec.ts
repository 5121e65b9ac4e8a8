import { expect, test } from '../support/app';
import { fromMenu } from '../support/editor';
import { openSample } from './library';

async function openCompare(page) {
  await openSample(page, 'Earthquake relief');
  await fromMenu(page, 'Compare methods');
  return page.getByRole('dialog', { name: 'Compare methods' });
}

const cellsOf = (screen, method) =>
  screen
    .getByRole('row')
    .filter({ hasText: `(${method})` })
    .getByRole('cell');

test('compares methods, shows any run, exports, and keeps the results', async ({ app, page }) => {
  let screen = await openCompare(page);
  await screen.getByLabel('Runs', { exact: true }).fill('3');
  await screen.getByLabel('Iterations', { exact: true }).fill('10');
  await screen.getByRole('button', { name: 'Settings of ga' }).click();
  await screen.getByLabel('Members of the population').fill('40');
  await screen.getByRole('button', { name: 'Compare', exact: true }).click();

  await expect(screen.getByRole('status')).toContainText(/The proven optimum is 1,?038\.3\./);
  const loss = /^1,?182\.3$/;
  const nearest = ['3', loss, loss, loss, '0', /s$/, '0', /^13\.87/];
  await expect(cellsOf(screen, 'nn')).toHaveText(nearest);
  await expect(cellsOf(screen, 'p-system').nth(6)).toHaveText('3');
  await expect(screen.locator('.recharts-line')).toHaveCount(8);
  await expect(screen.locator('.recharts-scatter circle')).toHaveCount(24);
  await expect(screen.locator('.chart-labels text').nth(3)).toBeVisible();
  const labels = await screen
    .locator('.chart-labels text')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  const collide = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 11;
  expect(labels.filter((a) => labels.some((b) => collide(a, b)))).toEqual([]);

  await screen.getByRole('button', { name: 'Tabu search (tabu)' }).click();
  await screen.getByLabel('Run on the map').selectOption('3');
  await expect(screen.getByLabel('The route of tabu with seed 3')).toBeVisible();
  await expect(screen.getByRole('status')).toContainText('Settings changed: ga population 40.');
  await app.expectAccessible();
  await screen.getByRole('button', { name: 'Enlarge the map' }).click();
  await expect(screen.getByLabel('The route of tabu with seed 3')).toBeInViewport({ ratio: 0.9 });

  await screen.getByRole('button', { name: 'Export CSV' }).click();
  const csv = await app.saved(() => page.getByRole('menuitem', { name: /each method/ }).click());
  expect(csv.bytes.toString()).toMatch(/,nn,3,1182\.33.*\r?\n.*,ga,3,.*population=40 /);

  page = await app.restart();
  screen = await openCompare(page);
  await screen.getByPlaceholder('Open a stored comparison').click();
  await page.getByRole('option', { name: /^Earthquake relief/ }).click();
  await expect(cellsOf(screen, 'nn')).toHaveText(nearest);
  await screen.getByRole('button', { name: 'Delete this comparison' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(screen.getByPlaceholder('Open a stored comparison')).toBeHidden();
});

test('says which methods refuse, and keeps finished runs on a stop', async ({ page }) => {
  const screen = await openCompare(page);
  const compare = screen.getByRole('button', { name: 'Compare', exact: true });
  await screen.getByLabel('A random one').check();
  await screen.getByLabel('Stops and depot').fill('600');
  await compare.click();
  await expect(screen.getByRole('alert')).toContainText('vnd cannot plan more than 500 stops');

  await screen.getByLabel('Stops and depot').fill('40');
  await screen.getByLabel('Iterations', { exact: true }).fill('1000000000');
  await compare.click();
  await expect(screen.getByText('Genetic algorithm: run 1 of 10')).toBeVisible();
  await screen.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(screen.getByRole('status')).toContainText(/No optimum is proven.*Stopped early/);
  await expect(screen.getByRole('row')).toHaveCount(2);
  await expect(cellsOf(screen, 'nn').nth(6)).toHaveText('–');
});
