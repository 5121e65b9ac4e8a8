import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseScenario } from '../../src/model/parse-scenario';
import type { Point } from '../../src/model/places';
import { Random } from '../../src/solver/random';
import { measureTravel } from '../../src/travel/measure';
import type { RoadTable } from '../../src/travel/roads/known-travel';
import { pointsOf } from '../../src/travel/roads/network/network';
import { readNetwork } from '../../src/travel/roads/network/network-file';
import { build, NETWORK_SUFFIX } from '../../src/travel/roads/network/prepare-network';
import { gridPoint, streetGrid } from '../street-grid';
import { inFolder, timed, type Bench, type Suite } from '../suite';
import { osmPbf } from '../write-osm-pbf';

const STOPS = 200;
const GRID_NODES = 2_000_000;
const ANDORRA_LA_VELLA: Point = [1.5212467, 42.5069391];

const seconds = (value: number): string => `${value.toFixed(2)} s`;

function withExtract(work: (path: string) => Promise<void>): Promise<void> {
  return inFolder((folder) => work(join(folder, 'roads.osm.pbf')));
}

async function load({ workers }: Bench, path: string): Promise<number> {
  return (await timed(() => build({ path, name: path }, path + NETWORK_SUFFIX, { workers })))
    .seconds;
}

/** The first point is the depot, and so the last row of the table. */
async function tableOf({ workers }: Bench, network: string, points: Point[]): Promise<RoadTable> {
  const [depot, ...stops] = points.map(([lon, lat], id) => ({ id, lon, lat }));
  const scenario = parseScenario({ depots: [depot], stops, travel: { model: 'roads', network } });
  return (await measureTravel(scenario, { workers })).table as RoadTable;
}

async function timeTable(
  bench: Bench,
  extract: string,
  limit: number,
  next: () => Point,
): Promise<void> {
  const points = Array.from({ length: STOPS + 1 }, next);
  const whole = await timed(() => tableOf(bench, extract, points));
  const grown = await timed(() => tableOf(bench, extract, [...points, next()]));
  const ways = whole.result.minutes.filter(Number.isFinite).length / whole.result.minutes.length;
  const measured = `${seconds(whole.seconds)}, with a way for ${(100 * ways).toFixed(1)} % of pairs; one more stop takes ${seconds(grown.seconds)}`;
  bench.target(`a ${STOPS}-stop table in under ${limit} s`, measured, whole.seconds < limit);
}

async function andorra(bench: Bench, extract: string): Promise<void> {
  writeFileSync(extract, readFileSync(bench.data('maps/andorra.osm.pbf')));
  const loading = await load(bench, extract);
  bench.target('Andorra loads in under 3 s', seconds(loading), loading < 3);

  const random = new Random(1);
  const network = await readNetwork(extract + NETWORK_SUFFIX);
  await timeTable(
    bench,
    extract,
    2,
    () => pointsOf(network, random.below(network.metres.length))[0],
  );

  const lines = readFileSync(bench.data('maps/andorra-distances.csv'), 'utf8').trim().split('\n');
  const known = lines.slice(1).map((line) => {
    const [to, ...figures] = line.split(',');
    const [lat, lon, shortest, quickest] = figures.map(Number);
    return { to, point: [lon, lat] as Point, shortest, quickest };
  });
  const { km, size } = await tableOf(bench, extract, [
    ANDORRA_LA_VELLA,
    ...known.map(({ point }) => point),
  ]);
  const rows = known.map(({ to, shortest, quickest }, i) => ({
    to,
    shortest,
    quickest,
    km: km[(size - 1) * size + i],
  }));
  const within = rows.filter(
    (row) => row.km >= 0.95 * row.shortest && row.km <= 1.1 * row.quickest,
  );
  bench.target(
    'distances from 5 % below the shortest to 10 % above the quickest',
    `${within.length} of ${rows.length}\n`,
    within.length === rows.length,
  );
  bench.table(rows.map((row) => ({ ...row, km: row.km.toFixed(1) })));
}

async function grid(bench: Bench, extract: string): Promise<void> {
  const side = Math.ceil(Math.sqrt(GRID_NODES));
  const random = new Random(1);
  await writeFile(extract, osmPbf(streetGrid(side, () => random.next())));
  const megabytes = (path: string): string => `${Math.round(statSync(path).size / 1e6)} MB`;

  // Workers are threads, so this is the memory of the whole process, earlier suites included.
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
  const loading = await load(bench, extract).finally(() => clearInterval(sampler));
  bench.target(
    '2 million nodes, every one a junction, load in under 60 s and 2 GB',
    `${seconds(loading)} and ${(peak / 1e9).toFixed(2)} GB; ${megabytes(extract)} become ${megabytes(extract + NETWORK_SUFFIX)}`,
    loading < 60 && peak < 2e9,
  );
  const anywhere = (): number => random.next() * (side - 1);
  await timeTable(bench, extract, 20, () => gridPoint(anywhere(), anywhere()));
}

export const roadsSuites: Suite[] = [
  { name: 'roads', needsData: true, run: (bench) => withExtract((path) => andorra(bench, path)) },
  { name: 'roads-large', run: (bench) => withExtract((path) => grid(bench, path)) },
];
