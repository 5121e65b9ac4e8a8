import { t } from '../../messages';
import { InputError, type Fault } from '../../model/errors';
import { MAX_TABLE_PLACES } from '../../model/limits';
import type { TravelSpecOf } from '../../model/travel-spec';
import { MINUTES_IN } from '../columns/header';
import { foldWords } from '../columns/phrases';
import { ROWS_SEARCHED } from '../columns/header-rows';
import { isTotalLabel } from '../columns/totals';
import type { Findings } from '../findings';
import { tooManyTablePlaces } from '../limits';
import { hasValue, isFilled, textOf, type Cell, type Grid, type Row } from '../sheet';
import { Numbers } from '../stops/numbers';
import { parseNumber } from '../values/number';
import { parseDuration } from '../values/time';
import { quoted } from '../wording';
import { askTimeUnit } from './time-unit';

const NO_WAY = /^(x|inf|infinity|∞)$/i;
const FAULTS_KEPT = 100;

/** Spreadsheets are careless of case, so the top and the side are matched without it. */
const keyOf = (cell: Cell | undefined): string => textOf(cell).toLowerCase();

function isTime(cell: Cell): boolean {
  return typeof cell === 'number' || NO_WAY.test(cell) || parseDuration(cell) !== null;
}

/** Where a square table names its places. */
export interface MatrixFrame {
  /** The index of the row that lists them across. */
  top: number;
  /** The index of the column that lists them down. */
  side: number;
}

/** Null unless the grid is a square table. Its side is the first column in use, or the last. */
export function findMatrixFrame({ rows, header }: Grid): MatrixFrame | null {
  if (header) return null;
  for (const [top, { cells }] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const below = rows.slice(top + 1);
    const next = below[0]?.cells ?? [];
    const sides = new Set([0, next.findIndex(isFilled), next.findLastIndex(isFilled)]);
    const side = [...sides].find((column) => namesSamePlaces(cells, below, column));
    if (side !== undefined) return { top, side };
  }
  return null;
}

function namesSamePlaces(top: Row['cells'], below: Row[], side: number): boolean {
  if (parseNumber(textOf(top[side])) !== null) return false;
  const across = new Set(top.filter(isFilled).map(keyOf));
  const matches = new Set(
    below.map(({ cells }) => keyOf(cells[side])).filter((key) => across.has(key)),
  );
  if (matches.size < Math.max(2, 0.6 * below.length)) return false;
  const body = below
    .slice(0, 10)
    .flatMap(({ cells }) => withoutSide(cells, side).slice(0, 10).filter(hasValue));
  return body.filter(isTime).length >= 0.7 * body.length;
}

function withoutSide(cells: Row['cells'], side: number): Row['cells'] {
  return cells.filter((_, column) => column !== side);
}

/** Each row holds the times from its place. A blank is no way, unless a whole triangle is blank. */
export function readMatrix(
  grid: Grid,
  { top: at, side }: MatrixFrame,
  findings: Findings,
): TravelSpecOf<'matrix'> {
  const top = Array.from(grid.rows[at].cells, textOf);
  const rows = grid.rows.slice(at + 1);
  if (grid.isCut || rows.length > MAX_TABLE_PLACES) throw tooManyTablePlaces();
  // Statistics packages leave out the corner cell.
  const hasCorner = !rows.some(({ cells }) => top[side] && keyOf(cells[side]) === keyOf(top[side]));
  const lines = linesOf(hasCorner ? top : ['', ...top], rows, side, findings);
  const ids = lines.map(({ id }) => id);

  const title = grid.rows.slice(0, at).flatMap(({ cells }) => cells);
  const scale =
    MINUTES_IN[askTimeUnit(foldWords([...title, hasCorner ? top[side] : ''].join(' ')), findings)]!;
  const texts = new Set<string>();
  for (const { cells } of lines)
    for (const cell of cells) if (typeof cell === 'string') texts.add(cell);
  const mark = new Numbers(grid, findings, []).markFor([...texts]);
  // Tables repeat their values, and the largest have nine million cells.
  const parsed = new Map([...texts].map((text) => [text, parseNumber(text, mark)]));
  const minutesIn = (cell: Cell): number | null => {
    const number = typeof cell === 'number' ? cell : parsed.get(cell)!;
    return number === null ? parseDuration(String(cell), mark) : number * scale;
  };

  const faults: Fault[] = [];
  const minutes = lines.map(({ cells, number }, i) =>
    ids.map((to, j) => {
      const cell = cells[j];
      if (i === j) return 0;
      const value = isFilled(cell) ? minutesIn(cell) : null;
      if (value !== null && value >= 0) return value;
      if (hasValue(cell) && !NO_WAY.test(String(cell)) && faults.length < FAULTS_KEPT) {
        faults.push({
          message: t(
            'Row {row, number}: the time from {from} to {to} must be a number from 0 up, but is {cell}.',
            { row: number, from: quoted(ids[i]), to: quoted(to), cell: quoted(cell) },
          ),
        });
      }
      return null;
    }),
  );
  if (faults.length > 0) throw new InputError(faults);
  const whole = mirrorTriangle(minutes, lines, findings);
  const gaps = whole.reduce((sum, row) => sum + row.filter((value) => value === null).length, 0);
  if (gaps > 0)
    findings.notes.add(
      t(
        'The table has no time for {count, plural, one {# leg} other {# legs}}, which will not be driven.',
        { count: gaps },
      ),
    );
  return { model: 'matrix', ids, minutes: whole };
}

