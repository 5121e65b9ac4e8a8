import Papa from 'papaparse';
import { decimalMarkOf, type DecimalMark } from '../../src/formats/values/number';
import { readTyped, refusalOf } from '../fields/codecs';
import { applies, type Column, type Entry, type Row } from './table';

/** Longer text is read by the importer, off the window's thread. */
const MOST_CHARACTERS = 500_000;
const MOST_KEYS = 200;
const FORMULA = /^[=+\-@]/;

/** Rows as a spreadsheet takes them. A name such as `=1+1` stays text there. */
export function copiedText(cells: string[][], columns: Column[]): string {
  const guarded = cells.map((line) =>
    line.map((text, i) => (columns[i].isText && FORMULA.test(text) ? `'${text}` : text)),
  );
  return Papa.unparse(guarded, { delimiter: '\t', newline: '\n' });
}

export interface PasteTarget {
  /** From the focused cell down, and from it to the right. */
  rows: Row[];
  columns: Column[];
  /** Decimal mark for numbers that could be read either way. */
  mark: DecimalMark;
}

/** Lays pasted cells over the grid's. Null when they do not plainly fit, and the importer must ask. */
export function pasteOver(
  text: string,
  { rows, columns, mark: usual }: PasteTarget,
): { entries: Entry[]; mark: DecimalMark } | null {
  if (text.length > MOST_CHARACTERS) return null;
  const lines = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data.map(
    (line) => (line.length === 1 && columns[0].split?.(line[0])) || line,
  );
  const entries = entriesOf(lines, rows, columns);
  if (!entries) return null;
  if (lines.length === 1 && lines[0].length === 1) return { entries, mark: usual };

  const numbers = entries.filter(({ column, text: cell }) => !column.isText && cell.trim());
  const marks = new Set(numbers.map((entry) => decimalMarkOf(entry.text)));
  const isMixed = marks.has('.') && marks.has(',');
  if (isMixed && marks.has('either')) return null;
  const mark = (!isMixed && (['.', ','] as const).find((one) => marks.has(one))) || usual;

  const unread = numbers.filter((entry) =>
    refusalOf(() => readTyped(entry.column, entry.text, mark)),
  );
  const startsWithHeader =
    unread.some(({ row, text: cell }) => row === rows[0] && !/\d/.test(cell)) ||
    lines[0].some((cell, i) => cell.trim().toLowerCase() === columns[i]?.header.toLowerCase());
  const isMisplaced = columns.some(
    (column) => unread.filter((entry) => entry.column === column).length > lines.length / 2,
  );
  const isCsv =
    columns[0].isText && lines.every((line) => line.length === 1 && /[,;]/.test(line[0]));
  const renames = entries.filter(({ column }) => column.isKey).length;
  return startsWithHeader || isMisplaced || isCsv || renames > MOST_KEYS ? null : { entries, mark };
}

/** Null if some text would have no cell to go to. */
function entriesOf(lines: string[][], rows: Row[], columns: Column[]): Entry[] | null {
  const last = rows.at(-1)!;
  const entries: Entry[] = [];
  let added = 0;
  for (const [i, line] of lines.entries()) {
    let row = rows[Math.min(i, rows.length - 1)];
    if (row.prompt !== undefined && line.every((cell) => cell.trim() === '')) continue;
    if (row === last && last.prompt !== undefined) {
      if (added > 0) row = { ...last, key: `${last.key}\n${added}`, index: last.index + added };
      added++;
    } else if (i >= rows.length) return null;

    for (const [j, cell] of line.entries()) {
      const column = columns.at(j);
      const text = cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
      if (column && applies(column, row) && !column.open) entries.push({ row, column, text });
      else if (text.trim() !== '') return null;
    }
  }
  return entries;
}
