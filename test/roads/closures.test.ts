import { expect, test } from 'vitest';
import { plan } from '../support/plan';
import { position, VALLEY } from './sketch';
import { scenarioOn, travelOn } from './travel';

const point = (at, more) => ({ type: 'Point', coordinates: position(at), ...more });
const line = (...corners) => ({ type: 'LineString', coordinates: corners.map(position) });
const ring = (west, south, east, north) =>
  [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ].map(position);
const box = (...sides) => ({ type: 'Polygon', coordinates: [ring(...sides)] });
const across = (...closures) => travelOn(VALLEY, ['A', 'D'], { closures });

test.each([
  ['a point on it', point([5, 0])],
  ['a point just beside it', point([5, 0.02])],
  ['a line across it', line([5, -1], [5, 1])],
  ['a line along it, from junction to junction', line([4, 0], [6, 0])],
  ['a line along it, placed by eye', line([4.2, 0.005], [5.7, 0.008])],
  ['an area that holds none of its nodes', box(4.9, -0.1, 5.1, 0.1)],
  [
    'a multi-polygon',
    { type: 'MultiPolygon', coordinates: [[ring(20, 20, 21, 21)], [ring(4.5, -1, 5.5, 1)]] },
  ],
  [
    'a collection',
    {
      type: 'GeometryCollection',
      geometries: [{ type: 'MultiPoint', coordinates: [position([5, 0])] }],
    },
  ],
])('the near bridge is closed by %s', async (_, closure) => {
  const travel = await across(closure);
  expect([travel.km(0, 1), travel.km(1, 0)]).toEqual([22, 22]);
  expect(travel.minutes()).toBeCloseTo((60 * 8) / 55 + (60 * 14) / 35, 1);
  expect((await travel.leg()).roads).toEqual(['River Road', 'Mill Way (T7)']);
});

test('a hole in an area stays open, and a closure on no road is warned of', async () => {
  const moat = {
    type: 'Polygon',
    coordinates: [ring(-3, -9, 15, 9), ring(-1, -5, 12, 7)],
    name: 'Moat',
  };
  const travel = await across(moat);
  expect(travel.km()).toBe(10);
  expect(travel.warnings).toEqual([
    'The closure “Moat” lies on no usable road, so it changes nothing.',
  ]);
});

test('a stop on the closed road itself is still reached from its own side', async () => {
  const { km } = await travelOn(VALLEY, ['A', [4.5, 0], [5.5, 0]], { closures: [point([5, 0])] });
  expect([km(0, 1), km(0, 2), km(1, 2)]).toEqual([4.5, 18.5, 15]);
});

test('an area slows only the road inside it, and the worse of two counts', async () => {
  const slow = (slowdown, west, east) => ({ ...box(west, -1, east, 1), slowdown });
  const travel = await across(slow(2, 1, 3), slow(4, 2, 3.5));
  expect(travel.km()).toBe(10);
  expect(travel.minutes()).toBeCloseTo((60 / 55) * (7.5 + 2 * 1 + 4 * 1.5), 1);
});

test('a point slows its road between junctions, until the way around is quicker', async () => {
  expect((await across(point([5, 0], { slowdown: 3 }))).minutes()).toBeCloseTo((60 / 55) * 14, 1);
  expect((await across(point([5, 0], { slowdown: 20 }))).km()).toBe(22);
});

test.each([
  ['behind a closure', point([10, -2.9], { name: 'Slide' })],
  ['inside a closed area', { ...box(9, -4, 11, -2.9), name: 'Slide' }],
])('a stop %s is named, and the rest are planned', async (_, closure) => {
  const { routes, unserved } = await plan(
    scenarioOn(VALLEY, ['A', 'G', 'D'], { closures: [closure] }),
    { method: 'nn' },
  );
  expect(routes[0].stops.map(({ id }) => id)).toEqual(['p2']);
  expect(unserved).toMatchObject([
    { id: 'p1', cause: 'unreachable', reason: 'It is cut off by the closure “Slide”.' },
  ]);
});

test('a closure that is not a geometry is refused by its place', () => {
  expect(() =>
    scenarioOn(VALLEY, ['A', 'D'], { closures: [{ type: 'Point', coordinates: [20, 95] }] }),
  ).toThrow(/closures.*between -90 and 90/);
});
