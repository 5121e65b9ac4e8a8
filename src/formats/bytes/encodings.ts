import { isUtf8 } from 'node:buffer';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { quoted } from '../wording';
import { decodeDos, DOS } from './dos';

export interface Decoder {
  /** The encoding's standard name. */
  encoding: string;
  decode(bytes: Uint8Array): string;
}

/** The code pages whose standard name is not `windows-` and their number. */
const PAGE_NAMES: Record<string, string> = {
  850: DOS,
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

/** Null for an encoding that is not known. */
export function decoderFor(name: string): Decoder | null {
  const standard = standardName(name.trim());
  if (standard === DOS) return { encoding: DOS, decode: decodeDos };
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(standard);
  } catch {
    return null;
  }
  const { encoding } = decoder;
  if (encoding === 'utf-8')
    return { encoding, decode: (bytes) => decoder.decode(isUtf8(bytes) ? bytes : repaired(bytes)) };
  // Some versions of Node take a short cut that reads windows-1252 as Latin-1, unless streaming.
  return {
    encoding,
    decode: (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode(),
  };
}

export function knownDecoder(name: string): Decoder {
  const decoder = decoderFor(name);
  if (decoder) return decoder;
  throw new InputError(
    t('{name} is not a known encoding. Try one such as windows-1252.', { name: quoted(name) }),
  );
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return knownDecoder(encoding).decode(bytes);
}

/** Code pages also go by their numbers, as in `cp932` or a shapefile's `1251` and `88591`. */
function standardName(name: string): string {
  const page = /^(?:cp|ansi|oem|ibm|windows)?[ -]?(\d+)$/i.exec(name)?.[1];
  if (!page) return name;
  const isoPart = /^8859(\d+)$/.exec(page)?.[1];
  return isoPart ? `iso-8859-${isoPart}` : (PAGE_NAMES[page] ?? `windows-${page}`);
}

/** A UTF-8 file that was edited in a legacy program has a few letters in its code page. */
function repaired(bytes: Uint8Array): Uint8Array {
  const upperHalf = decodeAs(
    Uint8Array.from({ length: 128 }, (_, i) => 128 + i),
    'windows-1252',
  );
  const inUtf8 = [...upperHalf].map((letter) => latin1(Buffer.from(letter)));
  const sequence =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const text = latin1(bytes).replace(sequence, (found) =>
    found.length > 1 ? found : inUtf8[found.charCodeAt(0) - 128],
  );
  return Buffer.from(text, 'latin1');
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
