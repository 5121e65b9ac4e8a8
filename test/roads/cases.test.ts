import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plan } from '../support/plan';
import './travel';

// Small maps on which a route planner is easily wrong, each with its right result.

function solve(name, change = {}) {
  const file = (extension) => join(import.meta.dirname, 'cases', `${name}-a.${extension}`);
  const scenario = JSON.parse(readFileSync(file('json'), 'utf8'));
  return plan({ ...scenario, ...change, travel: { ...scenario.travel, network: file('osm') } }, {});
}

test.each([
  ['ford-node', 18, 'Long'],
  ['fallen-bridge', 18, 'Long'],
  ['ice-road', 18, 'Long'],
  ['shut-season', 18, 'Long'],
  ['weight-tags', 18, 'Long'],
  ['height-tags', 18, 'Long'],
  ['foot-ferry', 46, 'Long'],
  ['emergency-road', 15, 'Long'],
  ['alpine-path', 7, 'Long'],
  ['ferry-duration', 10.4, 'Long'],
  ['under-bridge', 10.98, 'Valley'],
  ['pier', 9, 'Boat'],
  ['split-island', 2, 'Island'],
  ['square', 5, 'West'],
  ['date-line', 7, 'Line'],
])('%s takes %d km, by %s', async (name, km, road) => {
  const result = await solve(name);
  expect(result.unserved).toEqual([]);
  expect(result.km).toBeCloseTo(km, 1.7);
  expect(result.routes[0].stops[0].roads).toContain(road);
});

test.each([
  ['split-island', [6]],
  ['date-line', [3.82, 7.64]],
])('%s arrives after %j minutes', async (name, minutes) => {
  const { routes } = await solve(name);
  expect(routes[0].stops.map(({ arrival }) => arrival)).toEqual(
    minutes.map((one) => expect.closeTo(one, 2)),
  );
});

test('a village behind an impassable bridge is not served across the river', async () => {
  const { unserved } = await solve('over-water');
  expect(unserved).toMatchObject([
    {
      cause: 'unreachable',
      reason:
        'It is cut off by a bridge that the map has as destroyed or impassable. That is on “Bridge”.',
    },
  ]);
});

test('the stretch off the road does not cross a flood', async () => {
  const { unserved, warnings } = await solve('through-flood');
  expect(unserved).toMatchObject([{ reason: 'It is cut off by the closure “flood”.' }]);
  expect(warnings).toBeUndefined();
});

test.each([
  ['private-gate', 'gate', 2],
  ['one-way-trap', 'oneWay', 3],
])('%s serves all, and tells the driver of the %s', async (name, type, count) => {
  const [{ stops }] = (await solve(name)).routes;
  expect(stops).toHaveLength(count);
  expect(stops.flatMap(({ hazards = [] }) => hazards)).toContainEqual(
    expect.objectContaining({ type }),
  );
});

test.each([
  ['ice-road', { startDate: '2027-01-20' }],
  ['shut-season', { startDate: '2026-11-01' }],
  ['weight-tags', { vehicles: [{ id: 'truck', depot: 'depot', weightTonnes: 3.5 }] }],
  ['height-tags', { vehicles: [{ id: 'truck', depot: 'depot', heightMetres: 2.3 }] }],
])('%s goes by Short with %j', async (name, change) => {
  expect((await solve(name, change)).km).toBeCloseTo(6, 1);
});
