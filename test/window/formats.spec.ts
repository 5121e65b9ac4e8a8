import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { geopackage } from '../formats/geopackage';
import { expect, test } from '../support/app';
import { withStore } from './library';

const fixture = (name) => resolve('test/formats/fixtures', name);
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('a messy file is imported, corrected, planned and exported @browser', async ({
  app,
  page,
}) => {
  await app.choose(fixture('messy.csv'), () =>
    page.getByRole('button', { name: 'Open a file' }).click(),
  );
  const dialog = page.getByRole('dialog', { name: 'Import “messy.csv”' });
  await expect(
    dialog.getByRole('row', { name: /Arinsal.*between -90 and 90.*Left out/ }),
  ).toBeVisible();
  await expect(dialog.getByText(/^Adds 3 stops and 1 depot. Leaves out \d+ rows?.$/)).toBeVisible();
  await app.expectAccessible();

  const fieldOf = (column) => dialog.getByRole('combobox', { name: column, exact: true });
  await expect(fieldOf('Ménages')).toHaveValue('weight');
  await fieldOf('Blessés').selectOption('Urgency');
  await expect(fieldOf('Ménages')).toHaveValue('details');
  await button(dialog, 'Import').click();
  await button(page, 'Plan routes').click();
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(
    'All 3 stops are served',
  );

  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'CSV' })).toBeEnabled();
  await app.expectAccessible();
  const { bytes } = await app.saved(() => page.getByRole('menuitem', { name: 'CSV' }).click());
  // By households Ordino would come first; by injured, Sant Julià does.
  expect(
    Buffer.from(bytes)
      .toString()
      .split('\n')
      .find((line) => line.includes('planned')),
  ).toContain('Sant Julià,42.4637,1.4913,40,');
});

test('a dropped scenario opens, and pasted rows update it in one undo step', async ({
  app,
  page,
}) => {
  const savedWeights = async () => {
    await button(page, 'Export').click();
    const { bytes } = await app.saved(() =>
      page.getByRole('menuitem', { name: /^Scenario file/ }).click(),
    );
    return JSON.parse(Buffer.from(bytes).toString()).stops.map(({ weight }) => weight);
  };
  await page.getByRole('button', { name: 'Open a file' }).waitFor();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'valley.soonest'));
      document.body.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    readFileSync(fixture('valley.soonest'), 'utf8'),
  );
  await expect(page.getByRole('textbox', { name: 'Scenario name' })).toHaveValue('Valley');

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'id\tweight\nv1\t1,500\nv2\t7');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  const dialog = page.getByRole('dialog', { name: 'Import “Pasted rows”' });
  await dialog.getByText('Update by id').click();
  await expect(dialog.getByText('could be 1500 or 1.5')).toBeVisible();
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByText('1.5 (decimal comma)').click();
  await expect(dialog.getByText('Updates 2 places by id.')).toBeVisible();
  await button(dialog, 'Import').click();
  expect(await savedWeights()).toEqual([1.5, 7, 0.25]);

  await page.getByRole('button', { name: /^Undo/ }).click();
  expect(await savedWeights()).toEqual([1250.5, 2, 0.25]);
});

test('a legacy code page is decoded, and a click on the map sets the depot', async ({
  app,
  page,
}) => {
  const buffer = Buffer.from(
    'name,lat,lon\n\x8e\xb5\x94\xf6,37.04,136.96\nB,37.14,136.99',
    'latin1',
  );
  await app.choose({ name: 'shelters.csv', buffer }, () =>
    page.getByRole('button', { name: 'Open a file' }).click(),
  );
  const dialog = page.getByRole('dialog', { name: 'Import “shelters.csv”' });
  await expect(dialog.getByText('七尾 · B')).toBeVisible();
  await dialog.getByLabel('The places in the file').click({ position: { x: 120, y: 150 } });
  await expect(dialog.getByText('Adds 2 stops and 1 depot.')).toBeVisible();
});

test('priorities in words get numbers that can be changed, and the next file is read alike', async ({
  app,
  page,
}) => {
  const dialog = page.getByRole('dialog', { name: 'Import “cyclone.csv”' });
  const open = (name) =>
    app.choose(fixture('cyclone.csv'), () => page.getByRole('button', { name }).click());
  await open('Open a file');
  const critical = dialog.getByRole('textbox', { name: 'Critical' });
  await expect(critical).toHaveValue('8');
  await critical.fill('10');
  await critical.press('Enter');
  await expect(dialog.getByText('Adds 17 stops and 1 depot.')).toBeVisible();
  await app.expectAccessible();
  await button(dialog, 'Import').click();
  const stored = () =>
    withStore(app, ({ scenarios }) => scenarios.list().map(({ id }) => scenarios.get(id).scenario));
  await expect
    .poll(() => stored()[0]?.stops[2])
    .toMatchObject({ name: 'Tica', weight: 18_000, demand: { water: 1500 } });

  await open(/^Import$/);
  await expect(dialog.getByText('Read like the last file')).toBeVisible();
  await expect(critical).toBeHidden();
  await button(dialog, 'Show the answers').click();
  await expect(critical).toHaveValue('10');
  await button(dialog, 'Start again').click();
  await expect(critical).toHaveValue('8');
});

test('the formats that bring their own libraries open in the app', async ({ app, page }) => {
  const sheet = utils.aoa_to_sheet([
    ['name', 'lat', 'lon'],
    ['Ordino', 42.5562, 1.5332],
  ]);
  for (const [name, buffer] of Object.entries({
    'sites.xls': write(utils.book_new(sheet), { bookType: 'xls', type: 'buffer' }),
    'sites.gpkg': geopackage([[1.5332, 42.5562, 'Ordino']]),
  })) {
    await app.choose({ name, buffer }, () =>
      page.getByRole('button', { name: 'Open a file' }).click(),
    );
    const dialog = page.getByRole('dialog', { name: `Import “${name}”` });
    await expect(dialog.getByText('Adds 1 stop.')).toBeVisible();
    await button(dialog, 'Cancel').click();
  }
});
