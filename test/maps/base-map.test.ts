import { expect, test } from 'vitest';
import { baseMapOf } from '../../src/maps/base-map';
import { roadAtTask } from '../../src/maps/road-at';
import { Random } from '../../src/solver/random';
import { prepareNetwork } from '../../src/travel/roads/network/prepare-network';
import { inlineWorkers } from '../../src/workers/inline';
import { kmOf, osmXml, position } from '../roads/sketch';
import { scenarioOn, scratch } from '../roads/travel';

const context = { workers: inlineWorkers() };

/** The nonzero rule, as a canvas applies it. */
function isFilled(rings, [x, y]) {
  let winding = 0;
  for (const ring of rings) {
    ring.forEach(([bx, by], i) => {
      const [ax, ay] = ring.at(i - 1);
      if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax))
        winding += by > ay ? 1 : -1;
    });
  }
  return winding !== 0;
}

test('in any view, water is where the sea and the lake are, and land is elsewhere', async () => {
  // A U-shaped island in three pieces of coast, an islet in its bay, and a lake with an island.
  const square = (name, x, y, side) => ({
    [`${name}1`]: [x, y],
    [`${name}2`]: [x + side, y],
    [`${name}3`]: [x + side, y + side],
    [`${name}4`]: [x, y + side],
  });
  const coast = { natural: 'coastline' };
  const sketch = {
    nodes: {
      A: [0, 0],
      B: [12, 0],
      C: [12, 12],
      D: [8, 12],
      E: [8, 4],
      F: [4, 4],
      G: [4, 12],
      H: [0, 12],
      ...square('I', 5, 6, 2),
      ...square('L', 0.5, 0.5, 3),
      ...square('K', 1.5, 1.5, 1),
    },
    ways: {
      'L1 L2 L3': undefined,
      'L1 L4 L3': undefined,
      'K1 K2 K3 K4 K1': undefined,
      'C D E F': coast,
      'A B C': coast,
      'F G H A': coast,
      'I1 I2 I3 I4 I1': coast,
      'A C': { highway: 'track' },
    },
  };
  const members = ['outer', 'outer', 'inner'].map(
    (role, i) => `<member type="way" ref="${i + 1}" role="${role}"/>`,
  );
  const lake = `<relation id="1">${members.join('')}<tag k="type" v="multipolygon"/><tag k="natural" v="water"/></relation>`;
  const network = scratch.write(osmXml(sketch).replace('</osm>', `${lake}</osm>`));
  const within = ([x, y], west, south, east, north) =>
    x > west && x < east && y > south && y < north;
  const isWater = (at) =>
    !within(at, 0, 0, 12, 12) ||
    (within(at, 4, 4, 8, 13) && !within(at, 5, 6, 7, 8)) ||
    (within(at, 0.5, 0.5, 3.5, 3.5) && !within(at, 1.5, 1.5, 2.5, 2.5));

  const random = new Random(1);
  for (let view = 0; view < 60; view++) {
    const [x, y, side] = [
      14 * random.next() - 4,
      14 * random.next() - 4,
      20 * random.next() ** 2 + 0.2,
    ];
    const bounds = [...position([x, y]), ...position([x + side, y + side])];
    const { water, coastKnown } = await baseMapOf(
      { travel: { model: 'roads', network } },
      bounds,
      800,
      context,
    );
    const spots = Array.from({ length: 20 }, () => [
      x + side * random.next(),
      y + side * random.next(),
    ]);
    expect(coastKnown).toBe(true);
    expect(spots.map((at) => isFilled(water, position(at)))).toEqual(spots.map(isWater));
  }
});

const TOWN = {
  nodes: { A: [0, 0], B: [1, 0], C: [2, 0], D: [1, 0.02], E: [2, 0.02], P: [0, 1], Q: [2, 1] },
  ways: {
    'A B': { highway: 'primary', name: 'High Street' },
    'C B': { highway: 'primary', name: 'High Street' },
    'B D E': { highway: 'service', name: 'Back Lane' },
    'P Q': { waterway: 'river' },
    'C Q': { highway: 'primary', bridge: 'collapsed' },
  },
};

test('rivers, fallen bridges and street names are there, and small streets are named only from near', async () => {
  const view = (width) =>
    baseMapOf(
      scenarioOn(TOWN, ['A']),
      [...position([-1, -1]), ...position([3, 2])],
      width,
      context,
    );
  const { streets, waterLines, ruined } = await view(1000);
  expect(streets.map(({ name, line }) => [name, line.length])).toEqual([
    ['High Street', 3],
    ['Back Lane', 3],
  ]);
  expect([waterLines.map(({ kind }) => kind), ruined.length]).toEqual([['river'], 1]);
  expect((await view(200)).streets.map(({ name }) => name)).toEqual(['High Street']);
});

test('a click takes the road that is drawn at that zoom, and never a junction', async () => {
  const spec = scenarioOn(TOWN, ['A']).travel;
  const file = await prepareNetwork(spec.network, context);
  const click = (at, metres, more) =>
    context.workers.run(roadAtTask, { file, spec, point: position(at), metres, ...more });
  expect((await click([1.5, 0.02], 300, { visible: ['primary'] })).name).toBe('High Street');
  expect((await click([1.5, 0.018], 25)).name).toBe('Back Lane');
  expect(Math.abs(kmOf((await click([1, -0.01], 25)).point)[0] - 1)).toBeCloseTo(0.002, 4);
  expect(await click([1.5, 0], 25, { purpose: 'reopen' })).toBeNull();
  expect(await click([2, 0.5], 25, { purpose: 'reopen' })).toMatchObject({ bridge: true });
});
