import { expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { plan } from '../support/plan';
import { scenarioOn, scratch, travelOn } from './travel';

// The kinds of `cases.test.ts` that depend on the shape of the map, as mappers also draw them.

const ROAD = { highway: 'secondary' };

/** A road that ends at B, and a last way from there to a village at V. No water is mapped. */
const lastWay = (tags, km) => ({
  nodes: { A: [0, 0], B: [10, 0], V: [10 + km, 0] },
  ways: { 'A B': ROAD, 'B V': { name: 'Last', ...tags } },
});

test.each([
  [{ ...ROAD, bridge: 'collapsed' }, 0.15, 'a bridge that the map has as destroyed'],
  [{ ...ROAD, bridge: 'yes', maxweight: '5' }, 0.15, 'weight limit of a bridge'],
  [{ ...ROAD, ford: 'yes', depth: '1' }, 0.15, 'a ford'],
  [{ route: 'ferry', foot: 'yes' }, 0.4, 'a ferry that this vehicle does not use'],
  [{ ...ROAD, ice_road: 'yes' }, 3, 'shut at this time'],
  [{ ...ROAD, '4wd_only': 'yes' }, 3, 'A four-wheel drive could reach it'],
  [{ ...ROAD, impassable: 'yes' }, 8, 'impassable'],
])('a village at the end of %j is not reached beside it', async (tags, km, cause) => {
  const { reason } = await travelOn(lastWay(tags, km), ['A', 'V']);
  expect(reason(1)).toContain(cause);
  expect(reason(1)).toContain('That is on “Last”.');
});

test.each([
  [{ ...ROAD, maxweight: '3.5' }, 0.3],
  [{ highway: 'footway' }, 0.8],
  [{ highway: 'track', access: 'agricultural' }, 0.8],
])('goods are carried along %j for %d km', async (tags, km) => {
  expect((await (await travelOn(lastWay(tags, km), ['A', 'V'])).leg()).offRoadKm).toBe(km);
});

test('the near landing of a foot ferry is reached from the road behind it', async () => {
  const sketch = {
    nodes: { A: [0, 0], B: [10, 0], L: [10.3, 0], V: [12, 0] },
    ways: { 'A B': ROAD, 'L V': { route: 'ferry', foot: 'yes' } },
  };
  expect((await travelOn(sketch, ['A', 'L'])).km()).toBeCloseTo(10.3, 3);
});

test.each([
  [{ barrier: 'gate', access: 'no' }, {}],
  [{ barrier: 'lift_gate', locked: 'yes' }, {}],
  [{ barrier: 'sliding_gate', access: 'permit' }, { access: 'private' }],
  [{ barrier: 'gate', motor_vehicle: 'private' }, { oneway: 'yes' }],
])('a depot behind %j on %j is left through it, and no one cuts through', async (gate, tags) => {
  const sketch = {
    nodes: { A: [0, 0], B: [5, 0], G: [5, 0.05, gate], D: [5, 1.5] },
    ways: { 'A B': ROAD, 'D G B': { highway: 'service', ...tags } },
  };
  const { km, leg } = await travelOn(sketch, ['D', 'A']);
  expect(km()).toBe(6.5);
  expect((await leg()).hazards).toContainEqual(expect.objectContaining({ type: 'gate' }));

  const loop = {
    nodes: { ...sketch.nodes, C: [0, 9], E: [5, 9], F: [5, 2] },
    ways: { ...sketch.ways, 'A C E F D': ROAD },
  };
  expect((await travelOn(loop, ['F', [4, 0]])).km()).toBe(25);
});

test.each([
  [{ bridge: 'viaduct' }, 0],
  [{ bridge: 'yes' }, 0.02],
  [{ tunnel: 'yes' }, 0],
])('a stop below or above %j is reached by the valley', async (tags, y) => {
  const sketch = {
    nodes: { A: [0, 0], B: [3, 0], C: [7, 0], D: [3, 3], E: [5, 3], F: [5, 0.2] },
    ways: { 'A B': ROAD, 'B C': { ...ROAD, ...tags }, 'B D E F': ROAD },
  };
  expect((await travelOn(sketch, ['A', [5, y]])).km()).toBeCloseTo(11 - y, 2);
});

test('of two stops on one-way main roads with no way out, the one left out is told why', async () => {
  const trap = { highway: 'primary', oneway: 'yes', name: 'Slip' };
  const sketch = {
    nodes: { A: [0, 0], B: [5, 0], C: [6, 0], D: [9, 0], P: [5, 2], Q: [6, 2] },
    ways: { 'A B C D': ROAD, 'B P': trap, 'C Q': trap },
  };
  const { unserved } = await plan(scenarioOn(sketch, ['A', 'P', 'Q', 'D']));
  expect(unserved.map(({ reason }) => reason)).toEqual([expect.stringContaining('one-way road')]);
});

test('a ferry that is mapped as a relation has its duration and its access', async () => {
  const sketch = (tags) => ({
    nodes: { A: [0, 0], B: [1, 0], C: [2, 0], D: [3, 0] },
    ways: { 'A B': ROAD, 'B C': {}, 'C D': ROAD },
    groups: [[{ type: 'route', route: 'ferry', duration: '0:45', ...tags }, 'B C']],
  });
  expect((await travelOn(sketch({}), ['B', 'C'])).minutes()).toBeCloseTo(45, 1);
  expect((await travelOn(sketch({ foot: 'yes' }), ['A', 'D'])).reason(1)).toContain('a ferry');
});

test('two ferries in a row are both named', async () => {
  const sketch = {
    nodes: { A: [0, 0], B: [1, 0], C: [3, 0] },
    ways: { 'A B': { route: 'ferry', name: 'Ann' }, 'B C': { route: 'ferry', name: 'Bess' } },
  };
  expect((await (await travelOn(sketch, ['A', 'C'])).leg()).hazards).toMatchObject([
    { name: 'Ann', km: 1 },
    { name: 'Bess', km: 2 },
  ]);
});

test('a walker is slow on a path that needs hands, and is told of it', async () => {
  const steep = lastWay({ highway: 'path', sac_scale: 'demanding_mountain_hiking' }, 3);
  const { minutes, leg } = await travelOn(steep, ['B', 'V'], { profile: 'foot' });
  expect(minutes()).toBeCloseTo(60, 1);
  expect((await leg()).hazards).toMatchObject([{ type: 'track', km: 3 }]);
});

test('a road that is cut in two at 180° is driven through', async () => {
  const nodes = [179.98, 180, -180, -179.98].map(
    (lon, i) => `<node id="${i + 1}" lat="0" lon="${lon}"/>`,
  );
  const ways = [1, 3].map(
    (id) =>
      `<way id="${id}"><nd ref="${id}"/><nd ref="${id + 1}"/><tag k="highway" v="trunk"/></way>`,
  );
  const network = scratch.write(`<osm version="0.6">${[...nodes, ...ways].join('')}</osm>`);
  const { km, routes } = await plan(
    parseScenario({
      depots: [{ id: 'west', lon: 179.98, lat: 0 }],
      stops: [{ id: 'east', lon: -179.98, lat: 0 }],
      travel: { model: 'roads', network },
    }),
  );
  expect([km, routes[0].stops[0].offRoadKm]).toEqual([expect.closeTo(4.45, 2), 0]);
});
