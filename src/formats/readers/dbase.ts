import { DOS } from '../bytes/dos';
import { latin1, type Decoder } from '../bytes/encodings';
import { cleanText, type Cell } from '../sheet';

// The table of a shapefile. The shapefile library would read it too, but only in the encodings of
// `TextDecoder`, and it turns a blank date into a day in 1899 and `12,5` into a blank.

const HEADER_BYTES = 32;
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
/** The first byte of a record that was deleted but not yet packed away. */
const DELETED = 0x2a;
/** Where the header names its language driver, and the driver of code page 850. */
const DOS_DRIVER = { at: 29, id: 0x02 };

const LOGICAL: Record<string, string> = { T: 'true', Y: 'true', F: 'false', N: 'false' };

export interface DbaseTable {
  /** The names of the fields and then the records, from which to tell the encoding. */
  text: Uint8Array;
  /** As the header says, where it can be trusted. */
  encoding?: string;
  /** Null stands for a record that was deleted. */
  records(decoder: Decoder): Iterator<[name: string, cell: Cell][] | null>;
}

interface DbaseField {
  name: Buffer;
  type: string;
  /** Bytes from the start of a record. */
  from: number;
  to: number;
}

/** Throws a `RangeError` for a table that is damaged or cut short. */
export function openDbase(bytes: Uint8Array): DbaseTable {
  const dbf = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, start, width] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  const fields = fieldsOf(dbf.subarray(HEADER_BYTES, start));
  if ((fields.at(-1)?.to ?? 1) > width || start + count * width > dbf.length)
    throw new RangeError('The table ends early.');
  const body = dbf.subarray(start, start + count * width);
  return {
    text: Buffer.concat([...fields.flatMap(({ name }) => [name, Buffer.from(' ')]), body]),
    encoding: dbf[DOS_DRIVER.at] === DOS_DRIVER.id ? DOS : undefined,
    *records({ decode }) {
      const names = fields.map(({ name }) => decode(name));
      for (let at = 0; at < body.length; at += width) {
        yield body[at] === DELETED
          ? null
          : fields.map(({ type, from, to }, i) => [
              names[i],
              cellOf(type, cleanText(decode(body.subarray(at + from, at + to)))),
            ]);
      }
    },
  };
}

function fieldsOf(list: Buffer): DbaseField[] {
  const fields: DbaseField[] = [];
  for (let at = 0; list.readUInt8(at) !== END_OF_FIELDS; at += FIELD_BYTES) {
    const name = list.subarray(at, at + 11);
    const from = fields.at(-1)?.to ?? 1;
    fields.push({
      name: name.subarray(0, name.includes(0) ? name.indexOf(0) : undefined),
      type: latin1(list.subarray(at + 11, at + 12)),
      from,
      to: from + list.readUInt8(at + 16),
    });
  }
  return fields;
}

/** A value that is not known is filled with asterisks, zeros or a question mark, by its type. */
function cellOf(type: string, text: string): Cell {
  switch (type) {
    case 'C':
      return text;
    case 'N':
    case 'F':
      if (/^\**$/.test(text)) return '';
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case 'D':
      return /^0*$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    case 'L':
      return LOGICAL[text.toUpperCase()] ?? '';
    case 'M':
      // Only the number of a block in another file.
      return '';
    default:
      throw new RangeError('No shapefile has a field of this type.');
  }
}
