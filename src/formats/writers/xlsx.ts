import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { t } from '../../messages';
import type { Plan, Routing } from '../../model/plan';
import type { Scenario } from '../../model/scenario';
import { amountFields, rounded, type Fields, type Value } from './fields';
import { itemFields, planRows, routeFields, rowsOf, type Rows } from './layouts';
import { recordsOf } from './records';
import { xmlSafe } from './xml-text';

const [NARROWEST, WIDEST] = [10, 110];
const LONGEST_CELL = 32_767;

/** Each sheet's first row is its header. Text is stored as text, so it never runs as a formula. */
export async function workbookOf(sheets: Record<string, Rows>): Promise<Uint8Array> {
  const cellOf = (value: Value | undefined, isHeader: boolean): Cell =>
    typeof value === 'string'
      ? {
          type: String,
          value: xmlSafe(value).slice(0, LONGEST_CELL),
          format: '@',
          ...(isHeader && { fontWeight: 'bold' }),
        }
      : value;
  const widthOf = (rows: Rows, column: number): number =>
    Math.min(
      WIDEST,
      rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length + 2), NARROWEST),
    );
  const file = writeXlsxFile(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row, i) => row.map((value) => cellOf(value, i === 0))),
      columns: rows[0].map((_, column) => ({ width: widthOf(rows, column) })),
      stickyRowsCount: 1,
    })),
  );
  return new Uint8Array(await file.toBuffer());
}

export function planWorkbook(scenario: Scenario, plan: Plan): Promise<Uint8Array> {
  const records = recordsOf(scenario, plan);
  const stock = (plan.stock ?? []).map(({ depot, used, left }) => ({
    depot,
    ...amountFields('used', used, rounded),
    ...amountFields('left', left, rounded),
  }));
  const sheetOf = (name: string, fields: Fields[]): Record<string, Rows> =>
    fields.length > 0 ? { [name]: rowsOf(fields) } : {};
  return workbookOf({
    Plan: planRows(records),
    ...sheetOf('Vehicles', records.tours.map(routeFields)),
    Summary: summaryRows(scenario, plan),
    ...sheetOf('Items', itemFields(scenario)),
    ...sheetOf('Stock', stock),
  });
}

function summaryRows({ kind, realRates, currency = '' }: Scenario, plan: Plan): Rows {
  const row = (label: string, figure: (routing: Routing) => number): Rows[number] => [
    label,
    ...[plan, plan.baseline].map((routing) => rounded(figure(routing))),
  ];
  const lossLabel = t(
    '{kind, select, casualties {Total expected casualties} relief {Total casualty index} perishable {Total spoilage loss} other {Total loss}}',
    { kind: kind === 'relief' && realRates ? 'casualties' : kind },
  );
  const unservedLabel = t(
    '{kind, select, relief {Unserved villages} perishable {Unserved stores} other {Unserved stops}}',
    { kind },
  );
  const costs = [
    row(`${t('Cost')} ${currency}`.trim(), ({ cost }) => cost),
    row(`${t('Loss and cost together')} ${currency}`.trim(), ({ total }) => total),
  ];
  return [
    [t('Figure'), t('This plan'), t('Nearest-first')],
    row(lossLabel, ({ loss }) => loss),
    row(unservedLabel, ({ unserved }) => unserved.length),
    row(t('Km driven'), ({ km }) => km),
    row(t('Minutes to the last arrival'), ({ minutes }) => minutes),
    [t('Proven best'), plan.status === 'optimal' ? t('yes') : t('no')],
    ...(plan.cost > 0 ? costs : []),
  ];
}
