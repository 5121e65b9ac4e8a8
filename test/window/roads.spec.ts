import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { dataBlobs, osmPbf } from '../../bench/write-osm-pbf';
import { MAX_ROAD_POINTS } from '../../src/travel/roads/limits';
import { expect, test } from '../support/app';
import { mapAtRest, mapOf, openTab } from '../support/editor';
import { mbtiles } from '../maps/tile-files';
import { startOsrm } from '../roads/osrm-server';
import { elementsOf, osmXml, place, position, VALLEY } from '../roads/sketch';
import { planAfter } from './jobs';
import { openScenario } from './library';

const NODES = { ...VALLEY.nodes, H: [5, 0, { place: 'isolated_dwelling', name: 'Toll House' }] };
const EXTRACT = { name: 'valley.osm', buffer: Buffer.from(osmXml({ ...VALLEY, nodes: NODES })) };

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

async function openRoads(page) {
  await page.getByRole('button', { name: 'New relief plan' }).click();
  await openTab(page, 'Roads');
}

async function loadValley(app, page, extract = EXTRACT) {
  await app.choose(extract, () => button(page, 'Load an extract…').click());
  await expect(page.getByRole('radio', { name: 'valley.osm' })).toBeChecked();
}

async function addFound(page, query, name) {
  await page.getByRole('searchbox', { name: 'Find a place by name' }).fill(query);
  await button(page, name).first().click();
}

/** Puts the middle of the near bridge in the middle of the map, at about 10 m to a pixel. */
async function showBridge(page) {
  await page.getByRole('searchbox', { name: 'Find a place by name' }).fill('toll house');
  await button(page, /^Toll House/).click();
  await mapAtRest(page);
}

async function expectPlanned(app, distance) {
  await planAfter(app, 'Plan routes');
  const row = app.page
    .getByRole('table', { name: 'Figures' })
    .getByRole('row', { name: /^Distance/ });
  await expect(row.getByRole('cell').first()).toHaveText(distance);
  await openTab(app.page, 'Roads');
}

test('a bridge is closed with a click, and the route goes around @browser', async ({
  app,
  page,
}) => {
  await openRoads(page);
  await loadValley(app, page);
  await expect(page.getByText('© OpenStreetMap contributors')).toBeVisible();
  await addFound(page, 'westham', 'Add Westham as a depot');
  await addFound(page, 'estville', 'Add Éastham as a stop');
  await expectPlanned(app, '20.0 km');

  await showBridge(page);
  await button(page, 'Close a road').click();
  await mapOf(page).hover();
  await expect(page.getByRole('tooltip', { name: 'Bridge on River Road' })).toBeVisible();
  await mapOf(page).click();
  await expect(page.getByLabel('Name of closure 1')).toHaveValue('Bridge on River Road');
  await expect(
    page.getByText('A longer drive from the depot to 1 stop: Éastham (+22 min)'),
  ).toBeVisible();
  await button(page, 'What do they cost the plan?').click();
  await expect(page.getByRole('table', { name: 'Cost of the closures' })).toContainText('+24.0 km');
  await expectPlanned(app, '44.0 km');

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
  await expect(page.getByText('1 stop is cut off: Éastham')).toBeVisible();
  await page.getByLabel('Effect of flood').selectOption('2');
  await expect(page.getByText('cut off: Éastham')).toBeHidden();

  await app.choose({ ...EXTRACT, buffer: EXTRACT.buffer.subarray(0, -50) }, () =>
    button(page, 'Load an extract…').click(),
  );
  await expect(page.getByText('valley.osm cannot be read. It is cut short')).toBeVisible();
  await button(page, /^Vehicle and speeds/).click();
  await app.expectAccessible();
  await page.getByLabel('Kind of vehicle').selectOption('On foot');
  await expect(page.getByText(/Éastham \(\+2 h \d+ min\)/)).toBeVisible();
});

