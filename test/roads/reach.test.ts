import { describe, expect, test } from 'vitest';
import { plan } from '../support/plan';
import { kmOf, position, VALLEY } from './sketch';
import { scenarioOn, travelOn } from './travel';

const ROAD = { highway: 'primary' };
const near = (at) => at.map((km) => expect.closeTo(km, 2));

/** A main road along y = 0, and a lane that leaves it at B for a village at V. */
function lane(tags, node) {
  return {
    nodes: { A: [0, 0], B: [10, 0], C: [20, 0], M: [10, 1, node], N: [10, 2], V: [10, 9] },
    ways: {
      'A B C': ROAD,
      'B M N': { highway: 'unclassified', name: 'Lane', ...tags },
      'N V': { highway: 'unclassified' },
    },
  };
}

describe('off the road', () => {
  /** The stop at [5, 0.2] has the thing under test between it and the main road. */
  const divided = (tags, more = {}) => ({
    nodes: {
      A: [0, 0],
      B: [10, 0],
      C: [10, 1],
      D: [0, 1],
      P: [-9, 0.1],
      Q: [19, 0.1],
      R: [19, 0.05],
      S: [-9, 0.05],
    },
    ways: { 'A B': ROAD, [tags.natural === 'water' ? 'P Q R S P' : 'P Q']: tags, ...more },
  });
  const roundTheBack = { 'B C D': ROAD };

  test.each([
    [{ waterway: 'river' }, 'Water'],
    [{ waterway: 'stream' }, 'Water'],
    [{ natural: 'water' }, 'Water'],
    [{ natural: 'coastline' }, 'Water'],
    [{ barrier: 'wall' }, 'A wall'],
    [{ natural: 'cliff' }, 'A cliff'],
  ])('%j is not crossed', async (tags, what) => {
    const cut = await travelOn(divided(tags), ['A', [5, 0.2]]);
    expect(cut.reason(1)).toBe(`${what} lies between it and the nearest road.`);
    expect(cut.blockedAt(1)).toEqual(near([5, 0.1]));
    const other = await travelOn(divided(tags, roundTheBack), ['A', [5, 0.2]]);
    expect((await other.leg()).offRoadKm).toBe(0.8);
  });

  test.each([
    { waterway: 'river', tunnel: 'culvert' },
    { waterway: 'stream', intermittent: 'yes' },
  ])('%j is crossed', async (tags) => {
    expect((await travelOn(divided(tags), ['A', [5, 0.2]])).km()).toBeCloseTo(5.2, 2);
  });

  test('a stop a little out at sea is taken to be on the shore, and one farther out is not', async () => {
    const coast = divided({}, { 'Q P': { natural: 'coastline' }, 'B C D': { route: 'ferry' } });
    const { leg, warnings, reason } = await travelOn(coast, ['A', [5, 0.3], [5, 1.3]], {
      snapKm: 2,
    });
    expect((await leg()).offRoadKm).toBe(0.3);
    expect(warnings).toEqual([
      'In the water by the map, and so taken to be on the nearest shore: p1.',
    ]);
    expect(reason(2)).toBe('Water lies between it and the nearest road.');
  });

  test('a short wall is gone round, and a wall round the stop has a way in', async () => {
    const walled = (way) => ({
      nodes: { A: [0, 0], B: [10, 0], P: [4.9, 0.1], Q: [5.1, 0.1], R: [5, 0.4] },
      ways: { 'A B': ROAD, [way]: { barrier: 'wall' } },
    });
    const offRoad = async (way) =>
      (await (await travelOn(walled(way), ['A', [5, 0.2]])).leg()).offRoadKm;
    expect(await offRoad('P Q')).toBeGreaterThan(0.28);
    expect(await offRoad('P Q')).toBeLessThan(0.33);
    expect(await offRoad('P Q R P')).toBe(0.2);
  });

  test('a stop just behind a fallen bridge stays there, though no river is mapped', async () => {
    const sketch = {
      nodes: { A: [0, 0], B: [10, 0], C: [10.03, 0], D: [11, 0] },
      ways: { 'A B': ROAD, 'B C': { ...ROAD, bridge: 'collapsed' }, 'C D': ROAD },
    };
    expect((await travelOn(sketch, ['A', [10.06, 0.005]])).km()).toBe(Infinity);
  });
});

