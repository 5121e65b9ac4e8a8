import { t } from '../../messages';
import { isUtf8 } from 'node:buffer';
import { InputError } from '../../model/errors';
import { quoted } from '../wording';
import { dosToLatin1, isDos } from './dos';

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (isDos(encoding)) return latin1(dosToLatin1(bytes));
  const decoder = decoderFor(encoding);
  if (!decoder) {
    throw new InputError(
      t('{name} is not a known encoding. Try one such as windows-1252.', {
        name: quoted(encoding),
      }),
    );
  }
  if (decoder.encoding === 'utf-8') return decoder.decode(isUtf8(bytes) ? bytes : repaired(bytes));
  // Some versions of Node take a short cut that reads windows-1252 as Latin-1, unless streaming.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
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

/** Also takes code pages by their Windows numbers, as in `cp932` or a shapefile's `1251` and `88591`. */
export function decoderFor(name: string): TextDecoder | null {
  const page = /^(?:cp|ansi|oem|windows)?[ -]?(\d+)$/i.exec(name.trim())?.[1];
  const isoPart = page && /^8859(\d+)$/.exec(page)?.[1];
  const aliases: Record<string, string> = {
    866: 'ibm866',
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
    65001: 'utf-8',
  };
  try {
    return new TextDecoder(
      isoPart ? `iso-8859-${isoPart}` : page ? (aliases[page] ?? `windows-${page}`) : name,
    );
  } catch {
    return null;
  }
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