test('a fallen bridge is named, then reopened or replaced by a drawn one', async ({
  app,
  page,
}) => {
  const { 'B E F C': _, ...ways } = VALLEY.ways;
  const valley = (tags) => ({
    ...EXTRACT,
    buffer: Buffer.from(
      osmXml({ nodes: NODES, ways: { ...ways, 'B C': { ...ways['B C'], ...tags } } }),
    ),
  });
  await openRoads(page);
  await loadValley(app, page, valley({}));
  await addFound(page, 'westham', 'Add Westham as a depot');
  await addFound(page, 'estville', 'Add Éastham as a stop');
  await expectPlanned(app, '20.0 km');

  const steps = page.getByRole('navigation', { name: 'Steps' });
  await expect(steps).not.toContainText('Out of date');
  await loadValley(app, page, valley({ bridge: 'collapsed' }));
  await expect(steps).toContainText('Out of date');
  await button(page, 'Plan routes').click();
  await expect(
    page.getByText('a bridge that the map has as destroyed or impassable'),
  ).toBeVisible();

  await openTab(page, 'Roads');
  await showBridge(page);
  await button(page, /^Reopened and drawn roads/).click();
  await button(page, 'Reopen a road').click();
  await mapOf(page).click();
  await expect(page.getByLabel('Reopened road 1')).toHaveValue('Bridge on River Road');
  await app.expectAccessible();
  await expectPlanned(app, '20.0 km');

  await showBridge(page);
  await button(page, 'Remove Bridge on River Road').click();
  await button(page, 'Draw a road').click();
  const { width, height } = await mapOf(page).boundingBox();
  for (const pixels of [-150, 150]) {
    await mapOf(page).click({ position: { x: width / 2 + pixels, y: height / 2 + 5 } });
  }
  await button(page, 'Finish').click();
  await expect(page.getByLabel('Drawn road 1', { exact: true })).toBeVisible();
  await expectPlanned(app, '20.0 km');
});

test('a boat goes round an island, until that is switched off', async ({ app, page }) => {
  const island = {
    nodes: { A: [0, -4], B: [6, -4], C: [6, 8], D: [0, 8], E: [2, 0], F: [4, 0] },
    ways: { 'A B C D A': { natural: 'coastline' }, 'E F': { highway: 'primary' } },
  };
  await openScenario(app, {
    name: 'Island',
    depots: [place('port', [-3, 0])],
    stops: [{ ...place('reef', [9, 0]), access: ['boat'] }],
    vehicles: [{ id: 'boat', depot: 'port', mode: 'boat' }],
  });
  await openTab(page, 'Roads');
  await loadValley(app, page, { ...EXTRACT, buffer: Buffer.from(osmXml(island)) });
  await expectPlanned(app, '16.0 km');

  await button(page, /^Vehicle and speeds/).click();
  const round = page.getByRole('checkbox', { name: 'Boats go round the land' });
  await expect(round).toBeChecked();
  await round.uncheck();
  await expectPlanned(app, '12.0 km');
});

