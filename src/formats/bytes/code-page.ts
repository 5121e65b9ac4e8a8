import { t } from '../../messages';
import type { Findings } from '../findings';
import { quoted } from '../wording';
import { DOS } from './dos';
import { decodeAs } from './encodings';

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
  [DOS, () => t('Western European, DOS')],
  ['utf-8', () => t('Unicode')],
];

const SAMPLE_BYTES = 40;

/**
 * Nothing in a file names its code page, so the best guess is shown with a sample of the result.
 * Where two are as likely, nothing comes in until the planner has chosen.
 */
export async function askEncoding(bytes: Uint8Array, findings: Findings): Promise<string> {
  const { foreignWords, likelyCodePages } = await import('./guess-code-page');
  const words = foreignWords(bytes);
  const likely = await likelyCodePages(
    words,
    CODE_PAGES.map(([name]) => name),
  );
  const guess = likely.length === 1 ? likely[0] : undefined;
  const used = findings.choices.encoding ?? guess;
  const sample = Buffer.from(words[0]?.slice(0, SAMPLE_BYTES) ?? '', 'latin1');
  const labels = new Map(CODE_PAGES);
  const options = [...new Set([...(used ? [used] : []), ...likely, ...labels.keys()])].map(
    (name): [string, string] => [
      name,
      `${decodeAs(sample, name)} (${labels.get(name)?.() ?? name})`,
    ],
  );
  return findings.ask('encoding', questionText(sample, used, likely), options, guess) ?? likely[0];
}

function questionText(sample: Uint8Array, used: string | undefined, [a, b]: string[]): string {
  const readAs = (name: string): string => quoted(decodeAs(sample, name));
  if (used === undefined) {
    return t(
      'The file’s text is not UTF-8, and could be read in two ways. It has {sampleA} as {a}, and {sampleB} as {b}.',
      { a, b, sampleA: readAs(a), sampleB: readAs(b) },
    );
  }
  return used === 'utf-8'
    ? t(
        'The file’s text is UTF-8 but for a few bytes, which are read as windows-1252. Check the names.',
      )
    : t('The file’s text is not UTF-8. Read as {encoding}, it has {sample}. Check the names.', {
        encoding: used,
        sample: readAs(used),
      });
}
