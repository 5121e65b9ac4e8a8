import type { GridApi } from 'ag-grid-community';
import type { Column, Row, Table } from './table';

/** The rows in the order on screen. */
export function shownRows(api: GridApi<Row>): Row[] {
  const count = api.getDisplayedRowCount();
  return Array.from({ length: count }, (_, i) => api.getDisplayedRowAtIndex(i)!.data!);
}

/** The selected rows that are in the scenario, in the order on screen. */
export function selectedRows(api: GridApi<Row>): Row[] {
  const selected = new Set(api.getSelectedRows());
  return shownRows(api).filter((row) => selected.has(row) && row.prompt === undefined);
}

/** The focused cell. It has no `column` on the row's header. */
export function cursorOf(
  api: GridApi<Row>,
  { columns }: Table,
): { index: number; row: Row; column?: Column } | null {
  const cell = api.getFocusedCell();
  const row = cell && api.getDisplayedRowAtIndex(cell.rowIndex)?.data;
  if (!row) return null;
  const column = columns.find(({ key }) => key === cell.column.getColId());
  return { index: cell.rowIndex, row, column };
}

/** Focuses a cell and selects its row, alone or as well. */
export function moveCursor(api: GridApi<Row>, index: number, column: string, extend = false): void {
  const node = api.getDisplayedRowAtIndex(index);
  if (!node) return;
  api.ensureIndexVisible(index);
  api.ensureColumnVisible(column);
  api.setFocusedCell(index, column);
  node.setSelected(true, !extend, 'spaceKey');
}
