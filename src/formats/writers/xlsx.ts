import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import type { Plan } from '../../model/plan';
import type { Scenario } from '../../model/scenario';
import { vocabularyOf } from '../../model/vocabulary';
import { planRows, routeFields, rowsOf } from './layouts';
import { recordsOf, rounded, type Value } from './records';
import { xmlSafe } from './xml-text';

type Rows = (Value | undefined)[][];

const [NARROWEST, WIDEST] = [10, 70];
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
  const routes = records.tours.map(routeFields);
  const { baseline } = plan;
  const { stops, loss } = vocabularyOf(scenario);
  return workbookOf({
    Plan: planRows(records),
    ...(routes.length > 0 && { Vehicles: rowsOf(routes, Object.keys(routes[0])) }),
    Summary: [
      ['Figure', 'This plan', 'Nearest-first'],
      [`Total ${loss}`, rounded(plan.loss), rounded(baseline.loss)],
      [`Unserved ${stops}`, plan.unserved.length, baseline.unserved.length],
      ['Km driven', rounded(plan.km), rounded(baseline.km)],
      ['Minutes to the last arrival', rounded(plan.minutes), rounded(baseline.minutes)],
      ['Proven best', plan.status === 'optimal' ? 'yes' : 'no'],
    ],
  });
}
