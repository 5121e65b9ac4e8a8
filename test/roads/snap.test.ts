import { expect, test } from 'vitest';
import { plan } from '../support/plan';
import { kmOf, position, VALLEY } from './sketch';
import { scenarioOn, travelOn } from './travel';

const ROAD = { highway: 'primary' };

test('a stop meets the road between its nodes, and the way off it costs time and km', async () => {
  const travel = await travelOn(VALLEY, ['A', [2.5, -1]]);
  expect(travel.km()).toBeCloseTo(3.5, 3);
  expect(travel.minutes()).toBeCloseTo((60 * 2.5) / 55 + 60 / 4, 2);
  const { path, offRoadKm } = await travel.leg();
  expect(offRoadKm).toBe(1);
  expect(path.map(kmOf)).toEqual(
    [
      [0, 0],
      [2.5, 0],
      [2.5, -1],
    ].map((at) => at.map((km) => expect.closeTo(km, 3))),
  );
  expect(travel.warnings).toEqual([expect.stringContaining('p1 (1.0 km)')]);
});

test('stops on one one-way street are joined directly one way, and around the block the other', async () => {
  const ring = {
    nodes: { A: [0, 0], B: [4, 0], C: [4, 1], D: [0, 1] },
    ways: { 'A B C D A': { ...ROAD, oneway: 'yes' } },
  };
  const { km } = await travelOn(ring, [
    [1, 0],
    [3, 0],
  ]);
  expect([km(0, 1), km(1, 0)]).toEqual([2, 8]);
});

test('stops at one spot are no way apart, even off the road', async () => {
  const { km, minutes } = await travelOn(VALLEY, ['A', [2, 1], [2, 1]]);
  expect([km(1, 2), minutes(1, 2)]).toEqual([0, 0]);
});

/** The way under test passes 50 m from the stop, and an ordinary road `gap` km from it. */
function beside(tags, gap, way = 'A C D B') {
  return {
    nodes: { A: [0, -gap], B: [20, -gap], C: [5, 0.05], D: [15, 0.05] },
    ways: { 'A B': ROAD, [way]: { ...ROAD, oneway: 'no', ...tags } },
  };
}

test.each([
  ['an ordinary road', beside({}, 0.3), 0.05],
  ['a tunnel', beside({ tunnel: 'yes' }, 2), 2],
  ['a motorway', beside({ highway: 'motorway' }, 0.3), 0.3],
  ['a ferry', beside({ route: 'ferry' }, 2), 2],
  ['a footway', beside({ highway: 'footway' }, 2), 2],
  ['a fragment', beside({}, 0.3, 'C D'), 0.3],
  ['a one-way trap', beside({ oneway: 'yes' }, 0.3, 'A C D'), 0.3],
  ['a motorway with no better road near', beside({ highway: 'motorway' }, 3), 0.05],
])('beside %s, a stop snaps as it should', async (_, sketch, offRoadKm) => {
  const leg = await (await travelOn(sketch, ['A', [10, 0]])).leg();
  expect(leg.offRoadKm).toBeCloseTo(offRoadKm, 2);
});

test('a stop on an island is reported, not moved to the mainland', async () => {
  const travel = await travelOn(beside({}, 3, 'C D'), ['A', [10, 0]]);
  expect([travel.minutes(), travel.reason(1)]).toEqual([
    Infinity,
    'No usable road leads to it from a depot.',
  ]);
});

/** The depot is at the far end of a street that stops 40 m short of the road. A line may lie across at `y`. */
function looseStreet(line?, y = 0.02) {
  return {
    nodes: { A: [0, 0], B: [4, 0], C: [2, 0.04], D: [2, 0.08], W: [-1, y], E: [5, y] },
    ways: { 'A B': ROAD, 'C D': { highway: 'service' }, ...(line && { 'W E': line }) },
  };
}

test('a depot on a street that is not joined up is moved to the road beside it', async () => {
  expect((await travelOn(looseStreet(), ['D', 'B'])).km()).toBeCloseTo(2.08, 3);
});

test.each([[{ waterway: 'river' }], [{ barrier: 'wall' }], [{ natural: 'cliff' }]])(
  'but never across %o, however near to the depot',
  async (line) => {
    for (const [depot, y] of [
      ['D', 0.02],
      ['C', 0.035],
    ]) {
      const travel = await travelOn(looseStreet(line, y), [depot, 'B']);
      expect(travel.km(), depot).toBe(Infinity);
    }
  },
);

const geometry = (type, ...spots) => {
  const line = spots.map(position);
  return {
    type,
    coordinates: { Point: line[0], LineString: line, Polygon: [[...line, line[0]]] }[type],
  };
};

test.each([
  ['an area', geometry('Polygon', [1.9, 0.01], [2.1, 0.01], [2.1, 0.03], [1.9, 0.03])],
  ['a line across the gap', geometry('LineString', [1.9, 0.02], [2.1, 0.02])],
  ['a line along its street', geometry('LineString', [2.002, 0.04], [2.002, 0.07])],
  ['a point on its street', geometry('Point', [2, 0.06])],
])('nor past a closure that is %s', async (_, closure) => {
  const travel = await travelOn(looseStreet(), ['D', 'B'], { closures: [closure] });
  expect([travel.km(), travel.reason(1)]).toEqual([Infinity, 'It is cut off by a road closure.']);
});

test('a closure on the road just beside where it is met leaves the other way open', async () => {
  const closures = [geometry('Point', [1.995, 0])];
  expect((await travelOn(looseStreet(), ['D', 'B'], { closures })).km()).toBeCloseTo(2.08, 3);
});

test('a stop past the limit is named, and the rest are planned', async () => {
  const spots = ['A', 'D', [2, -2]];
  const strict = await plan(scenarioOn(VALLEY, spots, { snapKm: 1.5 }), { method: 'nn' });
  expect(strict.routes[0].stops).toMatchObject([{ id: 'p1', km: 10, roads: ['River Road'] }]);
  expect(strict.unserved).toMatchObject([
    { id: 'p2', cause: 'unreachable', reason: 'It has no usable road within 1.5 km.' },
  ]);
  expect((await plan(scenarioOn(VALLEY, spots), { method: 'nn' })).unserved).toEqual([]);
});

test('a depot outside the extract is an error that names it', async () => {
  await expect(travelOn(VALLEY, [[500, 0], 'A'])).rejects.toThrow(
    'The depot “p0” has no usable road within 5 km',
  );
});
