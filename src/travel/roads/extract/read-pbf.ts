import type { FileHandle } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { t } from '../../../messages';
import { InputError } from '../../../model/errors';
import { Damage, type Pass, type Scanner } from './element';
import { PbfBlock } from './pbf-block';

/** The format's own limit. */
const MAX_BLOCK_BYTES = 32 * 2 ** 20;
const LOCATIONS_ON_WAYS = 'LocationsOnWays';
const HISTORY = 'HistoricalInformation';
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', LOCATIONS_ON_WAYS];

// Field numbers, from the format's .proto files.
const BLOB_HEADER = { type: 1, size: 3 };
const BLOB = { raw: 1, zlib: 3 };
const OTHER_PACKINGS = { LZMA: 4, bzip2: 5, LZ4: 6, Zstandard: 7 };
const HEADER = { required: 4, optional: 5 };

/** The first pass learns what each block holds, so that later ones unpack only what they need. */
export function pbfScanner(file: FileHandle, size: number, name: string): Scanner {
  const known = new Map<number, { end: number; contents: Pass['over'][] }>();
  let waysHaveLocations = false;
  let position = 0;

  async function take(length: number): Promise<Buffer> {
    if (!(length <= MAX_BLOCK_BYTES)) throw damagedAt(position);
    if (position + length > size) throw new Damage(t('It is cut short.'));
    const { buffer } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
    position += length;
    return buffer;
  }
  function decode<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof InputError || error instanceof Damage
        ? error
        : damagedAt(position, error);
    }
  }
  async function readBlock(pass: Pass): Promise<Pass['over'][]> {
    const envelope = await take((await take(4)).readUInt32BE());
    const header = decode(() => readBlobHeader(envelope));
    const blob = await take(header.size);
    return decode(() => {
      if (header.type === 'OSMHeader') {
        waysHaveLocations = featuresOf(unpack(blob, name), name).includes(LOCATIONS_ON_WAYS);
      }
      // The format asks readers to skip a block of a type that they do not know.
      if (header.type !== 'OSMData') return [];
      const block = new PbfBlock(unpack(blob, name));
      const contents = block.contents(waysHaveLocations);
      if (contents.includes(pass.over)) block.scan(pass);
      return contents;
    });
  }

  return async function* (pass) {
    for (position = 0; position < size;) {
      const start = position;
      const block = known.get(start);
      if (block && !block.contents.includes(pass.over)) position = block.end;
      else {
        const contents = await readBlock(pass);
        known.set(start, { end: position, contents });
        yield position;
      }
    }
  };
}

function damagedAt(byte: number, cause?: unknown): Damage {
  return new Damage(t('It is damaged near byte {byte, number}.', { byte }), { cause });
}

function readBlobHeader(bytes: Buffer): { type: string; size: number } {
  const header = new PbfReader(bytes).readFields(
    (field, found, reader) => {
      if (field === BLOB_HEADER.type) found.type = reader.readString();
      else if (field === BLOB_HEADER.size) found.size = reader.readVarint();
    },
    { type: '', size: NaN },
  );
  // One byte off is damage, and skipping such a block would lose roads without a word.
  const differences = [...'OSMData'].filter((letter, i) => letter !== header.type[i]).length;
  if (header.type === '' || differences === 1) throw new RangeError('A block has lost its type.');
  return header;
}

/** Each occurrence of a field that holds bytes, text or a message. */
function partsOf(message: Uint8Array, wanted: number): Buffer[] {
  return new PbfReader(message).readFields<Buffer[]>((field, parts, reader) => {
    if (field !== wanted) return;
    const { buffer, byteOffset, length } = reader.readBytes();
    parts.push(Buffer.from(buffer, byteOffset, length));
  }, []);
}

function unpack(blob: Buffer, name: string): Buffer {
  const [packed] = partsOf(blob, BLOB.zlib);
  if (packed) return inflateSync(packed, { maxOutputLength: MAX_BLOCK_BYTES, chunkSize: 2 ** 18 });
  const [raw] = partsOf(blob, BLOB.raw);
  if (raw) return raw;
  const other = Object.entries(OTHER_PACKINGS).find(([, field]) => partsOf(blob, field).length);
  if (!other) throw new RangeError('A block is empty.');
  throw new InputError(
    t(
      '{name} is packed with {method}, which Soonest cannot unpack. Download the usual .osm.pbf file, or convert this one with “osmium cat”.',
      { name, method: other[0] },
    ),
  );
}

/** Refuses a file that needs a feature which is not read here. */
function featuresOf(header: Buffer, name: string): string[] {
  const required = partsOf(header, HEADER.required).map(String);
  if (required.includes(HISTORY)) {
    throw new InputError(
      t(
        '{name} is a history file, with every past version of the map. Download the extract of today’s map, whose name ends in .osm.pbf.',
        { name },
      ),
    );
  }
  const feature = required.find((one) => !KNOWN_FEATURES.includes(one));
  if (feature) {
    throw new InputError(
      t('{name} is not an ordinary extract: it needs the feature “{feature}”.', { name, feature }),
    );
  }
  return [...required, ...partsOf(header, HEADER.optional).map(String)];
}
