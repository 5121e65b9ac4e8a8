import { thesisInstance } from '../../src/compare/recipe';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test } from '../support/app';
import { cell, chooseMethod, openTab, retype } from '../support/editor';
import { HEALTH_POSTS } from './health-posts';
import { openScenario } from './library';
import { panelOf, timelineOf } from './plan-panel';

const numberIn = (text: string) => Number(text.replace(/[^\d.]/g, ''));

test('leads with the answer, and says when it is out of date', async ({ app, page }) => {
  const { pane, result, press, showTab } = panelOf(page);
  await openScenario(app, THESIS_RELIEF);
  await press('Plan routes');
  await expect(result.getByRole('heading')).toHaveText('All 8 villages are served');
  await expect(result).toContainText('A stop waits 4 h 4 min on average');
  await expect(result).toContainText('12.2 % less loss than nearest-first');
  await expect(result).toContainText('It ends 13 min later and drives 13.0 km more');
  await expect(result).toContainText('Proven best');
  await expect(result.getByText('CRUT')).toBeHidden();
  await press('How it is counted');
  await expect(result.getByText('Casualty index 1038.3 against 1182.3')).toBeVisible();
  await expect(pane.locator('.recharts-line-curve')).toHaveCount(2);
  await expect(pane.getByRole('tab', { name: 'Goods' })).toHaveCount(0);
  await app.expectAccessible();

  await showTab('Arrivals');
  await expect(pane).toContainText('5 stops are reached sooner than by nearest-first, and 3 later');
  await expect(pane.getByRole('option').first()).toHaveAccessibleName(
    'Village 6: 09:11, nearest-first 15:39, 6 h 29 min sooner',
  );
  await app.expectAccessible();

  await openTab(page, 'Stops');
  await retype(page, 1, 'x', '10');
  await expect(pane).toContainText('Out of date');
  await expect(result).toContainText('1038.3');
});

