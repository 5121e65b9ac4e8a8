import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import { hasValue, isFilled, textOf, type Cell, type Grid, type Row } from '../sheet';
import { parseAngle, parsePair } from '../values/position';
import { parseNumber } from '../values/number';
import { FIELD_NAMES } from './fields';
import { CERTAIN, headerScore, parseHeader, unitOf, WEAK, type Header } from './header';
import { foldWords } from './phrases';
import { isTotalLabel } from './totals';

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
  /** Its rows are order lines, so several may name one stop. */
  holdsLines?: boolean;
}

export const ROWS_SEARCHED = 40;
const SAMPLE_SIZE = 100;
const CELLS_SEARCHED = 100;

export function tableOf(grid: Grid, choices: Choices): Table {
  if (grid.header) {
    return { ...grid, columns: columnsOf(grid.header, [], grid.rows), headerRow: null, title: '' };
  }
  const rows = grid.rows.filter(({ cells }) => cells.some(hasValue));
  const at =
    choices.headerRow === undefined
      ? findHeader(rows, choices)
      : chosenHeader(rows, choices.headerRow);
  let names = Array.from(rows[at]?.cells ?? [], textOf);
  let tags = at >= 0 && isTagRow(rows[at]) ? names : [];
  let next = at + 1;
  for (; at >= 0 && next < Math.min(rows.length, at + 3); next++) {
    const cells = Array.from(rows[next].cells, textOf);
    if (isTagRow(rows[next])) tags = cells;
    else if (isUnitRow(rows[next]))
      cells.forEach(
        (unit, i) => unit && (names[i] = `${names[i] ?? ''} (${unit.replace(/[()[\]]/g, '')})`),
      );
    else if (next === at + 1 && isSubheader(rows, next)) names = joinHeaders(names, cells);
    else break;
  }
  const above = rows[at - 1];
  if (above?.number === rows[at]?.number - 1)
    names = withGroups(Array.from(above.cells, textOf), names);
  const headerLine = rows[at]?.cells.join();
  const data = rows
    .slice(next)
    .filter(({ cells }) => cells[0] !== rows[at]?.cells[0] || cells.join() !== headerLine);
  if (at >= 0 && grid.delimiter) markOverflow(data, Math.max(names.length, tags.length));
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
    throw new InputError(
      t('Row {row, number} is blank, so it cannot be the header.', { row: number }),
    );
  return at;
}

function isValue(cell: Cell): boolean {
  return (
    typeof cell === 'number' || (parseNumber(cell) ?? parseAngle(cell) ?? parsePair(cell)) !== null
  );
}

/** The row that names the most fields, or else the last row of words above the numbers. */
function findHeader(rows: Row[], choices: Choices): number {
  const chosen = new Set(
    Object.values(choices.columns ?? {})
      .flat()
      .map((name) => foldWords(name ?? '')),
  );
  const candidates = rows.slice(0, ROWS_SEARCHED).map((row) => {
    const cells = row.cells.slice(0, CELLS_SEARCHED).filter(isFilled);
    const words = cells.filter((cell) => !isValue(cell));
    const headers = words.map((cell) => parseHeader(String(cell), String(cell)));
    const named = FIELD_NAMES.filter((field) =>
      headers.some((header) => headerScore(header, field) >= WEAK),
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
  // In a bare list of villages, the first must not be lost as a header.
  if (firstData < 0) return most > 0 ? best : -1;
  return candidates[firstData - 1]?.width >= usualWidth / 2 ? firstData - 1 : -1;
}

/** Words above numbers, some of them under no header of their own: Male, Female and Total. */
function isSubheader(rows: Row[], at: number): boolean {
  const [upper, lower, below] = [rows[at - 1].cells, rows[at].cells, rows[at + 1]?.cells ?? []];
  const filled = [...lower.keys()].filter((i) => isFilled(lower[i]));
  const headsNumbers = (i: number): boolean => isFilled(below[i]) && isValue(below[i]);
  return (
    filled.every((i) => !isValue(lower[i]!)) &&
    filled.filter(headsNumbers).length >= 2 &&
    filled.some((i) => !isFilled(upper[i]) && headsNumbers(i))
  );
}

/** A header that is merged over several columns stands in the first of them. */
function joinHeaders(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
    group = upper[i] || (lower[i] ? group : '');
    const header = parseHeader(lower[i] ?? '');
    const standsAlone = FIELD_NAMES.some((field) => headerScore(header, field) === CERTAIN);
    return standsAlone && !/\bname\b/i.test(lower[i])
      ? lower[i]
      : `${group} ${lower[i] ?? ''}`.trim();
  });
}

/** The row above a header is a title, unless it begins further in or fills the header's gaps. */
function withGroups(upper: string[], names: string[]): string[] {
  const fillsGaps = upper.filter(Boolean).length > 1 && upper.some((text, i) => text && !names[i]);
  const isIndented =
    !upper[0] && Boolean(names[0]) && upper.every((text) => !text || !isValue(text));
  return fillsGaps || isIndented ? joinHeaders(upper, names) : names;
}

function isTagRow({ cells }: Row): boolean {
  const filled = cells.filter(isFilled);
  const tags = filled.filter((cell) => /^#[a-z][\w/]*( ?\+ ?\w+)*$/i.test(String(cell)));
  return tags.length >= 2 && tags.length > filled.length / 2;
}

function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter(hasValue).map(String);
  const isUnit = (cell: string): boolean =>
    /^[([].*[)\]]$|^[°%]|^\p{Sc}$/u.test(cell) || unitOf(foldWords(cell)) !== undefined;
  return !filled.some(isValue) && filled.filter(isUnit).length > filled.length / 2;
}

/** A delimiter inside a value that has no quotes shifts every cell after it into the wrong column. */
function markOverflow(rows: Row[], width: number): void {
  for (const row of rows) {
    if (!row.cells.slice(width).some(isFilled)) continue;
    row.fault = t(
      'It has more cells than the header’s {width, number}. A value with the separator in it needs quotes around it.',
      { width },
    );
  }
}

function columnsOf(names: string[], tags: string[], rows: Row[]): Column[] {
  // A last row of sums would make hours of the day look like minutes, and a scale like a score.
  const sums =
    rows.length > 2 && isTotalLabel(textOf(rows.at(-1)!.cells.find(isFilled))) && rows.at(-1);
  const sound = rows.filter((row) => !row.fault && row !== sums);
  const width = sound.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const step = Math.ceil(sound.length / (10 * SAMPLE_SIZE));
  const spread = sound.filter((_, i) => i % step === 0);
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    const text = names[index] || tags[index] || '';
    const plain = text.replace(/\s+/g, ' ') || t('Column {number}', { number: index + 1 });
    const name = taken.has(plain)
      ? t('{name} (column {number})', { name: plain, number: index + 1 })
      : plain;
    taken.add(name);
    const valuesIn = (some: Row[]): Cell[] =>
      some.map(({ cells }) => cells[index]).filter(hasValue);
    // A column with few values may have none in the rows that are sampled.
    const sampled = valuesIn(spread);
    const values =
      sampled.length === 0 && step > 1 && index < CELLS_SEARCHED ? valuesIn(sound) : sampled;
    const sample = values.filter((_, i) => i % Math.ceil(values.length / SAMPLE_SIZE) === 0);
    return { index, name, header: parseHeader(text, tags[index]), sample };
  }).filter(({ index, sample }) => names[index] || sample.length > 0);
}
