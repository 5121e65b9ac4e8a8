import type { GridApi } from 'ag-grid-community';
import type { Column, Row, Table } from './table';

// A range of cells is the selected rows, in the columns from its anchor to the cursor. So a range
// also selects its stops on the map, and stops that are selected on the map make a range here.

/** The id of the column of row numbers. A range that touches it takes in whole rows. */
export const ROW_HEADER = '#';

/** `index` counts the rows on screen, and `column` is a column's key. */
export interface CellAddress {
  index: number;
  column: string;
}

export interface Range {
  rows: Row[];
  columns: Column[];
  isWholeRows: boolean;
}

/** Where each grid's range began. There is none while the range is the cursor alone. */
const anchors = new WeakMap<GridApi, CellAddress>();

/** The rows in the order on screen. */
export function shownRows(api: GridApi<Row>): Row[] {
  const count = api.getDisplayedRowCount();
  return Array.from({ length: count }, (_, i) => api.getDisplayedRowAtIndex(i)!.data!);
}

export function focusedCell(api: GridApi): CellAddress | null {
  const cell = api.getFocusedCell();
  return cell && { index: cell.rowIndex, column: cell.column.getColId() };
}

/** The focused cell. It has no `column` on the row's header. */
export function cursorOf(
  api: GridApi<Row>,
  { columns }: Table,
): { index: number; row: Row; column?: Column } | null {
  const cell = focusedCell(api);
  const row = cell && api.getDisplayedRowAtIndex(cell.index)?.data;
  if (!row) return null;
  return { index: cell.index, row, column: columns.find(({ key }) => key === cell.column) };
}

/** The first and the last column of the range, by their places. Null for whole rows. */
function spanOf(api: GridApi, { columns }: Table): [first: number, last: number] | null {
  const cursor = focusedCell(api);
  const ends = [cursor, anchors.get(api) ?? cursor].map((cell) =>
    columns.findIndex(({ key }) => key === cell?.column),
  );
  return ends.includes(-1) ? null : [Math.min(...ends), Math.max(...ends)];
}

/** It has the row for a new item only when the cursor is alone in it. */
export function rangeOf(api: GridApi<Row>, table: Table): Range | null {
  const cursor = cursorOf(api, table);
  if (!cursor) return null;
  const selected = new Set(api.getSelectedRows().filter(({ prompt }) => prompt === undefined));
  const isInSelection = selected.has(cursor.row) || (anchors.has(api) && selected.size > 0);
  const span = spanOf(api, table);
  return {
    rows: isInSelection ? shownRows(api).filter((row) => selected.has(row)) : [cursor.row],
    columns: span ? table.columns.slice(span[0], span[1] + 1) : table.columns,
    isWholeRows: span === null,
  };
}

export function isInRange(api: GridApi, table: Table, column: Column): boolean {
  const [first, last] = spanOf(api, table) ?? [0, focusedCell(api) ? Infinity : -1];
  const place = table.columns.indexOf(column);
  return place >= first && place <= last;
}

/** Whether this is the last cell of the range, which has the handle for filling. */
export function isCorner(api: GridApi, table: Table, index: number, column: Column): boolean {
  const lastRow = Math.max(focusedCell(api)?.index ?? -1, anchors.get(api)?.index ?? -1);
  return (
    index === lastRow && !column.isKey && table.columns[spanOf(api, table)?.[1] ?? -1] === column
  );
}

/** Focuses a cell, and selects its row alone. */
export function moveCursor(api: GridApi<Row>, index: number, column: string): void {
  if (!api.getDisplayedRowAtIndex(index)) return;
  dropAnchor(api);
  focusCell(api, { index, column });
  selectRows(api, index, index);
}

/** Makes a range from where the last one began, or from `anchor`, to this cell. */
export function extendTo(
  api: GridApi<Row>,
  cell: CellAddress,
  anchor = anchors.get(api) ?? focusedCell(api) ?? cell,
): void {
  if (!api.getDisplayedRowAtIndex(cell.index)) return;
  anchors.set(api, anchor);
  focusCell(api, cell);
  selectRows(api, anchor.index, cell.index);
}

export function dropAnchor(api: GridApi): void {
  anchors.delete(api);
}

function focusCell(api: GridApi, { index, column }: CellAddress): void {
  api.ensureIndexVisible(index);
  api.ensureColumnVisible(column);
  api.setFocusedCell(index, column);
  api.refreshCells();
}

export function selectRows(api: GridApi<Row>, one: number, other: number): void {
  const [first, last] = [Math.min(one, other), Math.max(one, other)];
  const stale = api
    .getSelectedNodes()
    .filter(({ rowIndex }) => rowIndex! < first || rowIndex! > last);
  const nodes = Array.from({ length: last - first + 1 }, (_, i) =>
    api.getDisplayedRowAtIndex(first + i)!,
  );
  // Any source but `api` tells the rest of the window.
  api.setNodesSelected({ nodes: stale, newValue: false, source: 'spaceKey' });
  api.setNodesSelected({ nodes, newValue: true, source: 'spaceKey' });
}
