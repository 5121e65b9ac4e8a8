import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Stopped } from '../../src/model/errors';
import { parseScenario } from '../../src/model/parse-scenario';
import type { Point } from '../../src/model/places';
import { Random } from '../../src/solver/random';
import { measureTravel } from '../../src/travel/measure';
import type { RoadTable } from '../../src/travel/roads/known-travel';
import { pointsOf } from '../../src/travel/roads/network/network';
import { readNetwork } from '../../src/travel/roads/network/network-file';
import { build, NETWORK_SUFFIX } from '../../src/travel/roads/network/prepare-network';
import { COUNTRY, sideOf, writeCountry } from '../country-extract';
import { gridPoint, streetGrid } from '../street-grid';
import { inFolder, timed, type Bench, type Suite } from '../suite';
import { osmPbf } from '../write-osm-pbf';

const STOPS = 200;
const GRID_NODES = 2_000_000;
const ANDORRA_LA_VELLA: Point = [1.5212467, 42.5069391];

const seconds = (value: number): string => `${value.toFixed(2)} s`;
const megabytes = (path: string): string => `${Math.round(statSync(path).size / 1e6)} MB`;

function withExtract(work: (path: string) => Promise<void>): Promise<void> {
  return inFolder((folder) => work(join(folder, 'roads.osm.pbf')));
}

/** Workers are threads, so `peak` is the memory of the whole process, earlier suites included. */
async function load(
  { workers }: Bench,
  path: string,
): Promise<{ loading: number; peak: number; reports: number }> {
  let [peak, reports] = [0, 0];
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
  const { seconds: loading } = await timed(() =>
    build({ path, name: path }, path + NETWORK_SUFFIX, { workers, report: () => reports++ }),
  ).finally(() => clearInterval(sampler));
  return { loading, peak, reports };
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
  const { loading } = await load(bench, extract);
  bench.target(
    'Andorra loads, with its addresses and water, in under 2.5 s',
    seconds(loading),
    loading < 2.5,
  );

  const random = new Random(1);
  const network = await readNetwork(extract + NETWORK_SUFFIX);
  await timeTable(
    bench,
    extract,
    0.73,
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
  const { loading, peak } = await load(bench, extract);
  bench.target(
    '2 million nodes, every one a junction, load in under 60 s and 2 GB',
    `${seconds(loading)} and ${(peak / 1e9).toFixed(2)} GB; ${megabytes(extract)} become ${megabytes(extract + NETWORK_SUFFIX)}`,
    loading < 60 && peak < 2e9,
  );
  const anywhere = (): number => random.next() * (side - 1);
  await timeTable(bench, extract, 20, () => gridPoint(anywhere(), anywhere()));
}

/** The time from a cancel, asked for once a tenth has been read, until the load has ended. */
async function cancelSeconds({ workers }: Bench, path: string): Promise<number> {
  const controller = new AbortController();
  let askedAt = NaN;
  function report(_: string, fraction: number | null): void {
    if (fraction! < 0.1 || controller.signal.aborted) return;
    askedAt = performance.now();
    controller.abort();
  }
  const context = { workers, signal: controller.signal, report };
  const outcome = await build({ path, name: path }, path + NETWORK_SUFFIX, context).catch(
    (error) => error,
  );
  return outcome instanceof Stopped ? (performance.now() - askedAt) / 1000 : Infinity;
}

/**
 * SOONEST_COUNTRY names a file to keep the extract in between runs. SOONEST_COUNTRY_SHARE makes it
 * smaller, to try the suite out.
 */
async function country(bench: Bench, scratch: string): Promise<void> {
  const { SOONEST_COUNTRY: extract = scratch, SOONEST_COUNTRY_SHARE: share = '1' } = process.env;
  const size = {
    bytes: COUNTRY.bytes * Number(share),
    roadNodes: COUNTRY.roadNodes * Number(share),
  };
  if (!existsSync(extract)) await writeCountry(extract, size);
  const isFull = statSync(extract).size >= COUNTRY.bytes;
  bench.target('the extract has 1 GB and 10 million road nodes', megabytes(extract), isFull);
  try {
    const { loading, peak, reports } = await load(bench, extract);
    bench.target(
      'it loads in under 5 minutes and 3 GB',
      `${seconds(loading)} and ${(peak / 1e9).toFixed(2)} GB, with ${reports} reports of progress; its network has ${megabytes(extract + NETWORK_SUFFIX)}`,
      loading < 300 && peak < 3e9,
    );
    const random = new Random(1);
    const anywhere = (): number => random.next() * (sideOf(size) - 1);
    await timeTable(bench, extract, 20, () => gridPoint(anywhere(), anywhere()));
    const cancelling = await cancelSeconds(bench, extract);
    bench.target('a load is cancelled within 1 s', seconds(cancelling), cancelling < 1);
  } finally {
    rmSync(extract + NETWORK_SUFFIX, { force: true });
  }
}

export const roadsSuites: Suite[] = [
  { name: 'roads', needsData: true, run: (bench) => withExtract((path) => andorra(bench, path)) },
  { name: 'roads-large', run: (bench) => withExtract((path) => grid(bench, path)) },
  {
    name: 'roads-country',
    slow: true,
    run: (bench) => withExtract((path) => country(bench, path)),
  },
];
