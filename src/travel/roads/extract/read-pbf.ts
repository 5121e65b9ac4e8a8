import type { FileHandle } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { OSMTransform, parse } from 'osm-pbf-parser-node';
import { PbfReader } from 'pbf';
import { Damage, type Batch, type OsmElement, type Pass } from './element';

// The library decodes the blocks. Its stream throws outside any promise when a file is cut short,
// and cannot skip a block, so the envelopes around the blocks are opened here.

/** The format's own limit. */
const MAX_BLOCK_BYTES = 32 * 2 ** 20;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

// Field numbers, from the format's .proto files.
const BLOB_HEADER = { type: 1, size: 3 };
const BLOB = { raw: 1, zlib: 3 };
const REQUIRED_FEATURES = 4;
const GROUPS = 2;
const GROUP_FIELDS: Record<Pass, number[]> = { nodes: [1, 2], ways: [3, 4] };

export async function* readPbf(file: FileHandle, size: number, pass: Pass): AsyncGenerator<Batch> {
  const options = new OSMTransform();
  let bytesRead = 0;
  async function take(length: number): Promise<Buffer> {
    if (!(length <= MAX_BLOCK_BYTES)) throw new Damage(`it is damaged near byte ${bytesRead}`);
    if (bytesRead + length > size) throw new Damage('it is cut short');
    const { buffer } = await file.read(Buffer.alloc(length), 0, length, bytesRead);
    bytesRead += length;
    return buffer;
  }
  function decode<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof Damage ? error : new Damage(`it is damaged before byte ${bytesRead}`);
    }
  }

  while (bytesRead < size) {
    const envelope = await take((await take(4)).readUInt32BE());
    const header = decode(() => readBlobHeader(envelope));
    const blob = await take(header.size);
    const elements = decode(() => {
      const block = unpack(blob);
      if (header.type === 'OSMHeader') checkFeatures(block);
      else if (header.type !== 'OSMData') throw new Error('Unknown block.');
      else if (holds(block, pass)) return parse(block, options) as OsmElement[];
      return [];
    });
    yield { elements, bytesRead };
  }
}

function readBlobHeader(bytes: Buffer): { type: string; size: number } {
  return new PbfReader(bytes).readFields(
    (field, header, reader) => {
      if (field === BLOB_HEADER.type) header.type = reader.readString();
      else if (field === BLOB_HEADER.size) header.size = reader.readVarint();
    },
    { type: '', size: NaN },
  );
}

/** Each occurrence of a field that holds bytes, text or a message. */
function partsOf(message: Uint8Array, wanted: number): Buffer[] {
  return new PbfReader(message).readFields<Buffer[]>((field, parts, reader) => {
    if (field !== wanted) return;
    const { buffer, byteOffset, length } = reader.readBytes();
    parts.push(Buffer.from(buffer, byteOffset, length));
  }, []);
}

function unpack(blob: Buffer): Buffer {
  const [packed] = partsOf(blob, BLOB.zlib);
  if (packed) return inflateSync(packed, { maxOutputLength: MAX_BLOCK_BYTES });
  const [raw] = partsOf(blob, BLOB.raw);
  if (!raw) throw new Damage('it is damaged, or packed with something other than zlib');
  return raw;
}

function checkFeatures(block: Buffer): void {
  const features = partsOf(block, REQUIRED_FEATURES).map(String);
  const unknown = features.find((feature) => !KNOWN_FEATURES.includes(feature));
  if (unknown) throw new Damage(`it is not an ordinary extract, and needs "${unknown}"`);
}

/** A group holds one kind of element, so its first field tells which. */
function holds(block: Buffer, pass: Pass): boolean {
  return partsOf(block, GROUPS).some((group) => GROUP_FIELDS[pass].includes(group[0] >> 3));
}
