import { once } from 'node:events';
import { createServer } from 'node:http';

/**
 * A loopback server that answers as OSRM's API document describes. Its one road is the equator, on
 * which 0.01° takes a minute and a km, twice as long westward, and nothing passes 21° east.
 * It has no road west of Greenwich.
 */
export async function startOsrm({
  maxTable = Infinity,
  distances = true,
  isHelpful = true,
  instead,
} = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    if (instead?.(request, response)) return;
    const body = answer(new URL(request.url, 'http://127.0.0.1'), maxTable, distances, isHelpful);
    response.writeHead(body.code === 'Ok' ? 200 : 400).end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/osrm/`, requests, close };
}

function answer({ pathname, searchParams: query }, maxTable, hasDistances, isHelpful) {
  const [, service, list] = /^\/osrm\/(\w+)\/v1\/driving\/([-\d.,;]+)$/.exec(pathname) ?? [];
  if (!list) return { code: 'InvalidUrl' };
  const lons = list.split(';').map((pair) => Number(pair.split(',')[0]));
  if (lons.length < 2) return { code: 'InvalidOptions' };
  const roadless = lons.findIndex((lon) => lon < 0);
  if (roadless >= 0) {
    const message = `Could not find a matching segment for coordinate ${roadless}`;
    return { code: 'NoSegment', ...(isHelpful && { message }) };
  }
  const metres = (a, b) => (a > 21 === b > 21 ? Math.round(Math.abs(a - b) * 1e5) : null);
  const seconds = (a, b) => metres(a, b) && metres(a, b) * (a < b ? 0.06 : 0.12);

  if (service === 'route') {
    if (query.get('geometries') !== 'geojson' || query.get('steps') !== 'true')
      return { code: 'InvalidQuery' };
    const legs = lons.slice(1).map((to, i) => {
      const step = (name, from, distance) => ({
        name,
        distance,
        geometry: {
          coordinates: [
            [from, 0],
            [to, 0],
          ],
        },
      });
      return {
        steps: [
          { ...step('Equator Road', lons[i], metres(lons[i], to)), ref: 'E0' },
          step('', to, 0),
        ],
      };
    });
    return { code: 'Ok', routes: [{ legs }] };
  }
  const [sources, destinations] = ['sources', 'destinations'].map(
    (name) =>
      query
        .get(name)
        ?.split(';')
        .map((i) => lons[i]) ?? lons,
  );
  if (sources.length * destinations.length > maxTable ** 2)
    return { code: 'TooBig', message: 'Too many table coordinates' };
  const wantsDistances = query.get('annotations')?.includes('distance');
  if (wantsDistances && !hasDistances) return { code: 'NotImplemented' };
  const table = (cell) => sources.map((from) => destinations.map((to) => cell(from, to)));
  const waypoints = (some) => some.map((lon) => ({ name: '', location: [lon, 0] }));
  return {
    code: 'Ok',
    durations: table(seconds),
    ...(wantsDistances && { distances: table(metres) }),
    sources: waypoints(sources),
    destinations: waypoints(destinations),
  };
}
