import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import { hasValue, isFilled, textOf, type Cell, type Row } from '../sheet';
import { parseNumber } from '../values/number';
import { parseAngle, parsePair } from '../values/position';
import { FIELD_NAMES } from './fields';
import { CERTAIN, headerScore, parseHeader, unitOf, WEAK } from './header';
import { foldWords } from './phrases';

export const ROWS_SEARCHED = 40;
export const CELLS_SEARCHED = 100;
const SUBHEADER_ROWS_SEARCHED = 6;

/** Where the header is among the rows, or -1 if there is none. */
export function headerIndex(rows: Row[], choices: Choices): number {
  const { headerRow } = choices;
  return headerRow === undefined ? findHeader(rows, choices) : chosenHeader(rows, headerRow);
}

/** The names and HXL tags that the header at `at` and the rows around it give, and where the data begin. */
export function headerAt(
  rows: Row[],
  at: number,
): { names: string[]; tags: string[]; next: number } {
  if (at < 0) return { names: [], tags: [], next: 0 };
  const textsOf = (row: number): string[] => Array.from(rows[row].cells, textOf);
  let names = textsOf(at);
  let tags = isTagRow(rows[at]) ? names : [];
  let next = at + 1;
  const lower = subheaderOf(rows, at);
  if (lower !== undefined) [names, next] = [joinHeaders(names, textsOf(lower)), lower + 1];
  for (const last = Math.min(rows.length, next + 2); next < last; next++) {
    if (isTagRow(rows[next])) tags = textsOf(next);
    else if (isUnitRow(rows[next])) names = withUnits(names, textsOf(next));
    else break;
  }
  if (rows[at - 1]?.number === rows[at].number - 1) names = withGroups(textsOf(at - 1), names);
  return { names, tags, next };
}

function withUnits(names: string[], units: string[]): string[] {
  return Array.from({ length: Math.max(names.length, units.length) }, (_, i) =>
    hasValue(units[i])
      ? `${names[i] ?? ''} (${units[i].replace(/[()[\]]/g, '')})`
      : (names[i] ?? ''),
  );
}

function chosenHeader(rows: Row[], number: number): number {
  const at = rows.findIndex((row) => row.number === number);
  if (at < 0 && number > 0)
    throw new InputError(
      t('Row {row, number} is blank, so it cannot be the header.', { row: number }),
    );
  return at;
}

/** A number or a position, which a header hardly is. */
export function isValue(cell: Cell): boolean {
  return (
    typeof cell === 'number' || (parseNumber(cell) ?? parseAngle(cell) ?? parsePair(cell)) !== null
  );
}

export function hasValues({ cells }: Row): boolean {
  return cells.some((cell) => isFilled(cell) && isValue(cell));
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

/**
 * The header's second row: words just above the first numbers, some of them under no header of
 * their own, as Male, Female and Total are. A few lines of remarks may stand between the two.
 */
function subheaderOf(rows: Row[], at: number): number | undefined {
  const first = rows.slice(at + 1, at + 1 + SUBHEADER_ROWS_SEARCHED).findIndex(hasValues) + at + 1;
  for (let lower = first - 1; lower > at; lower--) {
    const [row, upper, below] = [rows[lower], rows[at].cells, rows[first].cells];
    if (isTagRow(row) || isUnitRow(row)) continue;
    const heading = [...row.cells.keys()].filter(
      (i) => isFilled(row.cells[i]) && isFilled(below[i]) && isValue(below[i]),
    );
    if (heading.length >= 2 && heading.some((i) => !isFilled(upper[i]))) return lower;
  }
  return undefined;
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

export function isTagRow({ cells }: Row): boolean {
  const filled = cells.filter(isFilled);
  const tags = filled.filter((cell) => /^#[a-z][\w/]*( ?\+ ?\w+)*$/i.test(String(cell)));
  return tags.length >= 2 && tags.length > filled.length / 2;
}

export function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter(hasValue).map(String);
  const isUnit = (cell: string): boolean =>
    /^[([].*[)\]]$|^[°%]|^\p{Sc}$/u.test(cell) || unitOf(foldWords(cell)) !== undefined;
  return !filled.some(isValue) && filled.filter(isUnit).length > filled.length / 2;
}
