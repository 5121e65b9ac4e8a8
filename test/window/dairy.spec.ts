import { expect, test } from '../support/app';
import {
  addColumns,
  cell,
  chooseMethod,
  fill,
  goTo,
  goToCell,
  newPlan,
  openTab,
  paste,
  press,
  typeRows,
} from '../support/editor';
import { callsOf, pagesOf, planAfter, preview, sheetsOf, shownPlan } from './jobs';
import { panelOf } from './plan-panel';

// Made-up shops on a spiral around the dairy. Every third orders only bread, which needs no chilling.
const SHOPS = Array.from({ length: 20 }, (_, i) => ({
  id: `C${101 + i}`,
  name: `Shop ${String.fromCharCode(65 + i)}`,
  lat: (52.05 + 0.004 * (i + 2) * Math.sin(2.4 * i)).toFixed(4),
  lon: (-2.75 + 0.006 * (i + 2) * Math.cos(2.4 * i)).toFixed(4),
  opens: 7 + (i % 2),
  isChilled: i % 3 > 0,
}));

const csv = (name, lines) => ({ name, buffer: Buffer.from(lines.join('\n')) });

const CUSTOMERS = csv('customers.csv', [
  'Customer no,Customer,Street,Latitude,Longitude,Phone,Opening hours',
  ...SHOPS.map(
    ({ id, name, lat, lon, opens }, i) =>
      `${id},${name},Mill Lane ${i + 1},${lat},${lon},555-01${10 + i},0${opens}:00-13:00`,
  ),
]);

const ordersOf = (name, shops) =>
  csv(name, [
    'Customer no,Customer,Product,Temperature,Crates,Kg,Value EUR,Empties',
    ...shops.flatMap((shop) => [
      `${shop.id},${shop.name},Bread,Ambient,6,24,120,5`,
      ...(shop.isChilled ? [`${shop.id},${shop.name},Cheese,Chilled,9,70,900,0`] : []),
    ]),
  ]);

const VANS = [
  ['large', '2', 'van', '35', '120 crates, 1,000 kg', '06:00-14:00'],
  ['small', '', 'van', '35', '70 crates, 600 kg', '06:30-14:00'],
  ['dry', '', 'van', '35', '70 crates, 600 kg', '06:30-14:00'],
];

