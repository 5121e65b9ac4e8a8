import { isUtf8 } from 'node:buffer';
import { FIELD_NAMES } from '../columns/fields';
import { CERTAIN, headerScore, parseHeader } from '../columns/header';
import { decodeAs, decoderFor, latin1 } from './encodings';

const SAMPLE_BYTES = 200_000;
const HEADERS_TRIED = 10;
const ENOUGH_WORDS = 30;

/** Korean's syllables, and in the same bytes two thirds of the commonest Chinese characters. */
const HANGUL_RANGE = /^([@-~]|[\xb0-\xc8][\xa1-\xfe])+$/;
/** In its letters: no doubled consonant first, and last none or one of k, n, l, m, p and ng. */
const COMMON_SYLLABLE =
  /^[^\u1101\u1104\u1108\u110a\u110d].[\u11a8\u11ab\u11af\u11b7\u11b8\u11bc]?$/;
/** Of all syllables, the share that are such. */
const COMMON_BY_CHANCE = 0.6;
/** Standard deviations above chance, which chance gives less than once in a hundred times. */
const BEYOND_CHANCE = 2.5;

/** The runs of letters that hold bytes beyond ASCII, one character for each byte. */
export function foreignWords(bytes: Uint8Array): string[] {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const words = latin1(bytes.subarray(first, first + SAMPLE_BYTES)).match(/[@-\xff]+/g) ?? [];
  return words.filter((word) => /[\x80-\xff]/.test(word));
}

/** The code page that the words are most likely in, or two if nothing tells them apart. */
export async function likelyCodePages(words: string[], offered: string[]): Promise<string[]> {
  const sound = words.filter((word) => isUtf8(Buffer.from(word, 'latin1')));
  if (sound.length > words.length / 2) return ['utf-8'];
  const byBytes = words.every((word) => HANGUL_RANGE.test(word))
    ? koreanOrChinese(words)
    : [await byStatistics(words)];
  const byHeaders = withMostHeaders(words, [...new Set([...byBytes, ...offered])]);
  const agreed = byBytes.filter((name) => byHeaders.includes(name));
  return agreed.length > 0 ? agreed : [byHeaders[0]];
}

/** The code pages in which the most of the first words are known headers. All, if none is. */
function withMostHeaders(words: string[], names: string[]): string[] {
  const counts = names.map(
    (name) =>
      words.slice(0, HEADERS_TRIED).filter((word) => {
        const header = parseHeader(decodeAs(Buffer.from(word, 'latin1'), name));
        const isWord = header.words.length > 1 && /\P{ASCII}/u.test(header.words);
        return isWord && FIELD_NAMES.some((field) => headerScore(header, field) === CERTAIN);
      }).length,
  );
  return names.filter((_, i) => counts[i] === Math.max(...counts));
}

/** Chinese that is read as Korean gives syllables at random, many of which are rare in real words. */
function koreanOrChinese(words: string[]): string[] {
  const text = decodeAs(Buffer.from(words.join(''), 'latin1'), 'euc-kr');
  const syllables = [...new Set(text.match(/\p{sc=Hangul}/gu))];
  const common = syllables.filter((syllable) => COMMON_SYLLABLE.test(syllable.normalize('NFD')));
  const expected = COMMON_BY_CHANCE * syllables.length;
  const isKorean =
    common.length > expected + BEYOND_CHANCE * Math.sqrt(expected * (1 - COMMON_BY_CHANCE));
  return isKorean ? ['euc-kr'] : ['gb18030', 'euc-kr'];
}

async function byStatistics(words: string[]): Promise<string> {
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
  return all(/^[@-~]*([\xa1-\xf7][\xa1-\xfe])+[@-~]*$/) ? 'gb18030' : undefined;
}
