import { randomUUID } from 'node:crypto';
import { open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import Flatbush from 'flatbush';
import type { Network, NetworkSummary } from './network';

// A file is a label of fixed size, then the columns, the index and the JSON of all else. Each part
// starts at a multiple of 8 bytes, so that the columns are used where they lie.

/** Raise this when the layout or the meaning of any tag changes: networks are then built again. */
const VERSION = 1;
const LABEL_BYTES = 1024;
const WHOLE_COLUMNS = ['tail', 'firstPoint', 'lon', 'lat', 'kind', 'name'] as const;

interface Label {
  version: number;
  summary: NetworkSummary;
  /** In bytes, of each part. */
  sizes: number[];
}

const padded = (bytes: number): number => Math.ceil(bytes / 8) * 8;

export async function writeNetwork(path: string, network: Network): Promise<void> {
  const { summary, junctionCount, kinds, names, barriers, restrictions, settlements } = network;
  const lists = { junctionCount, kinds, names, barriers, restrictions, settlements };
  const parts = [
    ...WHOLE_COLUMNS.map((column) => network[column]),
    network.metres,
    new Uint8Array(network.index.data),
    Buffer.from(JSON.stringify(lists)),
  ].map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  const label: Label = { version: VERSION, summary, sizes: parts.map((part) => part.length) };

  const draft = `${path}.${randomUUID()}`;
  try {
    await writeFile(draft, [
      JSON.stringify(label).padEnd(LABEL_BYTES),
      ...parts.flatMap((part) => [part, new Uint8Array(padded(part.length) - part.length)]),
    ]);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Null unless a whole network of the present version is there. */
export async function readSummary(path: string): Promise<NetworkSummary | null> {
  const file = await open(path).catch(() => null);
  if (!file) return null;
  try {
    const { buffer } = await file.read(Buffer.alloc(LABEL_BYTES), 0, LABEL_BYTES, 0);
    const { version, summary, sizes }: Label = JSON.parse(buffer.toString());
    const expected = sizes.reduce((sum, size) => sum + padded(size), LABEL_BYTES);
    return version === VERSION && (await stat(path)).size === expected ? summary : null;
  } catch {
    return null;
  } finally {
    await file.close();
  }
}

export async function readNetwork(path: string): Promise<Network> {
  const bytes = await readFile(path);
  const { buffer, byteOffset } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const { summary, sizes }: Label = JSON.parse(bytes.toString('utf8', 0, LABEL_BYTES));
  let offset = byteOffset + LABEL_BYTES;
  function next<Part>(view: (start: number, size: number) => Part): Part {
    const size = sizes.shift()!;
    const part = view(offset, size);
    offset += padded(size);
    return part;
  }
  const columns = WHOLE_COLUMNS.map((column) => [
    column,
    next((start, size) => new Int32Array(buffer, start, size / 4)),
  ]);
  return {
    summary,
    ...Object.fromEntries(columns),
    metres: next((start, size) => new Float32Array(buffer, start, size / 4)),
    index: next((start) => Flatbush.from(buffer, start)),
    ...next((start, size) => JSON.parse(Buffer.from(buffer, start, size).toString())),
  };
}