test.each([
  [
    { bridge: 'yes', maxweight: '5' },
    undefined,
    'the weight limit of a bridge. That is on “Lane”. A van could reach it.',
  ],
  [
    { '4wd_only': 'yes' },
    undefined,
    'too rough. That is on “Lane”. A four-wheel drive could reach it.',
  ],
  [{ highway: 'path' }, undefined, 'does not use. That is on “Lane”. A motorbike could reach it.'],
  [
    {},
    { barrier: 'block' },
    'a barrier across the road. That is on “Lane”. It can be reached on foot.',
  ],
  [{}, { ford: 'yes', depth: '2' }, 'a ford. That is on “Lane”.'],
  [
    {},
    { barrier: 'gate', motor_vehicle: 'no', foot: 'no' },
    'a gate that is shut. That is on “Lane”.',
  ],
])('a village behind %j %j is told what cuts it off', async (tags, node, ending) => {
  const { reason, blockedAt } = await travelOn(lane(tags, node), ['A', 'V']);
  expect(reason(1).slice(-ending.length)).toBe(ending);
  expect(blockedAt(1)).toEqual(near([10, 1]));
});

test('of several closures, the one in the way is named', async () => {
  const closures = [
    { type: 'Point', coordinates: position([15, 0]), name: 'Far' },
    { type: 'Point', coordinates: position([10, 4]), name: 'Slide' },
  ];
  const { unserved } = await plan(scenarioOn(lane({}), ['A', 'V'], { closures }), {});
  expect(unserved[0].reason).toBe('It is cut off by the closure “Slide”.');
  expect(kmOf(unserved[0].blockedAt)).toEqual(near([10, 4]));
});

test('a main road with no way back is named', async () => {
  const { warnings } = await travelOn(lane({ highway: 'primary', oneway: 'yes' }), ['A', 'V', 'C']);
  expect(warnings).toEqual([
    'No usable road leads back from p1 to a depot. It is cut off by a one-way road. That is on “Lane”.',
  ]);
});

test('a private road is driven to a stop on it, and is no short cut for others', async () => {
  const sketch = {
    nodes: { A: [0, 0], B: [2, 0], C: [0, 20], D: [2, 20] },
    ways: { 'A B': { highway: 'service', access: 'private' }, 'A C D B': ROAD },
  };
  const { km, leg } = await travelOn(sketch, [
    [0, 1],
    [0.5, 0],
    [1.5, 0],
    [2, 1],
  ]);
  expect([km(0, 1), km(1, 2), km(2, 3), km(3, 1), km(0, 3)]).toEqual([1.5, 1, 1.5, 2.5, 40]);
  expect((await leg(0, 1)).hazards).toMatchObject([{ type: 'private', km: 0.5 }]);
  expect((await leg(3, 1)).path.map(kmOf)).toEqual(
    [
      [2, 1],
      [2, 0],
      [0.5, 0],
    ].map(near),
  );
});

test('a leg lists what the driver should know, in order', async () => {
  const sketch = {
    nodes: {
      A: [0, 0],
      B: [1, 0],
      C: [4, 0],
      D: [5, 0, { barrier: 'gate' }],
      E: [6, 0, { ford: 'yes' }],
      F: [7, 0],
      G: [8, 0],
    },
    ways: {
      'A B': { ...ROAD, flood_prone: 'yes' },
      'B C': { route: 'ferry', name: 'Lady Ann', duration: '0:40' },
      'C D E F': { highway: 'track' },
      'F G': { ...ROAD, 'access:conditional': 'no @ wet' },
    },
  };
  const { leg, minutes } = await travelOn(sketch, ['A', 'G']);
  expect((await leg()).hazards.map(({ at, ...hazard }) => ({ ...hazard, x: kmOf(at)[0] }))).toEqual(
    [
      { type: 'flood', km: 1, x: 0 },
      { type: 'ferry', name: 'Lady Ann', km: 3, x: 1 },
      { type: 'track', km: 3, x: 4 },
      { type: 'gate', x: 5 },
      { type: 'ford', x: 6 },
      { type: 'seasonal', km: 1, x: 7 },
    ].map((hazard) => ({ ...hazard, x: expect.closeTo(hazard.x, 2) })),
  );
  expect(minutes()).toBeCloseTo(120 / 55 + 40 + 18, 1);
});

