import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { gridPoint, streetGrid } from '../../bench/street-grid';
import { osmPbf } from '../../bench/write-osm-pbf';
import { parseScenario } from '../../src/model/parse-scenario';
import { Random } from '../../src/solver/random';
import { measureTravel } from '../../src/travel/measure';
import { loadRouter } from '../../src/travel/roads/loaded';
import { prepareNetwork } from '../../src/travel/roads/network/prepare-network';
import { overlayOf } from '../../src/travel/roads/routing/overlay';
import { overlayTable, costRowsOf } from '../../src/travel/roads/routing/table';
import { inlineWorkers } from '../../src/workers/inline';
import { scratch } from './travel';

const range = (count) => [...Array(count).keys()];

function floydWarshall({ first, head, cost }) {
  const all = range(first.length - 1);
  const least = all.map((from) => all.map((to) => (from === to ? 0 : Infinity)));
  for (const from of all)
    for (let arc = first[from]; arc < first[from + 1]; arc++)
      least[from][head[arc]] = Math.min(least[from][head[arc]], cost[arc]);
  for (const via of all)
    for (const from of all)
      for (const to of all)
        least[from][to] = Math.min(least[from][to], least[from][via] + least[via][to]);
  return least;
}

test('any hubs keep their least costs, among ties, loops and closed arcs', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const [count, degree] = [2 + random.below(30), 1 + random.below(4)];
    const head = new Int32Array(count * degree).map(() => random.below(count));
    const arcs = {
      first: Int32Array.from(range(count + 1), (vertex) => vertex * degree),
      head,
      cost: Float64Array.from(head, () => random.below(6) || Infinity),
    };
    const hubs = random.shuffle(range(count)).slice(0, 1 + random.below(count));
    const whole = floydWarshall(arcs);
    expect(floydWarshall(overlayOf(arcs, hubs, Infinity))).toEqual(
      hubs.map((from) => hubs.map((to) => whole[from][to])),
    );
  }
});

const SIDE = 70;

async function town(random) {
  const network = scratch.write('', `town-${random.below(1e9)}.osm.pbf`);
  await writeFile(network, osmPbf(streetGrid(SIDE, () => random.next())));
  const box = (x, y, size) => ({
    type: 'Polygon',
    coordinates: [
      [0, 1, 3, 2, 0].map((corner) => gridPoint(x + size * (corner & 1), y + size * (corner >> 1))),
    ],
  });
  return {
    model: 'roads',
    network,
    closures: [box(8, 8, 15), { ...box(35, 25, 20), slowdown: 3 }],
  };
}

async function routerAndSpots(spec, random) {
  const file = await prepareNetwork(spec.network, { workers: inlineWorkers(1) });
  const router = await loadRouter({ file, spec });
  const { metres } = router.graph.network;
  const spots = range(20).flatMap(() => {
    const edge = random.below(metres.length);
    return [0, random.next(), random.next()].map((part) => ({ edge, along: part * metres[edge] }));
  });
  return { router, spots };
}

test('the overlay gives the same rows and columns as the whole graph', async () => {
  const random = new Random(2);
  const { router, spots } = await routerAndSpots(await town(random), random);
  const [quick, plain] = [overlayTable(router, spots, 100), costRowsOf(router, spots, 1)];
  for (const inward of [false, true]) {
    const expected = spots.map((_, spot) => plain(spot, inward));
    expect(spots.map((_, spot) => quick(spot, inward))).toEqual(expected);
    expect(expected.flat()).toContain(Infinity);
  }
});

test('on foot, where no road is quicker than another, the overlay is given up', async () => {
  const random = new Random(3);
  const spec = { ...(await town(random)), profile: 'foot' };
  const { router, spots } = await routerAndSpots(spec, random);
  expect(overlayTable(router, spots, 16)).toBeNull();
  expect(costRowsOf(router, spots, 16)(0, false)).toEqual(router.costsFrom([spots[0]], spots));
});

test('a table that grows by many places equals one measured at once', async () => {
  const random = new Random(4);
  const travel = await town(random);
  const [depot, ...stops] = range(100).map((id) => {
    // The second place is far from any road, so rows and places are numbered differently.
    const [lon, lat] = id === 1 ? [0, 0] : gridPoint(SIDE * random.next(), SIDE * random.next());
    return { id, lon, lat };
  });
  const measure = async (count, snapKm) => {
    const given = { depots: [depot], stops: stops.slice(0, count), travel: { ...travel, snapKm } };
    return (await measureTravel(parseScenario(given), { workers: inlineWorkers(1) })).table;
  };
  await measure(55, 5);
  expect(await measure(99, 5)).toEqual(await measure(99, 4));
});