test('Stop keeps the best plan so far', async ({ app, page }) => {
  const { pane, result, rows, press, showTab } = panelOf(page);
  await openScenario(app, thesisInstance({ vertices: 400 }));
  await chooseMethod(page, { method: 'search', seconds: 3600 });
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

test('the timeline takes drags and keys, and shares its selection @browser', async ({
  app,
  page,
}) => {
  const { pane, press } = panelOf(page);
  const { grid, call, row, expectRoute } = timelineOf(page);
  await openScenario(app, {
    name: 'Two arms',
    serviceMinutes: 5,
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops: Object.entries({ Ash: 10, Birch: 20, Cedar: 30, Oak: -10, Pine: -20 }).map(
      ([id, x]) => ({
        id,
        x,
        y: 0,
        demand: 1,
      }),
    ),
    vehicles: [
      { id: 'large', depot: 'depot', capacity: 4 },
      { id: 'small', depot: 'depot', capacity: 2 },
    ],
  });
  await press('Plan routes');
  await expectRoute('large', ['Ash', 'Birch', 'Cedar']);
  await expect(call('Birch')).toHaveAccessibleName(/^2\. Birch · 0?8:25/);

  await call('Cedar').dragTo(call('Ash'), { targetPosition: { x: 0, y: 9 }, steps: 3 });
  await expectRoute('large', ['Ash', 'Cedar', 'Birch']);
  await grid.press('Alt+ArrowRight');
  await expectRoute('large', ['Ash', 'Birch', 'Cedar']);

  // Dropped at the start of the row, it still goes to the best place.
  await call('Pine').dragTo(row('large').getByRole('rowheader'), { steps: 3 });
  await expectRoute('large', ['Ash', 'Birch', 'Cedar', 'Pine']);
  await grid.press('Alt+ArrowDown');
  await expectRoute('small', ['Oak', 'Pine']);

  await grid.press('ArrowUp');
  await expect(grid.getByRole('gridcell', { selected: true })).toHaveAccessibleName(/Birch/);
  await grid.press('Alt+ArrowDown');
  await expect(pane.getByRole('alert')).toContainText('This plan breaks a rule');
  await expect(row('small').getByRole('img', { name: 'Breaks a rule' })).toBeVisible();
  await app.expectAccessible();

  await openTab(page, 'Stops');
  await expect(page.getByRole('row', { selected: true })).toContainText(['Birch']);
  await cell(page, 4, 'name').click();
  await openTab(page, 'Timeline');
  await expect(grid.getByRole('gridcell', { selected: true })).toHaveAccessibleName(/Oak/);
});

test('a cyclone: who gets what on which day, under either rationing', async ({ app, page }) => {
  const { pane, result, press, showTab } = panelOf(page);
  const { grid } = timelineOf(page);
  const legend = page.getByRole('group', { name: 'Legend' });
  await openScenario(app, CYCLONE);
  await chooseMethod(page, { iterations: 100 });
  await press('Plan routes');
  await expect(result).toContainText(/Not served: .*Fandrandava/);
  await expect(result).toContainText(/People wait \d+ h/);
  await expect(pane).toContainText(/Fandrandava\. .*on foot/);
  await expect(pane.getByRole('region', { name: 'Day 1' })).toContainText(
    /Delivers .*litres of water/,
  );
  for (const key of ['By boat', 'By air', 'Way home']) await expect(legend).toContainText(key);
  await app.expectAccessible();

  const calls = grid.getByRole('gridcell', { name: /^\d/ });
  const all = await calls.count();
  const later = await grid.getByRole('gridcell', { name: /^\d.*? · [^·]*\+\d d/ }).count();
  expect(later).toBeGreaterThan(0);
  await legend.getByRole('button', { name: 'Day 1' }).click();
  await expect(calls).toHaveCount(all - later);

  await showTab('Goods');
  await expect(pane).toContainText(/The worst served is \w+, with 0\s% of its need/);
  const stock = await pane
    .getByRole('table', { name: 'Stock' })
    .getByRole('cell')
    .allTextContents();
  expect(numberIn(stock[0]) + numberIn(stock[1])).toBeCloseTo(28_000, -1);
  await press('Compare the two');
  const ways = pane.getByRole('table', { name: 'Two ways to ration' });
  const inFull = ways.getByRole('row', { name: 'all they need' }).getByRole('cell');
  await expect(inFull).toHaveText([/^[1-9]/, '0']);
  await app.expectAccessible();
  await press('Use this');
  await expect(result).toContainText('Stock of “water” is short, so each stop’s need is cut to');
  await expect(ways.getByRole('row').last().getByRole('cell')).toHaveText(['Use this', 'Shown']);
  await expect(pane).not.toContainText('Out of date');
});

test('a dairy: the answer in euros, and a choice from freshest to cheapest', async ({
  app,
  page,
}) => {
  const { pane, result, press, showTab } = panelOf(page);
  await openScenario(app, { ...DAIRY, uncertainty: 0.3 });
  await chooseMethod(page, { iterations: 100 });
  await press('Plan routes');
  await expect(result).toContainText(/€[\d.]+ of goods spoil, and the day costs €\d+\./);

  await expect(pane.getByRole('region', { name: 'How sure is it?' })).toBeVisible();
  await expect(timelineOf(page).call('likely')).toHaveCount(DAIRY.stops.length);

  await showTab('Options');
  await press('Find the choices');
  const choices = pane.getByRole('table', { name: 'Plans to choose from' });
  await expect(choices).toBeVisible();
  await expect(pane.getByRole('button', { name: 'Stop', exact: true })).toBeHidden();
  const figuresOf = (name) =>
    choices.getByRole('row', { name }).getByRole('cell').allTextContents();
  const [fresh, cheap] = [await figuresOf('Freshest'), await figuresOf('Cheapest')];
  expect(numberIn(fresh[0])).toBeLessThanOrEqual(numberIn(cheap[0]));
  expect(numberIn(fresh[1])).toBeGreaterThan(numberIn(cheap[1]));

  // The table has cents where plans would look the same without them, and the answer need not.
  const expectAnswer = (figures) =>
    expect(async () => {
      const [, ...said] = /(€[\d.]+) of goods spoil, and the day costs (€\d+)/.exec(
        await result.textContent(),
      );
      for (const i of [0, 1])
        expect(Math.abs(numberIn(said[i]) - numberIn(figures[i]))).toBeLessThan(0.51);
    }).toPass({ timeout: 30_000 });
  await choices.getByRole('radio', { name: 'Cheapest' }).check();
  await expectAnswer(cheap);
  await pane.locator('.recharts-scatter-symbol').first().click();
  await expectAnswer(fresh);
  await app.expectAccessible();
});

test('names a stop that is too large, and weighs other fleets against the shown plan', async ({
  app,
  page,
}) => {
  const { pane, result, press, showTab } = panelOf(page);
  const hospital = { id: 'h', name: 'Hospital', lat: -19.7, lon: 34.7, demand: 200, weight: 3 };
  await openScenario(app, { ...HEALTH_POSTS, stops: [...HEALTH_POSTS.stops, hospital] });
  await chooseMethod(page, { iterations: 100 });
  await press('Plan routes');
  await expect(result).toContainText('14 of 15 villages are served');
  await expect(result).toContainText('Not served: Hospital.');
  await expect(pane).toContainText(/Hospital\. Too large.*200.*180/);
  await press('Allow several calls at Hospital');
  await press('Plan routes');
  await expect(result).toContainText('All 15 villages are served');
  await expect(pane.getByRole('region', { name: 'Vehicles' })).toContainText(
    /\d+\s%\sfull · 2 trips/,
  );

  // A search would better this plan, so the table must not plan the present fleet again.
  await chooseMethod(page, { method: 'nn' });
  await press('Plan routes');
  await expect(result).toContainText('Here nearest-first does just as well.');
  const [, loss] = (await result.textContent()).match(/Casualty index (\S+) against/);
  await showTab('Options');
  await press('Try other fleet sizes');
  await showTab('Routes');
  await showTab('Options');
  await expect(pane.getByRole('row', { name: '3 (now)' }).getByRole('cell').first()).toHaveText(
    loss,
  );
  await expect(pane.getByRole('button', { name: 'Try other fleet sizes' })).toBeVisible();
  await app.expectAccessible();
});
