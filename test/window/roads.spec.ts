import { expect, test } from '../support/app';
import { mbtiles } from '../maps/tile-files';
import { startOsrm } from '../roads/osrm-server';
import { osmXml, position, VALLEY } from '../roads/sketch';

const EXTRACT = { name: 'valley.osm', buffer: Buffer.from(osmXml(VALLEY)) };

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const map = (page) => page.getByRole('application', { name: 'Map' });

async function openRoads(page) {
  await page.getByRole('button', { name: 'New relief plan' }).click();
  await page.getByRole('tab', { name: 'Roads' }).click();
}

async function loadValley(app, page) {
  await app.choose(EXTRACT, () => button(page, 'Load an extract…').click());
  await expect(page.getByRole('radio', { name: 'valley.osm' })).toBeChecked();
}

async function addFound(page, query, name) {
  await page.getByRole('searchbox', { name: 'Find a place by name' }).fill(query);
  await button(page, name).first().click();
}

async function expectPlanned(page, text) {
  await button(page, 'Plan routes').click();
  await expect(page.getByRole('row', { name: /^Distance/ }).last()).toContainText(text);
}

test('a bridge is closed with a click, and the route goes around @browser', async ({
  app,
  page,
}) => {
  await openRoads(page);
  await loadValley(app, page);
  await expect(page.getByText('© OpenStreetMap contributors')).toBeVisible();
  await addFound(page, 'westham', 'Add Westham as a depot');
  await addFound(page, 'estville', 'Add Éastham as a village');
  await expectPlanned(page, '10.0 km');

  // The bridge is half way between the two places, and so in the middle of the view.
  await button(page, 'Show everything').click();
  await button(page, 'Close a road').click();
  await map(page).click();
  await expect(page.getByLabel('Name of closure 1')).toHaveValue('Bridge on River Road');
  await expect(
    page.getByText('A longer drive from the depot to 1 village: Éastham (+22 min)'),
  ).toBeVisible();
  await button(page, 'What do they cost the plan?').click();
  await expect(page.getByRole('table', { name: 'Cost of the closures' })).toContainText('+12.0 km');
  await expectPlanned(page, '22.0 km');

  const flood = {
    type: 'Polygon',
    coordinates: [
      [
        [4.5, 5],
        [5.5, 5],
        [5, 7],
        [4.5, 5],
      ].map(position),
    ],
  };
  await app.choose({ name: 'flood.geojson', buffer: Buffer.from(JSON.stringify(flood)) }, () =>
    button(page, 'Import areas…').click(),
  );
  await expect(page.getByText('1 village cut off: Éastham')).toBeVisible();
  await page.getByLabel('Effect of flood').selectOption('2');
  await expect(page.getByText('cut off: Éastham')).toBeHidden();

  await app.choose({ ...EXTRACT, buffer: EXTRACT.buffer.subarray(0, -50) }, () =>
    button(page, 'Load an extract…').click(),
  );
  await expect(page.getByText('valley.osm cannot be read: it is cut short')).toBeVisible();
  await button(page, /^Vehicle and speeds/).click();
  await app.expectAccessible();
  await page.getByText('On foot').click();
  await expect(page.getByText(/Éastham \(\+2 h \d+ min\)/)).toBeVisible();
});

test('villages come from a drawn area, with their populations', async ({ app, page }) => {
  await openRoads(page);
  await loadValley(app, page);
  await button(page, 'Add villages from an area').click();
  const { width, height } = await map(page).boundingBox();
  for (const [x, y] of [
    [8, 140],
    [width - 8, 140],
    [width - 8, height - 100],
    [width / 2, height - 100],
    [8, height - 160],
  ]) {
    await map(page).click({ position: { x, y } });
  }
  await button(page, 'Finish').click();
  await page.getByLabel('The CRUT where the population is not known').fill('40');
  await app.expectAccessible();
  await button(page, 'Add 3 villages').click();
  await page.getByRole('tab', { name: 'Stops' }).click();
  await expect(page.getByRole('row', { name: /Westham/ })).toContainText('12,000');
  await expect(page.getByRole('row', { name: '<b>Lane End</b>' })).toContainText('40');
});

test('with no extract there are still towns, tile files and a server', async ({ app, page }) => {
  await openRoads(page);
  await button(page, /^Offline map tiles/).click();
  await app.choose({ name: 'survey.mbtiles', buffer: mbtiles() }, () =>
    button(page, 'Open a tile file…').click(),
  );
  await expect(page.getByText('© Valley Survey')).toBeVisible();
  const painted = () =>
    page
      .locator('canvas.leaflet-tile-loaded')
      .evaluateAll((tiles) => tiles.some((tile) => tile.width === 1));
  await expect.poll(painted).toBe(true);

  await addFound(page, 'mbandaka', 'Add Mbandaka as a depot');
  await expect(page.getByRole('list', { name: 'Places found' })).toContainText('Congo');

  const { url, requests, close } = await startOsrm();
  try {
    await button(page, /^Routing server/).click();
    await expect(page.getByText('Closures and your own speeds do not apply there')).toBeVisible();
    await page.getByLabel('Address of an OSRM server').fill(url);
    await app.expectAccessible();
    expect(requests).toEqual([]);
    await button(page, 'Switch on').click();
    await expect(button(page, /^Routing server/)).toContainText('In use');
  } finally {
    await close();
  }
});
