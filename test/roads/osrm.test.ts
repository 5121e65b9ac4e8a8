import { expect, onTestFinished, test } from 'vitest';
import { Stopped } from '../../src/model/errors';
import { parseScenario } from '../../src/model/parse-scenario';
import { measureTravel } from '../../src/travel/measure';
import { OsrmClient } from '../../src/travel/osrm/client';
import { Pace } from '../../src/travel/osrm/transport';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { startOsrm } from './osrm-server';

async function serve(options) {
  const server = await startOsrm(options);
  onTestFinished(server.close);
  return server;
}

const scenario = (url, points, more) => ({
  depots: [{ id: 'depot', lon: 20, lat: 0 }],
  stops: points.map(([lon, lat = 0], i) => ({ id: `s${i}`, lon, lat })),
  vehicles: [{ id: 'truck', depot: 'depot' }],
  travel: { model: 'osrm', url, ...more },
});
const measure = (json, context) =>
  measureTravel(parseScenario(json), { workers: inlineWorkers(), ...context });
const NN = { method: 'nn' };

test('a table is split to fit the server, and only a new stop is asked about later', async () => {
  const { url, requests } = await serve({ maxTable: 4 });
  const lons = Array.from({ length: 11 }, (_, i) => 20.01 + 0.01 * i);
  await measure(
    scenario(
      url,
      lons.slice(1).map((lon) => [lon]),
    ),
  );
  requests.length = 0;
  const { table } = await measure(
    scenario(
      url,
      lons.map((lon) => [lon]),
    ),
  );

  const all = [...lons, 20];
  const expected = all.flatMap((a) => all.map((b) => (a < b ? 100 : 200) * Math.abs(a - b)));
  expect([...table.minutes]).toEqual(expected.map((minutes) => expect.closeTo(minutes, 6)));
  expect(requests.filter((request) => !request.includes('20.010000'))).toEqual([]);
});

test('null is no way, a far snap is reported, and closures are said not to apply', async () => {
  const { url } = await serve();
  const closures = [{ type: 'Point', coordinates: [20.05, 0] }];
  const { routes, unserved, warnings } = await plan(
    scenario(url, [[20.1, 0.001], [22], [20.2, 1]], { closures }),
    NN,
  );
  expect(routes[0].stops).toMatchObject([
    {
      id: 's0',
      km: 10.111,
      offRoadKm: 0.111,
      roads: ['Equator Road (E0)'],
      path: [
        [20, 0],
        [20.1, 0],
        [20.1, 0.001],
      ],
    },
  ]);
  expect(unserved.map(({ reason }) => reason)).toEqual([
    'No usable road leads to it from a depot.',
    'It has no usable road within 5 km.',
  ]);
  expect(warnings).toEqual([expect.stringContaining('Closures do not apply')]);
});

test('a server that gives no distances still gives times', async () => {
  const { url } = await serve({ distances: false });
  expect(await plan(scenario(url, [[20.1]]), NN)).toMatchObject({ loss: 10, kmEstimated: true });
});

test('a plan survives a server that fails while its legs are drawn', async () => {
  const { url } = await serve({
    instead: (request, response) =>
      request.url.includes('/route/') && response.writeHead(502).end(),
  });
  expect(await plan(scenario(url, [[20.1]]), NN)).toMatchObject({
    loss: 10,
    warnings: [expect.stringContaining('straight lines')],
  });
});

test.each([
  [(response) => response.end('<html>'), 'did not answer as OSRM does (HTTP 200)'],
  [(response) => response.writeHead(302, { location: '/elsewhere' }).end(), '(HTTP 302)'],
  [(response) => response.end('{"code":"Ok","durations":[[0]]}'), 'a table of the wrong size'],
  [
    (response) =>
      response.writeHead(400).end('{"code":"InvalidValue","message":"No such profile"}'),
    'InvalidValue: No such profile',
  ],
  [(response) => response.destroy(), 'cannot be reached'],
])('a bad answer gets a clear error (%#)', async (reply, message) => {
  const { url, requests } = await serve({ instead: (_, response) => reply(response) });
  await expect(measure(scenario(url, [[20.1]]))).rejects.toThrow(message);
  expect(requests).not.toContain('/elsewhere');
});