test('a dairy: orders, vans, a choice of plans, sheets, news, and the next morning @desktop-only', async ({
  app,
  page,
}) => {
  test.slow();
  const { pane, result, showTab } = panelOf(page);
  const importing = (dialog) => dialog.getByRole('button', { name: 'Import', exact: true }).click();

  await test.step('the dairy is typed, and its customers and orders are imported', async () => {
    await newPlan(page, 'delivery');
    await chooseMethod(page, { iterations: 100 });
    await cell(page, 0, 'name').click();
    await typeRows(page, [['Dairy', '52.05', '-2.75']]);
    await fill(page, 'Unloading (min)', '7');
    await importing(await preview(app, CUSTOMERS));
    await expect(cell(page, 1, 'dueBy')).toHaveText('13:00');
    const dialog = await preview(app, ordersOf('monday.csv', SHOPS));
    await expect(dialog).toContainText('33 order lines for 20 stops.');
    await importing(dialog);
  });

  await test.step('the vans are pasted and filled down', async () => {
    await goTo(page, 'Vehicles');
    await addColumns(page, 'Breaks');
    await cell(page, 0, 'id', 'Vehicles').click();
    await paste(page, VANS.map((row) => row.join('\t')).join('\n'));
    await goToCell(page, 0, 'breaks', 'Vehicles');
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('Shift+ArrowDown');
    await paste(page, '20 min, 09:00-10:30\tchilled\t0.35\t18');
    await goToCell(page, 2, 'has', 'Vehicles');
    await page.keyboard.press('Delete');
    await expect(cell(page, 2, 'has', 'Vehicles')).toBeEmpty();
    await app.expectAccessible();
  });

  await test.step('the plan keeps every rule, and answers in euros', async () => {
    const { plan } = await planAfter(app, 'Plan routes');
    const calls = callsOf(plan);
    expect(calls.map(({ id }) => id).sort()).toEqual(SHOPS.map(({ id }) => id));
    for (const { id, vehicle, departure } of calls) {
      const { isChilled, opens } = SHOPS.find((shop) => shop.id === id);
      expect(isChilled && vehicle === 'dry').toBe(false);
      expect(departure - 7).toBeGreaterThanOrEqual(60 * (opens - 6) - 1e-6);
    }
    for (const { stops, cost, km, leavesAt = 0, returnAt } of plan.routes) {
      if (stops.length === 0) continue;
      expect(returnAt).toBeLessThanOrEqual(480);
      expect(cost).toBeCloseTo(0.35 * km + (18 * (returnAt - leavesAt)) / 60);
    }
    await expect(result).toContainText(/€\d+.* of goods spoil, and the day costs €\d+/);
  });

  await test.step('the freshest and the cheapest plan are tried, and a shop is moved to another van', async () => {
    await showTab('Options');
    await press(page, 'Find the choices');
    const choices = pane.getByRole('table', { name: 'Plans to choose from' });
    await expect(choices).toBeVisible({ timeout: 120_000 });
    // The choices change for as long as the search goes on.
    await expect(pane.getByRole('button', { name: 'Stop', exact: true })).toBeHidden({
      timeout: 120_000,
    });
    const pick = async (name) => {
      const choice = choices.getByRole('radio', { name });
      return ((await choice.isChecked()) ? shownPlan(app) : await planAfter(app, choice)).plan;
    };
    const freshest = await pick('Freshest');
    const plan = await pick('Cheapest');
    expect(freshest.loss).toBeLessThan(plan.loss);
    expect(freshest.cost).toBeGreaterThan(plan.cost);

    const from = callsOf(plan).find(({ id }) => id === SHOPS[0].id).vehicle;
    const to = from === 'dry' ? 'small' : 'dry';
    await openTab(page, 'Stops');
    await cell(page, 1, 'name').click();
    await press(page, 'Give the stop to…');
    const moved = await planAfter(app, page.getByRole('menuitem', { name: to }));
    expect(callsOf(moved.plan)).toContainEqual(
      expect.objectContaining({ id: SHOPS[0].id, vehicle: to }),
    );
  });

  await test.step('drivers get sheets and phone pages, and the manager one page', async () => {
    await press(page, 'Route sheets');
    const sheets = (await pagesOf(app, 'Drivers’ sheets')).join();
    for (const { name } of SHOPS) expect(sheets).toContain(name);
    expect(await pagesOf(app, 'Summary')).toEqual([expect.stringContaining('€')]);
    await sheetsOf(page).getByText('Drivers’ phones').click();
    const { bytes } = await app.saved(() => press(page, 'Save the phone page'));
    expect(bytes.toString()).toContain('href="tel:555');
    await sheetsOf(page).getByRole('button', { name: 'Close' }).click();
  });

  await test.step('at 08:10 a shop is shut, and another asks for two more crates', async () => {
    const { plan: before } = shownPlan(app);
    await goTo(page, 'The day');
    await fill(page, 'Time now', '08:10');
    await pane.getByRole('button', { name: 'Report a call…' }).first().click();
    await page.getByText('Failed', { exact: true }).click();
    await press(page, 'Record');
    const last = callsOf(before)
      .toSorted((a, b) => a.arrival - b.arrival)
      .at(-1);
    await press(page, 'Add to an order…');
    const { name } = SHOPS.find(({ id }) => id === last.id);
    await page.getByRole('combobox', { name: 'Who asks for more' }).fill(name);
    await page.getByRole('option', { name }).click();
    await page.getByLabel(/crates/).fill('2');
    await press(page, 'Add');
    const { plan } = await planAfter(app, 'Replan from now');
    const atLast = callsOf(plan).filter(({ id }) => id.startsWith(last.id));
    expect(atLast.reduce((sum, { demand }) => sum + demand.crates, 0)).toBeCloseTo(
      last.demand.crates + 2,
    );
  });

  await test.step('next morning, the new orders are on paper in five clicks', async () => {
    const ordering = SHOPS.slice(0, 14);
    const dialog = await preview(app, ordersOf('tuesday.csv', ordering));
    const { plan } = await planAfter(app, dialog.getByRole('button', { name: 'Import and plan' }));
    expect(
      callsOf(plan)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ordering.map(({ id }) => id));
    await expect(result).toBeVisible();
    await press(page, 'Route sheets');
    const { bytes } = await app.saved(() => press(page, 'Save as PDF'));
    expect(bytes.subarray(0, 4).toString()).toBe('%PDF');
  });
});