/** A place's row, with its cells in the order of the places. */
interface PlaceRow extends Row {
  id: string;
}

/** Pairs each column with its row. Totals, and rows or columns of mere words, belong to no place. */
function linesOf(top: string[], rows: Row[], side: number, findings: Findings): PlaceRow[] {
  const columns = new Map<string, number>();
  const listed = new Set(rows.map(({ cells }) => keyOf(cells[side])));
  const isAside = (name: string, cells: Row['cells']): boolean => {
    const aside = isTotalLabel(name) || !cells.filter(hasValue).some(isTime);
    if (aside && name)
      findings.notes.add(
        t('{name} is no place in the table, and was skipped.', { name: quoted(name) }),
      );
    return aside;
  };
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), top.length);
  for (let column = 0; column < width; column++) {
    if (column === side) continue;
    const name = top[column] ?? '';
    if (columns.has(keyOf(name)))
      throw new InputError(t('{name} heads two columns of the table.', { name: quoted(name) }));
    if (name && listed.has(keyOf(name)) && !isTotalLabel(name)) columns.set(keyOf(name), column);
    else if (
      !isAside(
        name,
        rows.map(({ cells }) => cells[column]),
      )
    ) {
      throw new InputError(
        t('Column {number} ({name}) has times, but no row of its own.', {
          number: column + 1,
          name: quoted(name),
        }),
      );
    }
  }
  const byKey = new Map<string, Row>();
  for (const row of rows) {
    const [name, key] = [textOf(row.cells[side]), keyOf(row.cells[side])];
    if (byKey.has(key))
      throw new InputError(
        t('Row {row, number}: {name} already has a row.', { row: row.number, name: quoted(name) }),
      );
    if (columns.has(key)) byKey.set(key, row);
    else if (!isAside(name, withoutSide(row.cells, side))) {
      throw new InputError(
        t('Row {row, number}: {name} has no column in the table.', {
          row: row.number,
          name: quoted(name),
        }),
      );
    }
  }
  const order = [...columns.values()];
  return [...columns.keys()].map((key) => {
    const { number, cells } = byKey.get(key)!;
    return { number, id: textOf(cells[side]), cells: order.map((column) => cells[column]) };
  });
}

function mirrorTriangle(
  minutes: (number | null)[][],
  lines: Row[],
  findings: Findings,
): (number | null)[][] {
  const isBlank = (side: (i: number, j: number) => boolean): boolean =>
    lines.every(({ cells }, i) => lines.every((_, j) => !side(i, j) || !isFilled(cells[j])));
  if (!isBlank((i, j) => j > i) && !isBlank((i, j) => j < i)) return minutes;
  findings.notes.add(t('Half of the table is blank, so each time holds in both directions.'));
  return minutes.map((row, i) => row.map((value, j) => value ?? minutes[j][i]));
}
