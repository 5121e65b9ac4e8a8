import { randomUUID } from 'node:crypto';
import { open, rename, rm, writeFile, type FileHandle } from 'node:fs/promises';
import Flatbush from 'flatbush';
import type { IndexedLines } from './lines';
import type { Network, NetworkSummary } from './network';

// A file is a label of fixed size, then its parts: columns, indices, the JSON of the lists, and the
// index of addresses. Each part is read into a buffer of its own, and used as it is.

/** Raise this when the layout or what is kept changes: networks are then built again. */
const VERSION = 4;
const LABEL_BYTES = 1024;

export interface BuiltNetwork extends Network {
  index: Flatbush;
  scenery: Network['scenery'] & IndexedLines;
  addresses: Uint8Array;
}

interface Label {
  version: number;
  summary: NetworkSummary;
  /** In bytes, in the order in which they are written. */
  sizes: Record<Part, number>;
}

type Part = keyof ReturnType<typeof partsOf>;

// oxlint-disable-next-line typescript/explicit-function-return-type -- its keys define `Part`
function partsOf(network: BuiltNetwork) {
  const { tail, firstPoint, lon, lat, metres, kind, name, index, scenery, addresses, ...lists } =
    network;
  return {
    tail,
    firstPoint,
    lon,
    lat,
    metres,
    kind,
    name,
    index: new Uint8Array(index.data),
    sceneryFirstPoint: scenery.firstPoint,
    sceneryLon: scenery.lon,
    sceneryLat: scenery.lat,
    sceneryKind: scenery.kind,
    sceneryIndex: new Uint8Array(scenery.index.data),
    lists: Buffer.from(JSON.stringify(lists)),
    addresses,
  };
}

export async function writeNetwork(path: string, network: BuiltNetwork): Promise<void> {
  const parts = Object.entries(partsOf(network));
  const sizes = Object.fromEntries(parts.map(([name, part]) => [name, part.byteLength]));
  const label = { version: VERSION, summary: network.summary, sizes };
  const draft = `${path}.${randomUUID()}`;
  try {
    await writeFile(draft, [
      JSON.stringify(label).padEnd(LABEL_BYTES),
      ...parts.map(([, part]) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength)),
    ]);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

async function withLabel<Result>(
  path: string,
  work: (label: Label, file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(LABEL_BYTES), 0, LABEL_BYTES, 0);
    return await work(JSON.parse(buffer.toString()), file);
  } finally {
    await file.close();
  }
}

async function readPart(file: FileHandle, { sizes }: Label, wanted: Part): Promise<ArrayBuffer> {
  let position = LABEL_BYTES;
  for (const [part, size] of Object.entries(sizes)) {
    if (part === wanted) break;
    position += size;
  }
  const bytes = new Uint8Array(sizes[wanted]);
  await file.read(bytes, 0, bytes.length, position);
  return bytes.buffer;
}

/** Null unless a whole network of the present version is there. */
export function readSummary(path: string): Promise<NetworkSummary | null> {
  return withLabel(path, async ({ version, summary, sizes }, file) => {
    const expected = Object.values(sizes).reduce((sum, size) => sum + size, LABEL_BYTES);
    return version === VERSION && (await file.stat()).size === expected ? summary : null;
  }).catch(() => null);
}

export function readNetwork(path: string): Promise<Network> {
  return withLabel(path, async (label, file) => {
    const read = (part: Part): Promise<ArrayBuffer> => readPart(file, label, part);
    const column = async (part: Part): Promise<Int32Array> => new Int32Array(await read(part));
    return {
      ...JSON.parse(Buffer.from(await read('lists')).toString()),
      tail: await column('tail'),
      firstPoint: await column('firstPoint'),
      lon: await column('lon'),
      lat: await column('lat'),
      metres: new Float32Array(await read('metres')),
      kind: await column('kind'),
      name: await column('name'),
      index: Flatbush.from(await read('index')),
      scenery: {
        firstPoint: await column('sceneryFirstPoint'),
        lon: await column('sceneryLon'),
        lat: await column('sceneryLat'),
        kind: await column('sceneryKind'),
        index: Flatbush.from(await read('sceneryIndex')),
      },
    };
  });
}

/** The bytes that `AddressCollector` made. */
export function readAddressPart(path: string): Promise<Uint8Array> {
  return withLabel(
    path,
    async (label, file) => new Uint8Array(await readPart(file, label, 'addresses')),
  );
}
