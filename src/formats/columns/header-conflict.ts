import { t } from '../../messages';
import type { Findings } from '../findings';
import { hasValue, textOf, type Row } from '../sheet';
import { quoted } from '../wording';
import type { Field } from './fields';
import { CERTAIN, headerScore, parseHeader, WEAK } from './header';
import { CELLS_SEARCHED, hasValues, isTagRow, isUnitRow, isValue } from './header-rows';

// When columns are moved or sorted, one of a header's two rows is easily left behind.

/** Two rows of words above the data that cannot both be true of it. */
export interface HeaderConflict {
  upper: Row;
  lower: Row;
  /** The column that shows it best. */
  index: number;
}

const ROWS_TRIED = 20;

/** Not every field: “Name” may head one column, and stand under “Contact” in another. */
const UNGROUPED: Field[] = [
  'lat',
  'lon',
  'x',
  'y',
  'weight',
  'demand',
  'priority',
  'opensAt',
  'dueBy',
  'from',
  'to',
];

/** Between the header at `at` and the row below or above it. */
export function conflictAt(rows: Row[], at: number): HeaderConflict | undefined {
  for (const first of [at, at - 1]) {
    if (first < 0 || first + 2 >= rows.length) continue;
    const [upper, lower, ...data] = rows.slice(first, first + 2 + ROWS_TRIED);
    if (![upper, lower].every(isRowOfHeaders) || !hasValues(data[0])) continue;
    const index = movedField(upper, lower) ?? misplacedNames(upper, lower, data);
    if (index !== undefined) return { upper, lower, index };
  }
  return undefined;
}

/** Neither reading is safe. True once the planner has said which row to go by. */
export function askHeaderRow({ upper, lower, index }: HeaderConflict, findings: Findings): boolean {
  const text = t(
    'Rows {upper, number} and {lower, number} both look like headers, but do not agree: {below} stands under {above}. Choose the row that fits the values, or fix the file if neither does.',
    {
      upper: upper.number,
      lower: lower.number,
      above: quoted(upper.cells[index]),
      below: quoted(lower.cells[index]),
    },
  );
  const options = [upper, lower].map(({ number }): [number, string] => [
    number,
    t('Row {row, number}', { row: number }),
  ]);
  return findings.ask('headerRow', text, options, undefined) !== undefined;
}

function isRowOfHeaders(row: Row): boolean {
  const isWords = row.cells.filter(hasValue).length > 1 && !hasValues(row);
  return isWords && !isTagRow(row) && !isUnitRow(row);
}

/** The columns that have a header in both rows. */
function sharedColumns(upper: Row, lower: Row): number[] {
  return [...upper.cells.slice(0, CELLS_SEARCHED).keys()].filter(
    (index) => hasValue(upper.cells[index]) && hasValue(lower.cells[index]),
  );
}

function scoreAt({ cells }: Row, index: number, field: Field): number {
  return headerScore(parseHeader(textOf(cells[index])), field);
}

/** Each row names the same field, in a column that the other calls something else. */
function movedField(upper: Row, lower: Row): number | undefined {
  const columns = sharedColumns(upper, lower);
  const onlyIn = (row: Row, other: Row, field: Field): number | undefined =>
    columns.find(
      (index) => scoreAt(row, index, field) === CERTAIN && scoreAt(other, index, field) === 0,
    );
  const moved = UNGROUPED.find(
    (field) =>
      onlyIn(upper, lower, field) !== undefined && onlyIn(lower, upper, field) !== undefined,
  );
  return moved && onlyIn(upper, lower, moved);
}

/**
 * The upper row heads numbers as names. Shops may well go by number, so it takes a second sign:
 * words under no header at all, or a coordinate that the lower row calls something else.
 */
function misplacedNames(upper: Row, lower: Row, data: Row[]): number | undefined {
  const holds = (index: number, areNumbers: boolean): boolean =>
    data.filter(({ cells }) => hasValue(cells[index]) && isValue(cells[index]) === areNumbers)
      .length >
    data.length / 2;
  const columns = [...data[0].cells.slice(0, CELLS_SEARCHED).keys()];
  if (!columns.some((index) => scoreAt(upper, index, 'name') > WEAK && holds(index, true)))
    return undefined;
  const shared = sharedColumns(upper, lower);
  const renamed = shared.find((index) =>
    (['lat', 'lon'] as const).some(
      (axis) => scoreAt(upper, index, axis) > WEAK && scoreAt(lower, index, axis) === 0,
    ),
  );
  const hasStrayWords = columns.some(
    (index) =>
      holds(index, false) && !hasValue(upper.cells[index]) && !hasValue(lower.cells[index]),
  );
  return renamed ?? (hasStrayWords ? shared[0] : undefined);
}
