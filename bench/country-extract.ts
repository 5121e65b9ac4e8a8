import { rename, writeFile } from 'node:fs/promises';
import type { PbfWriter } from 'pbf';
import { Random } from '../src/solver/random';
import type { OsmElement } from '../src/travel/roads/extract/element';
import { dataBlob, headerBlob, message } from './pbf-parts';
import { gridPoint, streetGrid } from './street-grid';
import { BLOCK_ELEMENTS, dataBlobs, deltas } from './write-osm-pbf';

// An extract like a country's: mostly buildings, with roads that have a junction at one node in nine.
// Bare numbers are field numbers from the format's .proto files.

export interface CountrySize {
  bytes: number;
  roadNodes: number;
}

export const COUNTRY: CountrySize = { bytes: 1e9, roadNodes: 10_000_000 };

const BENDS = 4;
const CORNERS = 4;
const BUILDINGS_PER_BLOCK = BLOCK_ELEMENTS / CORNERS;
const ADDRESSED_EVERY = 200;
/** A road's node and its share of the ways take at least this much of the file. */
const BYTES_PER_ROAD_NODE = 3;
/** In the format's units of 1e-7°: the side of a building, and of the district that a block holds. */
const [BUILDING_UNITS, DISTRICT_UNITS] = [1500, 200_000];
/** Past the ids of all roads. */
const FIRST_BUILDING_ID = 1e8;

export function sideOf({ roadNodes }: CountrySize): number {
  return Math.ceil(Math.sqrt(roadNodes / (1 + 2 * BENDS))) + 1;
}

/** The file takes its name only once it is whole, so one that is there can be used again. */
export async function writeCountry(path: string, size: CountrySize): Promise<void> {
  await writeFile(`${path}.part`, countryBlobs(size));
  await rename(`${path}.part`, path);
}

/** The ids of buildings' nodes lie between those of roads, a block of roads and then many of buildings. */
function* countryBlobs(size: CountrySize): Generator<Uint8Array> {
  const random = new Random(1);
  const side = sideOf(size);
  const corners = cornerBlobs(side, random);
  const roadBlocks = Math.ceil((side * side + 2 * side * (side - 1) * BENDS) / BLOCK_ELEMENTS);
  const sampleBytes = corners(1).length + buildingBlob(0, 1).length;
  const spareBytes = size.bytes - BYTES_PER_ROAD_NODE * size.roadNodes;
  const between = Math.max(0, Math.ceil(spareBytes / sampleBytes / roadBlocks));
  const firstIdOf = (roadBlock: number, building: number): number =>
    1 + (roadBlock * (1 + between) + 1 + building) * BLOCK_ELEMENTS;
  const spread = (id: number): number =>
    id + Math.floor((id - 1) / BLOCK_ELEMENTS) * between * BLOCK_ELEMENTS;

  function* roads(): Generator<OsmElement> {
    for (const element of streetGrid(side, () => random.next(), BENDS)) {
      if (element.type === 'node') element.id = spread(element.id);
      else if (element.type === 'way') element.refs = element.refs.map(spread);
      else for (const one of element.members) if (one.type === 'node') one.ref = spread(one.ref);
      yield element;
    }
  }

  yield headerBlob();
  let block = 0;
  for (const blob of dataBlobs(roads())) {
    yield blob;
    for (let i = 0; block < roadBlocks && i < between; i++) yield corners(firstIdOf(block, i));
    if (++block !== roadBlocks) continue;
    for (let i = 0; i < roadBlocks * between; i++) {
      yield buildingBlob(i, firstIdOf(Math.floor(i / between), i % between));
    }
  }
}

/** Every block holds the same district of buildings, moved to a place of its own. */
function cornerBlobs(side: number, random: Random): (firstId: number) => Uint8Array {
  const [xs, ys] = [0, 1].map(() =>
    deltas(
      Array.from({ length: BUILDINGS_PER_BLOCK }, () => random.below(DISTRICT_UNITS)).flatMap(
        (at) => Array.from({ length: CORNERS }, () => at + random.below(BUILDING_UNITS)),
      ),
    ),
  );
  const ids = xs.map(() => 1);
  return (firstId) => {
    const place = gridPoint(side * random.next(), side * random.next());
    [ids[0], xs[0], ys[0]] = [firstId, ...place.map((degrees) => Math.round(degrees * 1e7))];
    const dense = message((out) => {
      out.writePackedSVarint(1, ids);
      out.writePackedSVarint(8, ys);
      out.writePackedSVarint(9, xs);
    });
    return dataBlob(
      [''],
      message((out) => out.writeBytesField(2, dense)),
    );
  };
}

function buildingBlob(block: number, firstNode: number): Uint8Array {
  const strings = ['', 'building', 'yes', 'addr:street', `Street ${block}`, 'addr:housenumber'];
  function writeWay(i: number, out: PbfWriter): void {
    const number = i % ADDRESSED_EVERY === 0 ? strings.push(String(i + 1)) - 1 : 0;
    out.writeVarintField(1, FIRST_BUILDING_ID + block * BUILDINGS_PER_BLOCK + i);
    out.writePackedVarint(2, number ? [1, 3, 5] : [1]);
    out.writePackedVarint(3, number ? [2, 4, number] : [2]);
    out.writePackedSVarint(8, [firstNode + CORNERS * i, 1, 1, 1, 1 - CORNERS]);
  }
  const group = message((out) => {
    for (let i = 0; i < BUILDINGS_PER_BLOCK; i++) out.writeMessage(3, writeWay, i);
  });
  return dataBlob(strings, group);
}
