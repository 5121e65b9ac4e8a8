import { isUtf8 } from 'node:buffer';
import type { Findings } from '../findings';
import { quoted } from '../wording';
import { decodeAs, decoderFor, latin1 } from './encodings';

const CODE_PAGES: [string, string][] = [
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1256', 'Arabic and Persian'],
  ['windows-1254', 'Turkish'],
  ['windows-1253', 'Greek'],
  ['windows-1255', 'Hebrew'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
  ['macintosh', 'Western European, Mac'],
  ['utf-8', 'Unicode'],
];

const SAMPLE_BYTES = 200_000;

/** Nothing in a file names its code page, so the best guess is shown with a sample of the result. */
export async function askEncoding(bytes: Uint8Array, findings: Findings): Promise<string> {
  const words = foreignWords(bytes);
  const guess = await guessEncoding(words);
  const sample = Buffer.from(words[0]?.slice(0, 40) ?? '', 'latin1');
  const used = findings.choices.encoding ?? guess;
  const pages = CODE_PAGES.some(([name]) => name === used)
    ? CODE_PAGES
    : [[used, used], ...CODE_PAGES];
  const reading =
    used === 'utf-8'
      ? 'has bytes that are not valid UTF-8, shown as �'
      : `is not UTF-8. Read as ${used}, it has ${quoted(decodeAs(sample, used))}`;
  return findings.ask(
    'encoding',
    `The file's text ${reading}. Check the names.`,
    pages.map(([name, label]) => [name, `${decodeAs(sample, name)} (${label})`]),
    guess,
  );
}

/** The runs of letters that hold bytes beyond ASCII, one character for each byte. */
function foreignWords(bytes: Uint8Array): string[] {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const words = latin1(bytes.subarray(first, first + SAMPLE_BYTES)).match(/[@-\xff]+/g) ?? [];
  return words.filter((word) => /[\x80-\xff]/.test(word));
}

async function guessEncoding(words: string[]): Promise<string> {
  const sound = words.filter((word) => isUtf8(Buffer.from(word, 'latin1')));
  if (sound.length > words.length / 2) return 'utf-8';

  // Latin scripts have a few accents among plain letters; in the others nearly every byte is high.
  const text = words.join(' ');
  const isLatin = text.replace(/[^\x80-\xff]/g, '').length < 0.5 * words.join('').length;
  const { analyse } = await import('chardet');
  const bytes = Buffer.from(text, 'latin1');
  const fitting = analyse(bytes)
    .map(({ name, confidence }) => ({ name: decoderFor(name)?.encoding ?? 'utf', confidence }))
    .filter(({ name }) => !name.startsWith('utf') && isLatin === /125[024]|8859-2/.test(name))
    .find(({ name }) => !decodeAs(bytes, name).includes('�'));
  if (isLatin)
    return fitting && words.length >= 20
      ? fitting.name.replace('iso-8859-2', 'windows-1250')
      : 'windows-1252';
  // Cyrillic letters fill the top quarter of their code page, which a short sample still shows.
  if ((fitting?.confidence ?? 0) <= 30 && !/[\x80-\xa7\xa9-\xb1\xb5-\xb7\xbb-\xbe]/.test(text))
    return 'windows-1251';
  return fitting?.name ?? 'windows-1252';
}
