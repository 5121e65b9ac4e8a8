import { strFromU8, unzipSync } from 'fflate';
import { extractText, getDocumentProxy } from 'unpdf';
import { TOWNS_EXERCISE } from '../../src/samples/towns';
import { shops } from '../sheets/support';
import { expect, test } from '../support/app';
import { plan } from '../support/plan';
import { click, open, seed, withStore } from './library';

const NAMES = ['قرية النور (2)', 'כפר סבא 5', 'काठमाडौँ', '東山', '<img src=x onerror=alert(1)>'];

// Two long routes with loads and notes, and seven stops that no truck can take.
const SCENARIO = {
  ...TOWNS_EXERCISE,
  stops: TOWNS_EXERCISE.stops.map((stop, i) => ({
    ...stop,
    name: NAMES[i - 4] ?? stop.name,
    notes: NAMES[i - 10],
    demand: i < 4 || i > TOWNS_EXERCISE.stops.length - 4 ? 99 : 1,
  })),
  vehicles: [{ id: 'truck', depot: 'depot', count: 2, capacity: 15, reloadMinutes: 20 }],
};

test('chosen sheets and the summary are previewed and saved @desktop-only', async ({
  app,
  page,
}) => {
  const made = await plan(SCENARIO, { method: 'nn' });
  await seed(app, SCENARIO, made);
  await open(page, SCENARIO.name);
  await page.keyboard.press('ControlOrMeta+p');
  const dialog = page.getByRole('dialog', { name: 'Route sheets' });
  const preview = page.frameLocator('iframe[title=Preview]');
  const savePdf = async () => {
    const { bytes } = await app.saved(() => click(dialog, 'Save as PDF'));
    const pdf = await getDocumentProxy(new Uint8Array(bytes));
    const width = Math.round((await pdf.getPage(1)).view[2]);
    return { width, pages: (await extractText(pdf)).text };
  };

  await expect(preview.getByRole('heading', { level: 1 })).toHaveText([
    /truck-1/,
    /truck-2/,
    'On no route',
  ]);
  for (const name of NAMES)
    await expect(preview.locator('.strong', { hasText: name })).toHaveCount(1);
  await app.expectAccessible();

  await dialog.getByRole('checkbox', { name: 'truck-1' }).uncheck();
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText(['Route sheet: truck-2']);
  const printedAt = () => withStore(app, (s) => s.scenarios.get(SCENARIO.name).shownPlan.printedAt);
  await app.electron.evaluate(({ app }) => {
    const reasons = ['Print job canceled', 'No printers available'];
    app.on('web-contents-created', (_, contents) => {
      contents.print = (_options, done) => done(false, reasons.shift());
    });
  });
  await click(dialog, 'Print');
  await click(dialog, 'Print');
  await expect(page.getByText('Printing failed (No printers available)')).toBeVisible();
  await click(page, 'Dismiss');
  expect(printedAt()).toBeNull();

  const sheets = await savePdf();
  expect(Math.abs(sheets.width - 595)).toBeLessThanOrEqual(1);
  expect(sheets.pages.length).toBeGreaterThan(1);
  expect(
    sheets.pages.map(
      (text) => text.match(/truck-2 · Relief exercise.*Revision 1.*(Page \d+ of \d+)/s)?.[1],
    ),
  ).toEqual(sheets.pages.map((_, i, { length }) => `Page ${i + 1} of ${length}`));
  expect(sheets.pages[1]).toContain('signature');
  await expect.poll(printedAt).not.toBeNull();

  await dialog.getByText('Summary').click();
  await dialog.getByText('Letter').click();
  await expect(preview.locator('main.Letter')).toContainText('This plan');
  const figures = await preview.getByRole('columnheader', { name: 'This plan' }).boundingBox();
  const caption = await preview.getByText('Circles are sized').boundingBox();
  expect(caption.y + caption.height).toBeLessThan(figures.y);
  const summary = await savePdf();
  expect(summary).toMatchObject({
    width: 612,
    pages: [expect.stringMatching(/Not served: .* and 4 more/s)],
  });
});

test(
  'a plan with a crate too many goes to paper and phones once that is allowed @desktop-only',
  { lock: 'clipboard' },
  async ({ app, page }) => {
    const round = shops(6, { count: 2, capacity: { crates: 9 } });
    const broken = [{ rule: 'capacity', vehicle: 'van-1', message: 'One crate too many.' }];
    await seed(app, round, { ...(await plan(round, { method: 'nn' })), broken });
    await open(page, round.name);
    await page.keyboard.press('ControlOrMeta+p');
    const dialog = page.getByRole('dialog', { name: 'Route sheets' });
    const preview = page.frameLocator('iframe[title=Preview]');

    await expect(dialog.getByRole('alert')).toContainText('One crate too many.');
    await expect(dialog.getByRole('button', { name: 'Print' })).toHaveCount(0);
    await app.expectAccessible();
    await click(dialog, 'Allow it and go on');
    await expect(preview.getByText('One crate too many.')).toHaveCount(1);
    await dialog.getByLabel('Language for van-2').selectOption('ar');
    await expect(preview.locator('section[dir=rtl]')).toContainText('van-2');

    await dialog.getByText('Pick list').click();
    await expect(preview.getByRole('row', { name: /^Hake/ })).toContainText('van-1: 6 · van-2: 6');

    await dialog.getByText('Drivers’ phones').click();
    await expect(preview.getByRole('heading', { level: 1 })).toHaveText('Route sheet: van-1');
    await app.expectAccessible();
    await click(dialog, 'Copy the text');
    await expect
      .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
      .toMatch(/One crate too many.*1\. Shop 1 .*destination=42\.51000,1\.52000/s);
    const { bytes } = await app.saved(() => click(dialog, 'Save for all drivers'));
    const files = unzipSync(new Uint8Array(bytes));
    expect(Object.keys(files)).toHaveLength(6);
    expect(strFromU8(files['van-1.html'])).toContain('href="tel:555010"');
    expect(strFromU8(files['van-2.html'])).toContain('dir="rtl"');
    expect(strFromU8(files['van-2.gpx']).match(/<wpt/g)).toHaveLength(3);
  },
);
