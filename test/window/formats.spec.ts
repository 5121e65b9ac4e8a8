import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '../support/app';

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

  const weight = dialog.getByLabel('Weight', { exact: true });
  await expect(weight).toHaveValue('Ménages');
  await weight.selectOption('Blessés');
  await expect(dialog.getByText('3 · 40 · 1')).toBeVisible();
  await button(dialog, 'Import').click();
  await button(page, 'Plan routes').click();
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('Proven best');

  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'CSV' })).toBeEnabled();
  await app.expectAccessible();
  const { bytes } = await app.saved(() => page.getByRole('menuitem', { name: 'CSV' }).click());
  // By households Ordino would come first; by injured, Sant Julià does.
  expect(Buffer.from(bytes).toString()).toMatch(
    /^truck,1,planned,stop,Sant Julià,Sant Julià,42.4637,1.4913,40,/m,
  );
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
