import { isUtf8 } from 'node:buffer';
import type { Findings } from '../findings';
import { askEncoding } from './code-page';
import { decodeAs, decoderFor, latin1 } from './encodings';

/** The encoding that a byte-order mark declares, or that UTF-16's zero bytes give away. */
export function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length,
  );
  if (odd > start.length / 5 && even <= odd / 10) return 'utf-16le';
  return even > start.length / 5 && odd <= even / 10 ? 'utf-16be' : null;
}

/** For the parts of a larger file, which are Unicode by their format's rule. */
export function decodeUnicode(bytes: Uint8Array): string {
  return decodeAs(bytes, markedEncoding(bytes) ?? 'utf-8');
}

/** A file's text, with line feeds for line ends and without the fence of a copied code block. */
export async function decodeText(bytes: Uint8Array, findings: Findings): Promise<string> {
  const text = await decodeBytes(bytes, findings);
  const lines = text.replace(/\r+\n?/g, (ends) =>
    ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length),
  );
  if (!/^\s*```/.test(lines)) return lines;
  return lines.replace(/```.*/, '').trimEnd().replace(/```$/, '');
}

async function decodeBytes(bytes: Uint8Array, findings: Findings): Promise<string> {
  const marked = markedEncoding(bytes);
  if (marked) return decodeAs(bytes, marked);
  const given = findings.choices.encoding;
  if (isUtf8(bytes)) return decodeAs(bytes, given ?? 'utf-8');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(latin1(bytes.subarray(0, 200)))?.[1];
  const isTrue = declared && !(decoderFor(declared)?.encoding ?? 'utf').startsWith('utf');
  return decodeAs(bytes, isTrue ? (given ?? declared) : await askEncoding(bytes, findings));
}
