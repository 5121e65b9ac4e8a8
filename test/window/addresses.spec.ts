import { TWO_TOWNS } from '../addresses/two-towns';
import { osmXml } from '../roads/sketch';
import { expect, test } from '../support/app';
import { cell, newPlan, openTab, press } from '../support/editor';

const EXTRACT = { name: 'towns.osm', buffer: Buffer.from(osmXml(TWO_TOWNS)) };

test('a stop is added by typing its address, or the name of any town', async ({ app, page }) => {
  await newPlan(page, 'delivery');
  await openTab(page, 'Roads');
  await app.choose(EXTRACT, () => press(page, 'Load an extract…'));
  await expect(page.getByRole('radio', { name: 'towns.osm' })).toBeChecked();

  const box = page.getByLabel('Add a stop by address or name');
  await box.fill('12 av. prnicep');
  await expect(page.getByRole('option').first()).toHaveText(
    /Avinguda del Príncep 12, Norton.*At the building/,
  );
  await app.expectAccessible();
  await box.press('Enter');
  await expect(cell(page, 1, 'name')).toHaveText('Avinguda del Príncep 12');

  await box.fill('Mbandaka');
  await page.getByRole('option', { name: /^Mbandaka, Congo/ }).click();
  await expect(cell(page, 2, 'name')).toHaveText('Mbandaka');
});
