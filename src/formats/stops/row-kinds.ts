import { t } from '../../messages';
import { positionColumns, type Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import { isTotalLabel } from '../columns/totals';
import { isDepotName, marksDepot, mentionsDepot, surelyMarksDepot } from '../columns/values-fit';
import type { Findings } from '../findings';
import { hasValue, isFilled, textOf, type Row } from '../sheet';
import { parseNumber } from '../values/number';
import { listed, quoted } from '../wording';

/** By a type or a name that is a word for one; or by one that hints at it, in a row that asks for nothing. */
export function depotTest(
  { rows }: Table,
  mapping: Mapping,
  findings: Findings,
): (row: Row) => boolean {
  const { type, id, name, weight, people, priority, value, demand = [] } = mapping;
  const text = (row: Row, column?: Column): string => textOf(column && row.cells[column.index]);
  const amounts = [weight, people, priority, value, ...demand].filter(
    (column) => column !== undefined,
  );
  const idle = new Set(
    rows.filter(
      ({ cells }) =>
        !amounts.some(({ index }) => hasValue(cells[index]) && Number(cells[index]) !== 0),
    ),
  );
  const isRare = idle.size < rows.length / 2;
  const isSure = (row: Row): boolean =>
    type
      ? surelyMarksDepot(type, text(row, type))
      : isDepotName(text(row, id)) || isDepotName(text(row, name));
  const isHinted = (row: Row): boolean =>
    type ? marksDepot(type, text(row, type)) : isRare && mentionsDepot(text(row, name));
  return (row) => {
    if (isSure(row)) return true;
    if (!idle.has(row) || !isHinted(row)) return false;
    findings.notes.add(
      t('{name} is taken as a depot, since it asks for nothing.', {
        name: quoted(text(row, name ?? id ?? type)),
      }),
    );
    return true;
  };
}

export function withoutTotals(table: Table, mapping: Mapping, findings: Findings): Table {
  const totals = new Set(table.rows.filter((row) => isTotal(row, table, mapping)));
  for (const { number } of totals)
    findings.notes.add(t('Row {row, number} holds totals and was skipped.', { row: number }));
  return { ...table, rows: table.rows.filter((row) => !totals.has(row)) };
}

/** Total is also a chain of filling stations, so the position must be missing or be a sum itself. */
function isTotal(row: Row, { rows, hasGeometry }: Table, mapping: Mapping): boolean {
  const first = row.cells.find(isFilled);
  if (hasGeometry || typeof first !== 'string' || !isTotalLabel(first)) return false;
  const [column] = positionColumns(mapping);
  const valueOf = ({ cells }: Row): number | null => parseNumber(textOf(cells[column.index]));
  const evidence = mapping.item ?? mapping.address?.[0];
  if (!column)
    return evidence
      ? [undefined, '', first].includes(row.cells[evidence.index] as string)
      : row === rows.at(-1);
  if (!/\d/.test(textOf(row.cells[column.index]))) return true;
  if (row !== rows.at(-1) || rows.length < 3) return false;
  const sum = rows.slice(0, -1).reduce((total, other) => total + (valueOf(other) ?? 0), 0);
  return Math.abs(sum - (valueOf(row) ?? NaN)) <= Math.abs(sum) * 1e-3;
}

/** Rows that a spreadsheet hides come in, unless the planner says otherwise. */
export function settleHiddenRows(table: Table, findings: Findings): Table {
  const hidden = table.rows.filter(({ isHidden }) => isHidden).map(({ number }) => number);
  if (hidden.length === 0) return table;
  const keeps = findings.ask(
    'hiddenRows',
    t(
      '{count, plural, one {Row {rows} is} other {Rows {rows} are}} hidden in the spreadsheet, by a filter or by hand. {keeps, select, true {Hidden rows come in with the rest.} other {Hidden rows are left out.}}',
      { count: hidden.length, rows: listed(hidden), keeps: findings.choices.hiddenRows ?? true },
    ),
    [
      [true, t('Keep')],
      [false, t('Leave out')],
    ],
    true,
  );
  return keeps ? table : { ...table, rows: table.rows.filter(({ isHidden }) => !isHidden) };
}