test('a silent server times out, and can be stopped', async () => {
  const controller = new AbortController();
  const silent = await serve({ instead: () => true });
  await expect(
    new OsrmClient(silent.url, undefined, 0.05).ask('table', [[20, 0]], ''),
  ).rejects.toThrow('did not answer within 0.05 s');
  const { url } = await serve({ instead: () => (controller.abort(), true) });
  await expect(measure(scenario(url, [[20.1]]), { signal: controller.signal })).rejects.toThrow(
    Stopped,
  );
});

const busy = (response) => response.writeHead(429, { 'Retry-After': '0' }).end();
const inLine = (count) => Array.from({ length: count }, (_, i) => [20.01 + 0.01 * i]);

test('a route of 40 legs is one request, which names the program and is repeated when refused', async () => {
  const agents = [];
  const { url, requests } = await serve({
    instead: (request, response) =>
      agents.push(request.headers['user-agent']) % 2 && busy(response),
  });
  const { routes, warnings } = await plan(scenario(url, inLine(40)), NN);
  expect(routes[0].stops.map(({ roads }) => roads[0])).toEqual(Array(40).fill('Equator Road (E0)'));
  expect(warnings).toBeUndefined();
  expect(requests.map((request) => request.split('/')[2])).toEqual([
    'table',
    'table',
    'route',
    'route',
  ]);
  expect(new Set(agents)).toEqual(new Set([expect.stringMatching(/^Soonest/)]));
});

test('the blocks of a table that arrived before the server gave up are not asked for again', async () => {
  let allowed = 2;
  const { url, requests } = await serve({
    instead: (_, response) => allowed-- <= 0 && busy(response),
  });
  await expect(measure(scenario(url, inLine(150)))).rejects.toThrow('is too busy (HTTP 429)');
  const arrived = requests.splice(0).slice(0, 2);
  allowed = Infinity;
  await measure(scenario(url, inLine(150)));
  expect(new Set([...arrived, ...requests]).size).toBe(4);
  expect(requests).toHaveLength(2);
});

test('the legs that arrived before the server gave up keep their roads', async () => {
  let routes = 0;
  const { url } = await serve({
    instead: (request, response) =>
      request.url.includes('/route/') && ++routes > 1 && busy(response),
  });
  const travel = await measure(scenario(url, inLine(3)));
  const legs = await travel.describeLegs(
    [
      [3, 0],
      [0, 1],
      [3, 2],
    ],
    {},
  );
  expect(legs.map(({ roads }) => roads?.length)).toEqual([1, 1, undefined]);
});

test.each([true, false])(
  'the stop behind NoSegment is named (with its number: %s)',
  async (isHelpful) => {
    const { url } = await serve({ isHelpful });
    const { routes, unserved } = await plan(scenario(url, [[20.1], [20.2], [-3], [20.3]]), NN);
    expect(routes[0].stops.map(({ id }) => id)).toEqual(['s0', 's1', 's3']);
    expect(unserved).toMatchObject([{ id: 's2', reason: 'It has no usable road within 5 km.' }]);
  },
);

test('only a public server is kept to one request a second', () => {
  const hosts = ['osrm.example', 'localhost:5000', '192.168.1.9', 'depot-pc'];
  expect(hosts.map((host) => Pace.of(new URL(`http://${host}`)).intervalMs)).toEqual([
    1000, 0, 0, 0,
  ]);
});

test('an address that is not one is refused', async () => {
  await expect(measure(scenario('my server', [[20.1]]))).rejects.toThrow(
    'is not a server’s address',
  );
});
