import { InputError, type Fault } from '../../model/errors';
import { MAX_TABLE_PLACES } from '../../model/limits';
import type { TravelSpecOf } from '../../model/travel-spec';
import { MINUTES_IN } from '../columns/header';
import { foldWords } from '../columns/phrases';
import { ROWS_SEARCHED } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, isFilled, textOf, type Cell, type Grid, type Row } from '../sheet';
import { Numbers } from '../stops/numbers';
import { parseNumber } from '../values/number';
import { parseDuration } from '../values/time';
import { counted, quoted } from '../wording';
import { askTimeUnit } from './time-unit';

const NO_WAY = /^(x|inf|infinity|∞)$/i;
const FAULTS_KEPT = 100;

/** The index of the row that lists across the top the places that the rows below list down the side. */
export function findMatrixHeader({ rows, header }: Grid): number {
  if (header) return -1;
  return rows.slice(0, ROWS_SEARCHED).findIndex(({ cells }, at) => {
    const across = new Set(cells.filter(isFilled).map(String));
    const down = rows.slice(at + 1).map((row) => textOf(row.cells[0]));
    const matches = new Set(down.filter((id) => across.has(id))).size;
    const isData = typeof cells[0] === 'number' || parseNumber(textOf(cells[0])) !== null;
    return (
      !isData &&
      matches >= 2 &&
      matches >= 0.6 * Math.max(down.length, Math.min(down.length, across.size))
    );
  });
}

/** Each row holds the times from its place. A blank is no way, unless a whole triangle is blank. */
export function readMatrix(grid: Grid, at: number, findings: Findings): TravelSpecOf<'matrix'> {
  const top = Array.from(grid.rows[at].cells, textOf);
  const rows = grid.rows.slice(at + 1);
  if (grid.isCut || rows.length > MAX_TABLE_PLACES) {
    throw new InputError(
      `The table has more than ${counted(MAX_TABLE_PLACES, 'place')}, which is the limit.`,
    );
  }
  // Statistics packages leave out the corner cell.
  const hasCorner = !rows.some(({ cells }) => textOf(cells[0]) === top[0] && top[0] !== '');
  const across = hasCorner ? top.slice(1) : top;
  const ids = across.slice(0, across.findLastIndex(isFilled) + 1);
  const lines = rowsFor(ids, rows, grid.rows[at].number);

  const title = grid.rows.slice(0, at).flatMap(({ cells }) => cells);
  const scale =
    MINUTES_IN[askTimeUnit(foldWords([...title, hasCorner ? top[0] : ''].join(' ')), findings)]!;
  const texts = new Set<string>();
  for (const { cells } of lines)
    for (const cell of cells.slice(1)) if (typeof cell === 'string') texts.add(cell);
  const mark = new Numbers(grid, findings, []).markFor([...texts], 'In the table, ');
  // Tables repeat their values, and the largest have nine million cells.
  const parsed = new Map([...texts].map((text) => [text, parseNumber(text, mark)]));
  const minutesIn = (cell: Cell): number | null => {
    const number = typeof cell === 'number' ? cell : parsed.get(cell)!;
    return number === null ? parseDuration(String(cell), mark) : number * scale;
  };

  const faults: Fault[] = [];
  const minutes = lines.map(({ cells, number }, i) =>
    ids.map((to, j) => {
      const cell = cells[j + 1];
      if (i === j) return 0;
      const value = isFilled(cell) ? minutesIn(cell) : null;
      if (value !== null && value >= 0) return value;
      if (hasValue(cell) && !NO_WAY.test(String(cell)) && faults.length < FAULTS_KEPT) {
        faults.push({
          message: `Row ${number}: the time from ${quoted(ids[i])} to ${quoted(to)} must be a number from 0 up, but is ${quoted(cell)}.`,
        });
      }
      return null;
    }),
  );
  if (faults.length > 0) throw new InputError(faults);
  return { model: 'matrix', ids, minutes: mirrorTriangle(minutes, lines, findings) };
}

function rowsFor(ids: string[], rows: Row[], headerRow: number): Row[] {
  const known = new Set<string>();
  for (const id of ids) {
    if (id === '' || known.has(id))
      throw new InputError(
        `Row ${headerRow}: each column needs a place of its own, but ${id ? `${quoted(id)} is repeated` : 'one has none'}.`,
      );
    known.add(id);
  }
  const byId = new Map<string, Row>();
  for (const row of rows) {
    const id = textOf(row.cells[0]);
    if (!known.has(id))
      throw new InputError(`Row ${row.number}: ${quoted(id)} has no column in the table.`);
    if (byId.has(id)) throw new InputError(`Row ${row.number}: ${quoted(id)} already has a row.`);
    if (row.cells.slice(ids.length + 1).some(isFilled))
      throw new InputError(`Row ${row.number} has more times than there are places.`);
    byId.set(id, row);
  }
  const missing = ids.find((id) => !byId.has(id));
  if (missing !== undefined)
    throw new InputError(`${quoted(missing)} has a column in the table, but no row.`);
  return ids.map((id) => byId.get(id)!);
}

function mirrorTriangle(
  minutes: (number | null)[][],
  lines: Row[],
  findings: Findings,
): (number | null)[][] {
  const isBlank = (side: (i: number, j: number) => boolean): boolean =>
    lines.every(({ cells }, i) => lines.every((_, j) => !side(i, j) || !isFilled(cells[j + 1])));
  if (!isBlank((i, j) => j > i) && !isBlank((i, j) => j < i)) return minutes;
  findings.notes.add('Half of the table is blank, so each time holds in both directions.');
  return minutes.map((row, i) => row.map((value, j) => value ?? minutes[j][i]));
}
