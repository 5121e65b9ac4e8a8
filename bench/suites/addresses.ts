import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeGazetteer, type Gazetteer } from '../../src/addresses/gazetteer';
import { lookUpAddresses } from '../../src/addresses/look-up';
import { medianOf } from '../../src/model/lists';
import { Random } from '../../src/solver/random';
import { metresBetween } from '../../src/travel/roads/geometry';
import { readAddressPart } from '../../src/travel/roads/network/network-file';
import { buildTask, NETWORK_SUFFIX } from '../../src/travel/roads/network/prepare-network';
import { inFolder, timed, type Bench, type Suite } from '../suite';
import { foreignStreets, typedHouses, typedVillages } from '../typed-addresses';

const LOOK_UPS = 1000;
const LOADS = 5;
const NEAR_METRES = 50;
const HOUSE_METRES = 250;

/** The Comoros have next to no house numbers, so villages are looked up there. */
const MAPS = {
  andorra: typedHouses,
  helsinki: typedHouses,
  kampen: typedHouses,
  comoros: typedVillages,
};

interface Loaded {
  name: keyof typeof MAPS;
  path: string;
  gazetteer: Gazetteer;
  /** The share that the index adds to the time of loading. */
  added: number;
}

async function load(bench: Bench, folder: string, name: Loaded['name']): Promise<Loaded> {
  const path = join(folder, `${name}.osm.pbf`);
  copyFileSync(bench.data(`maps/${name}.osm.pbf`), path);
  const input = { extract: { path, name }, target: path + NETWORK_SUFFIX };
  const ratios: number[] = [];
  for (let i = 0; i < LOADS; i++) {
    const bare = await timed(() => bench.workers.run(buildTask, { ...input, addresses: false }));
    const whole = await timed(() => bench.workers.run(buildTask, input));
    ratios.push(whole.seconds / bare.seconds);
  }
  const gazetteer = decodeGazetteer(await readAddressPart(input.target));
  return { name, path, gazetteer, added: medianOf(ratios) - 1 };
}

async function measure(
  bench: Bench,
  { name, path, gazetteer, added }: Loaded,
  all: Gazetteer[],
): Promise<void> {
  const random = new Random(1);
  const context = { workers: bench.workers };
  const typed = MAPS[name](gazetteer, LOOK_UPS, random);
  const queries = typed.map(({ address }) => ({ address }));
  const { result: matches, seconds } = await timed(() => lookUpAddresses(queries, path, context));
  const errors = matches.flatMap(({ found }, i) =>
    found ? [{ ...found, metres: metresBetween([found.lon, found.lat], typed[i].truth) }] : [],
  );
  const near = errors.filter(({ metres }) => metres <= NEAR_METRES).length;
  const houses = errors.filter(({ located }) => located === 'house');
  const worst = Math.max(0, ...houses.map(({ metres }) => metres));
  const absent = foreignStreets(gazetteer, all, LOOK_UPS, random).map((address) => ({ address }));
  const invented = (await lookUpAddresses(absent, path, context)).filter(
    ({ found }) => found,
  ).length;

  const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
  bench.target(
    `${name}: at least 95 % land within ${NEAR_METRES} m`,
    `${percent(near / LOOK_UPS)}; ${percent(1 - errors.length / LOOK_UPS)} are left to the planner`,
    near >= 0.95 * LOOK_UPS,
  );
  bench.target(
    `${name}: no house is more than ${HOUSE_METRES} m off`,
    `${Math.round(worst)} m at worst`,
    worst <= HOUSE_METRES,
  );
  bench.target(
    `${name}: streets that do not exist are not found`,
    `${invented} of ${LOOK_UPS} found`,
    invented === 0,
  );
  bench.target(
    `${name}: ${LOOK_UPS} look-ups in under 2 s`,
    `${seconds.toFixed(2)} s`,
    seconds < 2,
  );
  bench.target(`${name}: the index adds at most half to loading`, percent(added), added <= 0.5);
}

async function run(bench: Bench, folder: string): Promise<void> {
  const maps: Loaded[] = [];
  for (const name of Object.keys(MAPS) as Loaded['name'][])
    maps.push(await load(bench, folder, name));
  const gazetteers = maps.map(({ gazetteer }) => gazetteer);
  for (const map of maps) await measure(bench, map, gazetteers);
}

export const addressSuites: Suite[] = [
  { name: 'addresses', needsData: true, run: (bench) => inFolder((folder) => run(bench, folder)) },
];
