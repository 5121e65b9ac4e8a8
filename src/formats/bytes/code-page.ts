import { t } from '../../messages';
import { isUtf8 } from 'node:buffer';
import type { Findings } from '../findings';
import { quoted } from '../wording';
import { decodeAs, decoderFor, latin1 } from './encodings';

const CODE_PAGES: [name: string, label: () => string][] = [
  ['windows-1252', () => t('Western European')],
  ['windows-1250', () => t('Central European')],
  ['windows-1251', () => t('Cyrillic')],
  ['windows-1256', () => t('Arabic and Persian')],
  ['windows-1254', () => t('Turkish')],
  ['windows-1253', () => t('Greek')],
  ['windows-1255', () => t('Hebrew')],
  ['windows-874', () => t('Thai')],
  ['shift_jis', () => t('Japanese')],
  ['gb18030', () => t('Simplified Chinese')],
  ['big5', () => t('Traditional Chinese')],
  ['euc-kr', () => t('Korean')],
  ['macintosh', () => t('Western European, Mac')],
  ['utf-8', () => t('Unicode')],
];

const SAMPLE_BYTES = 200_000;
const ENOUGH_WORDS = 30;

/** Nothing in a file names its code page, so the best guess is shown with a sample of the result. */
export async function askEncoding(bytes: Uint8Array, findings: Findings): Promise<string> {
  const words = foreignWords(bytes);
  const guess = await guessEncoding(words);
  const sample = Buffer.from(words[0]?.slice(0, 40) ?? '', 'latin1');
  const used = findings.choices.encoding ?? guess;
  const pages: typeof CODE_PAGES = CODE_PAGES.some(([name]) => name === used)
    ? CODE_PAGES
    : [[used, () => used], ...CODE_PAGES];
  const text =
    used === 'utf-8'
      ? t(
          'The file’s text is UTF-8 but for a few bytes, which are read as windows-1252. Check the names.',
        )
      : t('The file’s text is not UTF-8. Read as {encoding}, it has {sample}. Check the names.', {
          encoding: used,
          sample: quoted(decodeAs(sample, used)),
        });
  return findings.ask(
    'encoding',
    text,
    pages.map(([name, label]) => [name, `${decodeAs(sample, name)} (${label()})`]),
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

  // Latin scripts have a few accents among plain letters; in the others most bytes are high.
  const high = words.join('').replace(/[^\x80-\xff]/g, '');
  const isLatin = high.length < 0.5 * words.join('').length;
  const bytes = Buffer.from(words.join(' '), 'latin1');
  const likeliest = (await import('chardet'))
    .analyse(bytes)
    .map(({ name }) => decoderFor(name)?.encoding ?? 'utf')
    .filter((name) => !name.startsWith('utf') && isLatin === /125[024]|8859-2/.test(name))
    .find((name) => !decodeAs(bytes, name).includes('�'));
  if (words.length >= ENOUGH_WORDS && likeliest)
    return likeliest.replace('iso-8859-2', 'windows-1250');
  return isLatin ? 'windows-1252' : (byByteRanges(words, high) ?? likeliest ?? 'windows-1252');
}

/** A few names are too little for statistics, but show where a script keeps its common letters. */
function byByteRanges(words: string[], high: string): string | undefined {
  const share = (range: RegExp): number => (high.match(range)?.length ?? 0) / high.length;
  const all = (pattern: RegExp): boolean => words.every((word) => pattern.test(word));
  if (all(/^[@-~]*([\x81-\x9f\xe0-\xea][@-\xfc])+[@-~]*$/) && share(/[\x81-\x9f]/g) > 0.3)
    return 'shift_jis';
  if (share(/[\xe0-\xff]/g) > 0.6) return 'windows-1251';
  if (share(/[\xc1-\xed]/g) === 1 && share(/[\xc7\xe1\xed]/g) > 0.15) return 'windows-1256';
  if (all(/^[@-~]*([\xb0-\xc8][\xa1-\xfe])+[@-~]*$/)) return 'euc-kr';
  return all(/^[@-~]*([\xa1-\xf7][\xa1-\xfe])+[@-~]*$/) ? 'gb18030' : undefined;
}
