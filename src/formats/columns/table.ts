import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import { hasValue, isFilled, textOf, type Cell, type Grid, type Row } from '../sheet';
import { parseAngle, parsePair } from '../values/position';
import { parseNumber } from '../values/number';
import { FIELD_NAMES } from './fields';
import { headerScore, parseHeader, unitOf, type Header } from './header';
import { foldWords } from './phrases';

export interface Column {
  index: number;
  /** Unique in its table. */
  name: string;
  header: Header;
  /** Values from rows spread over the table. */
  sample: Cell[];
}

/** A grid whose header has been told from its data. */
export interface Table extends Omit<Grid, 'header'> {
  columns: Column[];
  /** 0 when there is none, and null where the format names its fields. */
  headerRow: number | null;
  /** The text of the rows above the header. */
  title: string;
}

export const ROWS_SEARCHED = 40;
const SAMPLE_SIZE = 100;
const CELLS_SEARCHED = 100;

export function tableOf(grid: Grid, choices: Choices): Table {
  if (grid.header) {
    return { ...grid, columns: columnsOf(grid.header, [], grid.rows), headerRow: null, title: '' };
  }
  const { rows } = grid;
  const at =
    choices.headerRow === undefined
      ? findHeader(rows, choices)
      : chosenHeader(rows, choices.headerRow);
  const names = Array.from(rows[at]?.cells ?? [], textOf);
  let tags = at >= 0 && isTagRow(rows[at]) ? names : [];
  let next = at + 1;
  for (; at >= 0 && next < Math.min(rows.length, at + 3); next++) {
    const cells = Array.from(rows[next].cells, textOf);
    if (isTagRow(rows[next])) tags = cells;
    else if (isUnitRow(rows[next]))
      cells.forEach(
        (unit, i) => unit && (names[i] = `${names[i] ?? ''} (${unit.replace(/[()[\]]/g, '')})`),
      );
    else break;
  }
  // A header merged over two rows has its text in the upper one.
  const above = rows[at - 1];
  if (above?.number === rows[at]?.number - 1 && above.cells.filter(isFilled).length > 1) {
    above.cells.forEach((cell, i) => (names[i] ||= textOf(cell)));
  }
  const headerLine = rows[at]?.cells.join();
  const data = rows
    .slice(next)
    .filter(({ cells }) => cells[0] !== rows[at]?.cells[0] || cells.join() !== headerLine);
  if (at >= 0 && grid.delimiter)
    markOverflow(data, Math.max(names.length, tags.length), grid.delimiter);
  return {
    ...grid,
    rows: data,
    columns: columnsOf(names, tags, data),
    headerRow: rows[at]?.number ?? 0,
    title: rows
      .slice(0, Math.max(at, 0))
      .flatMap(({ cells }) => cells)
      .join(' '),
  };
}

function chosenHeader(rows: Row[], number: number): number {
  const at = rows.findIndex((row) => row.number === number);
  if (at < 0 && number > 0)
    throw new InputError(`Row ${number} is blank, so it cannot be the header.`);
  return at;
}

function isValue(cell: Cell): boolean {
  return (
    typeof cell === 'number' || (parseNumber(cell) ?? parseAngle(cell) ?? parsePair(cell)) !== null
  );
}

/** The row that names the most fields, or else the last row of words above the numbers. */
function findHeader(rows: Row[], choices: Choices): number {
  const chosen = new Set(Object.values(choices.columns ?? {}).map((name) => foldWords(name ?? '')));
  const candidates = rows.slice(0, ROWS_SEARCHED).map((row) => {
    const cells = row.cells.slice(0, CELLS_SEARCHED).filter(isFilled);
    const words = cells.filter((cell) => !isValue(cell));
    const headers = words.map((cell) => parseHeader(String(cell), String(cell)));
    const named = FIELD_NAMES.filter((field) =>
      headers.some((header) => headerScore(header, field) >= 0.6),
    );
    const values = cells.length - words.length;
    // Years are often headers, so they do not make a row data.
    const years = cells.filter((cell) => /^(19|20)\d\d$/.test(String(cell))).length;
    const hits =
      Math.min(named.length, words.length) +
      headers.filter(({ words }) => chosen.has(words)).length;
    return { width: cells.length, values, hits: values - years < hits ? hits : 0 };
  });
  const tagRow = rows.slice(0, ROWS_SEARCHED).findIndex(isTagRow);
  if (tagRow >= 0) return candidates[tagRow - 1]?.width > 1 ? tagRow - 1 : tagRow;

  const most = Math.max(0, ...candidates.map(({ hits }) => hits));
  const best = candidates.findIndex(({ hits }) => hits === most);
  if (most >= 2) return best;
  const usualWidth = candidates.map(({ width }) => width).sort((a, b) => a - b)[
    candidates.length >> 1
  ];
  const firstData = candidates.findIndex(
    ({ values, width }) => values > 0 && width >= usualWidth * 0.7,
  );
  if (firstData < 0) return most > 0 ? best : Math.min(0, rows.length - 1);
  return candidates[firstData - 1]?.width >= usualWidth / 2 ? firstData - 1 : -1;
}

function isTagRow({ cells }: Row): boolean {
  const filled = cells.filter(isFilled);
  const tags = filled.filter((cell) => /^#[a-z][\w/]*( ?\+ ?\w+)*$/i.test(String(cell)));
  return tags.length >= 2 && tags.length > filled.length / 2;
}

function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter(hasValue).map(String);
  const isUnit = (cell: string): boolean =>
    /^[([].*[)\]]$|^[°%]/.test(cell) || unitOf(foldWords(cell)) !== undefined;
  return !filled.some(isValue) && filled.filter(isUnit).length > filled.length / 2;
}

/** A delimiter inside a value that has no quotes shifts every cell after it into the wrong column. */
function markOverflow(rows: Row[], width: number, delimiter: string): void {
  for (const row of rows) {
    if (!row.cells.slice(width).some(isFilled)) continue;
    row.fault = `it has more cells than the header's ${width}. A value with ${delimiter === '\t' ? 'a tab' : `"${delimiter}"`} in it needs quotes around it`;
  }
}

function columnsOf(names: string[], tags: string[], rows: Row[]): Column[] {
  const sound = rows.filter(({ fault }) => !fault);
  const width = sound.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const step = Math.ceil(sound.length / (10 * SAMPLE_SIZE));
  const spread = sound.filter((_, i) => i % step === 0);
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    const text = names[index] || tags[index] || '';
    const plain = text.replace(/\s+/g, ' ') || `Column ${index + 1}`;
    const name = taken.has(plain) ? `${plain} (column ${index + 1})` : plain;
    taken.add(name);
    const values = spread.map(({ cells }) => cells[index]).filter(hasValue);
    const sample = values.filter((_, i) => i % Math.ceil(values.length / SAMPLE_SIZE) === 0);
    return { index, name, header: parseHeader(text, tags[index]), sample };
  }).filter(({ index, sample }) => names[index] || sample.length > 0);
}
