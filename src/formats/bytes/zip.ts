import { t } from '../../messages';
import { gzipSync, inflateRawSync } from 'node:zlib';
import { InputError } from '../../model/errors';
import { assertSize } from '../limits';
import { quoted } from '../wording';

/** The files of an archive by path. Each is inflated when it is asked for. */
export type Archive = Map<string, () => Uint8Array>;

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a size or an offset: the real one is in the entry's ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;

interface ZipEntry {
  path: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
}

/**
 * The limit is checked on the sizes that the directory declares, and zlib stops at those. Zip
 * libraries inflate an entry to its end whatever it declared, which a bomb makes take minutes.
 */
export function openZip(bytes: Uint8Array): Archive {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = unlessDamaged(() => [...directoryOf(zip)]);
  assertSize(
    entries.reduce((sum, { size }) => sum + size, 0),
    'unzipped',
  );
  const isLitter = ({ path }: ZipEntry): boolean => /(^|\/)(__MACOSX\/|\.)|\/$/.test(path);
  return new Map(
    entries
      .filter((entry) => !isLitter(entry))
      .map((entry) => [entry.path, () => extract(zip, entry)]),
  );
}

function* directoryOf(zip: Buffer): Generator<ZipEntry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('The directory is missing.');
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) =>
      zip.readUInt16LE(at + field),
    );
    const extraAt = at + 46 + nameLength;
    const large = zip64Values(zip.subarray(extraAt, extraAt + extraLength));
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === SEE_ZIP64 ? (large.shift() ?? value) : value));
    yield {
      path: zip.toString('utf8', at + 46, extraAt).replaceAll('\\', '/'),
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      crc: zip.readUInt32LE(at + 16),
      size,
      packedSize,
      offset,
    };
    at = extraAt + extraLength + commentLength;
  }
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, i) => Number(extra.readBigUInt64LE(at + 4 + 8 * i)));
  }
  return [];
}

function extract(
  zip: Buffer,
  { path, isEncrypted, method, crc, size, packedSize, offset }: ZipEntry,
): Uint8Array {
  if (isEncrypted)
    throw new InputError(
      t('{name} is protected by a password. Unzip it first.', { name: quoted(path) }),
    );
  const contents = unlessDamaged(() => {
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    const data =
      method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size || 1 });
    if (data.length !== size) throw new RangeError('The size is not as declared.');
    return data;
  });
  if (crcOf(contents) === crc) return contents;
  throw new InputError(
    t('The zip archive is damaged: {name} fails its checksum. Save or download it again.', {
      name: quoted(path),
    }),
  );
}

/** Node 18 has no `crc32`, but gzip ends with the same checksum. */
function crcOf(data: Uint8Array): number {
  const gzip = gzipSync(data, { level: 0 });
  return gzip.readUInt32LE(gzip.length - 8);
}

function unlessDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw new InputError(
      t(
        'The zip archive is damaged or cut short, or unzips to more than it declares (the limit is 50 MB). Save or download it again.',
      ),
    );
  }
}
