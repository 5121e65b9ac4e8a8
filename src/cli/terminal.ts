import { t } from '../messages';

/** Control characters, and the marks that turn the direction of the text around them. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
/** Those of them that `JSON.stringify` leaves as they are. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;
/** Characters that fill two columns. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;
const CLEAR_LINE = '\r\u001b[K';

let progressShown = false;

/** Users' text on one line, unable to move the cursor or to command the terminal. */
export function harmless(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, '\ufffd');
}

/** A result, on standard output. */
export function print(text: string): void {
  write(process.stdout, harmlessLines(text));
}

/** A warning or an error, on standard error. */
export function warn(text: string): void {
  write(process.stderr, harmlessLines(text));
}

export function warnOf(warning: string): void {
  warn(t('Warning: {warning}', { warning }));
}

/** Loses nothing: what a terminal might obey is escaped. */
export function printJson(value: unknown): void {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  write(process.stdout, JSON.stringify(value, null, 2).replace(UNSAFE_IN_JSON, escape));
}

/** Rewrites one line of a terminal until anything else is printed. Silent in a pipe or a file. */
export function progressLine(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(CLEAR_LINE + harmless(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

/** Aligns rows, of which the first is the heading. Columns of numbers go to the right. */
export function formatTable(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map((cell) => harmless(String(cell))));
  const columns = cells[0].map((_, i) => ({
    width: cells.reduce((most, row) => Math.max(most, widthOf(row[i] ?? '')), 0),
    isNumeric: cells.slice(1).every((row) => /^([-+−]?\d[\d.,:]*( ?%)?|–|)$/.test(row[i] ?? '')),
  }));
  const pad = (cell: string, i: number): string => {
    const gap = ' '.repeat(columns[i].width - widthOf(cell));
    return columns[i].isNumeric ? gap + cell : cell + gap;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function widthOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(WIDE, '  ')].length;
}

function harmlessLines(text: string): string {
  return text.split('\n').map(harmless).join('\n');
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
  stream.write(`${text}\n`);
}