describe('the planner’s corrections', () => {
  const reopened = (at) => ({ reopened: [{ type: 'Point', coordinates: position(at) }] });
  const drawn = (...lines) => ({
    newRoads: lines.map((line) => ({ type: 'LineString', coordinates: line.map(position) })),
  });

  test.each([
    [{ highway: 'construction', construction: 'unclassified' }, { barrier: 'gate' }, [10.01, 0.3]],
    [{ access: 'no' }, undefined, [10, 1.7]],
    [{}, { barrier: 'block' }, [10.01, 1]],
  ])('open %j %j', async (tags, node, at) => {
    const { km, leg, warnings } = await travelOn(lane(tags, node), ['A', 'V'], reopened(at));
    expect([km(), warnings]).toEqual([19, []]);
    expect((await leg()).hazards).toContainEqual(expect.objectContaining({ type: 'reopened' }));
  });

  test('do not lift a weight limit, and are warned of where they change nothing', async () => {
    const weak = lane({ maxweight: '5', access: 'no' });
    expect((await travelOn(weak, ['A', 'V'], reopened([10, 1]))).reason(1)).toContain(
      'weight limit',
    );
    const idle = {
      ...reopened([5, 3]),
      ...drawn([
        [1, 3],
        [2, 4],
      ]),
    };
    expect((await travelOn(VALLEY, ['A', 'D'], idle)).warnings).toEqual([
      'Reopened road 1 lies on no shut road, so it changes nothing.',
      'Drawn road 1 meets no road at either end, so it changes nothing.',
    ]);
  });

  test('join drawn roads to the middle of others, and to each other', async () => {
    const spec = drawn(
      [
        [6, 0.01],
        [6, 5],
      ],
      [
        [6, 5],
        [10, 5],
      ],
      [
        [2, 0],
        [2, 1],
      ],
    );
    const { km, leg } = await travelOn(
      lane({ bridge: 'collapsed' }),
      ['A', 'V', [5, 0], [7, 0]],
      spec,
    );
    expect([km(0, 1), km(1, 2), km(3, 1), km(2, 3)]).toEqual([19, 14, 14, 2]);
    expect((await leg()).hazards).toMatchObject([{ type: 'link', km: 9 }]);
  });

  test('keep a banned turn on a road that a drawn one splits', async () => {
    const sketch = {
      nodes: { W: [-4, 0], X: [0, 0], N: [0, 4], E: [9, 0] },
      ways: { 'W X': { ...ROAD, oneway: 'yes' }, 'X N': ROAD, 'X E': ROAD },
      turns: [['no_left_turn', 'W X', 'X', 'X N']],
    };
    const spec = drawn(
      [
        [-2, 0],
        [-2, -1],
      ],
      [
        [0, 2],
        [1, 2],
      ],
    );
    // Straight on to the dead end and back, since the turn is banned.
    expect((await travelOn(sketch, ['W', 'N'], spec)).km()).toBe(26);
  });
});

test('each vehicle of a mixed fleet takes its own roads, and a boat’s stop raises no warning', async () => {
  const weak = {
    ...VALLEY,
    ways: { ...VALLEY.ways, 'B C': { ...VALLEY.ways['B C'], maxweight: '5' } },
  };
  const fleet = [
    { id: 'truck' },
    { id: 'light', weightTonnes: 4 },
    { id: 'van', mode: 'van' },
    { id: 'boat', mode: 'boat', speedKmh: 20 },
    { id: 'helicopter', mode: 'helicopter', speedKmh: 180 },
  ];
  const scenario = scenarioOn(weak, ['A', 'D', 'D', 'D', [0, 3], [0, -40]]);
  scenario.vehicles = fleet.map((vehicle) => ({ ...vehicle, depot: 'p0' }));
  scenario.stops.forEach((stop, i) => {
    Object.assign(stop, { pin: { vehicle: fleet[i].id }, access: [fleet[i].mode ?? 'truck'] });
  });
  const { routes, warnings } = await plan(scenario, { method: 'nn' });
  expect(routes.map(({ km }) => km)).toEqual(near([22, 10, 10, 3, 40]));
  expect(routes.map(({ minutes }) => minutes).slice(1)).toEqual(
    near([600 / 55, 600 / 65, 9, 40 / 3]),
  );
  expect(routes.map(({ stops }) => 'path' in stops[0])).toEqual([true, true, true, false, false]);
  expect(warnings).toBeUndefined();
});
