import { InputError } from '../../model/errors';
import { quoted } from '../wording';

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding);
  if (!decoder) {
    throw new InputError(
      `${quoted(encoding)} is not a known encoding. Try one such as windows-1252.`,
    );
  }
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Some versions of Node take a short cut that reads windows-1252 as Latin-1, unless streaming.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Also takes code pages by their Windows numbers, as in `cp932` or a shapefile's `1251`. */
export function decoderFor(name: string): TextDecoder | null {
  const page = /^(?:cp|ansi|windows)?[ -]?(\d+)$/i.exec(name.trim())?.[1];
  const aliases: Record<string, string> = {
    866: 'ibm866',
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
    65001: 'utf-8',
  };
  try {
    return new TextDecoder(page ? (aliases[page] ?? `windows-${page}`) : name);
  } catch {
    return null;
  }
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
