import { expect, test } from 'vitest';
import { Random } from '../../src/solver/random';
import { Area } from '../../src/travel/roads/area';
import { lengthOf, partWay } from '../../src/travel/roads/geometry';
import { plan } from '../support/plan';
import { kmOf, position } from './sketch';
import { scenarioOn } from './travel';

const COAST = { natural: 'coastline' };

/** Each coast is a list of corners with the sea on its right. An extract needs a road too. */
function chart(...coasts) {
  const nodes = { A: [-90, -90], B: [-91, -90] };
  const ways = { 'A B': { highway: 'primary' } };
  for (const corners of coasts) {
    for (const corner of corners) nodes[corner] = corner;
    ways[corners.join(' ')] = COAST;
  }
  return { nodes, ways };
}

const ring = (...corners) => [...corners, corners[0]];
const ISLAND = ring([0, -4], [6, -4], [6, 8], [0, 8]);

function sail(sketch, spots, vehicle = {}, travel = { boatsRoundLand: true }) {
  const scenario = scenarioOn(sketch, spots, {
    vehicle: { mode: 'boat', speedKmh: 20, ...vehicle },
  });
  for (const stop of scenario.stops) stop.access = ['boat', 'helicopter'];
  Object.assign(scenario.travel, travel);
  return plan(scenario, { method: 'nn' });
}

test('a boat goes round an island by the nearer end, and a helicopter over it', async () => {
  const spots = [
    [-3, 0],
    [9, 0],
  ];
  const { routes, warnings } = await sail(chart(ISLAND), spots);
  const [{ km, arrival, path, hazards }] = routes[0].stops;
  expect([km, arrival]).toEqual([expect.closeTo(16, 2), expect.closeTo(48, 1)]);
  expect(path.flatMap(kmOf)).toEqual([-3, 0, 0, -4, 6, -4, 9, 0].map((x) => expect.closeTo(x, 2)));
  expect([hazards, warnings]).toEqual([undefined, undefined]);
  expect((await sail(chart(ISLAND), spots, { mode: 'helicopter' })).km).toBeCloseTo(12, 2);
});

test('unless the scenario asks for the way round, a boat goes straight', async () => {
  const spots = [
    [-3, 0],
    [9, 0],
  ];
  expect((await sail(chart(ISLAND), spots, {}, {})).km).toBeCloseTo(12, 2);
});

test('a village on the island is reached from its nearest shore, with a warning', async () => {
  const { routes, warnings } = await sail(chart(ISLAND), [
    [0.1, 0],
    [4, 0],
  ]);
  expect(routes[0].km).toBeCloseTo(0.1 + 4 + 6 + 4 + 2, 1);
  expect(routes[0].stops[0].hazards).toMatchObject([{ type: 'land', km: expect.closeTo(2, 2) }]);
  expect(warnings).toEqual([
    'Far from the sea, so a boat’s way to them is a straight line that may cross land: p1 (2.0 km).',
  ]);
});

test('far inland, a boat keeps to the straight line, and is told so', async () => {
  const mainland = chart([
    [0, 80],
    [0, -80],
  ]);
  const { routes } = await sail(mainland, [
    [8, 0],
    [8, 30],
  ]);
  expect(routes[0].stops[0].hazards).toMatchObject([{ type: 'land', km: expect.closeTo(30, 1) }]);
});

test('the way round a long cape is found, though it leads far from the stops', async () => {
  const tip = [
    [0, 0],
    [0, -90],
    [0, -180],
  ];
  const cape = chart(
    [[0, 50], tip[0], tip[1]],
    [tip[1], tip[2], [2, -180], [2, -90]],
    [
      [2, -90],
      [2, 50],
    ],
  );
  const { km } = await sail(cape, [
    [0, 0],
    [2, 0],
  ]);
  expect(km).toBeCloseTo(362, 1);
});

test('a stop on another sea is not served', async () => {
  const isthmus = chart(
    [
      [0, 50],
      [0, -50],
    ],
    [
      [6, -50],
      [6, 50],
    ],
  );
  const { unserved } = await sail(isthmus, [
    [0, 0],
    [6, 0],
  ]);
  expect(unserved).toMatchObject([{ reason: 'The map shows no way to it by sea from a depot.' }]);
});

test('among ragged islands, every leg is as long as its line, and keeps off the land', async () => {
  const random = new Random(1);
  const islands = [0, 1, 2, 3, 4, 5].map((i) =>
    ring(
      ...Array.from({ length: 40 }, (_, k) => {
        const [radius, angle] = [1 + 3.5 * random.next(), (k * Math.PI) / 20];
        return [10 * (i % 3) + radius * Math.cos(angle), 10 * (i % 2) + radius * Math.sin(angle)];
      }),
    ),
  );
  const land = islands.map((island) => new Area([island.map(position)]));
  const spots = Array.from({ length: 25 }, () => [30 * random.next() - 5, 20 * random.next() - 5]);
  const { routes, unserved } = await sail(chart(...islands), spots);
  expect(unserved).toEqual([]);

  let turns = 0;
  for (const { km, path } of routes[0].stops.filter((stop) => stop.path)) {
    expect(lengthOf(path) / 1000).toBeCloseTo(km, 2);
    // The first and the last piece may lead from a place to its shore.
    for (let i = 2; i < path.length - 1; i++, turns++) {
      const passed = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => partWay(path[i - 1], path[i], share));
      expect(passed.filter((point) => land.some((area) => area.contains(point)))).toEqual([]);
    }
  }
  expect(turns).toBeGreaterThan(10);
});