test('villages come from a drawn area, with their populations', async ({ app, page }) => {
  await openRoads(page);
  await loadValley(app, page);
  await showBridge(page);
  const { width, height } = await mapOf(page).boundingBox();
  for (const scale of ['1 km', '3 km', '5 km']) {
    await button(page, 'Zoom out').click();
    await expect(mapOf(page).locator('.leaflet-control-scale')).toHaveText(scale);
  }
  await button(page, 'Add stops from an area').click();
  for (const [x, y] of [
    [-100, -40],
    [100, -40],
    [100, 70],
    [-100, 70],
  ]) {
    await mapOf(page).click({ position: { x: width / 2 + x, y: height / 2 + y } });
  }
  await button(page, 'Finish').click();
  await page.getByLabel('The urgency where the population is not known').fill('40');
  await app.expectAccessible();
  await button(page, 'Add 3 stops').click();
  await openTab(page, 'Stops');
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

/** The valley, and 500 km away a track that is mapped so often that not all roads fit. */
function crowdedExtract() {
  const far = { P: [500, 0], Q: [500, 1] };
  const elements = elementsOf({ ...VALLEY, nodes: { ...far, ...NODES } });
  const refs = Array.from({ length: 2000 }, (_, i) => 1 + (i % 2));
  const track = { type: 'way', id: 99, refs, tags: { highway: 'track' } };
  const block = [...dataBlobs(Array(100).fill(track))];
  const copies = Array(MAX_ROAD_POINTS / (100 * refs.length)).fill(block);
  return {
    name: 'country.osm.pbf',
    buffer: Buffer.concat([...osmPbf(elements), ...copies.flat()]),
  };
}

test('of more roads than fit, those around the stops or in a drawn frame are kept', async ({
  app,
  page,
}) => {
  await openRoads(page);
  await app.choose(crowdedExtract(), () => button(page, 'Load an extract…').click());
  await expect(page.getByText('Only its main roads are shown for now')).toBeVisible();
  await addFound(page, 'westham', 'Add Westham as a depot');
  await addFound(page, 'lane end', 'Add <b>Lane End</b> as a stop');
  await expectPlanned(app, '26.0 km');
  await expect(page.getByText('The frame follows the stops')).toBeVisible();

  await page.getByRole('searchbox', { name: 'Find a place by name' }).fill('westham');
  await button(page, /^Westham/)
    .first()
    .click();
  await button(page, 'Draw the area to keep').click();
  await mapAtRest(page);
  const { width, height } = await mapOf(page).boundingBox();
  for (const pixels of [-100, 100]) {
    await mapOf(page).click({ position: { x: width / 2 + pixels, y: height / 2 + pixels } });
  }
  await expect(page.getByText('The roads in the frame that you drew are kept')).toBeVisible();
  await expect(page.getByText('4 km of roads and paths')).toBeVisible();
  await app.expectAccessible();
  await button(page, 'Plan routes').click();
  await expect(page.getByText('It lies outside the area whose roads are kept')).toBeVisible();

  await openTab(page, 'Roads');
  await button(page, 'Keep the roads around the stops').click();
  await expectPlanned(app, '26.0 km');
});

test('a routing server is asked through the system’s proxy', async ({ app }) => {
  test.skip(process.platform !== 'linux', 'Elsewhere the proxy is not set by the environment.');
  // The first request for a route is refused as too many.
  const osrm = await startOsrm({
    instead: ({ url }, answer) =>
      url.includes('/route/') &&
      osrm.requests.filter((one) => one === url).length === 1 &&
      answer.writeHead(429).end(),
  });
  const agents = [];
  const proxy = createServer((asked, answer) => {
    if (!asked.url.startsWith(osrm.url)) return answer.writeHead(502).end();
    agents.push(asked.headers['user-agent']);
    request(asked.url, (reply) => reply.pipe(answer.writeHead(reply.statusCode))).end();
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');

  const usual = app.launchOptions();
  const env = Object.entries(usual.env).filter(([name]) => !/_proxy$|desktop/i.test(name));
  app.launchOptions = () => ({
    ...usual,
    args: usual.args.filter((flag) => flag !== '--no-proxy-server'),
    env: {
      ...Object.fromEntries(env),
      all_proxy: `http://127.0.0.1:${proxy.address().port}`,
      // Chromium otherwise goes straight to a server on this machine.
      no_proxy: '<-loopback>',
    },
  });
  try {
    const page = await app.restart();
    const [depot, stop] = [place('depot', [0, 0]), place('stop', [9, 0])];
    await openScenario(app, { name: 'Equator', depots: [depot], stops: [stop] });
    await openTab(page, 'Roads');
    await button(page, /^Routing server/).click();
    await page.getByLabel('Address of an OSRM server').fill(osrm.url);
    await button(page, 'Switch on').click();
    await expect(button(page, /^Routing server/)).toContainText('In use');
    const { plan } = await planAfter(app, 'Plan routes');
    expect(plan.routes[0].stops[0].roads).toEqual(['Equator Road (E0)']);
    expect(agents).toEqual(osrm.requests.map(() => 'Soonest (desktop route planner)'));
  } finally {
    proxy.close().closeAllConnections();
    await osrm.close();
  }
});
