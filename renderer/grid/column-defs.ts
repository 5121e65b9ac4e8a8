import type { ColDef, GridApi } from 'ag-grid-community';
import type { TypingFault } from '../fields/typing-faults';
import { enter } from './enter';
import classes from './grid.module.css';
import { applies, cellKey, textOf, type Column, type Row, type Table } from './table';

export const ROW_HEADER = '#';

/** What is wrong with cells just now. The grid reads it as it draws them. */
interface Marks {
  typed: ReadonlyMap<string, TypingFault>;
  /** Messages by the path of the field, for values that are well formed but cannot be planned. */
  faults: ReadonlyMap<string, string>;
}

// New column definitions would rebuild the cells, so what changes often is kept beside them.
const marksByGrid = new WeakMap<GridApi, Marks>();

export function showMarks(api: GridApi, marks: Marks): void {
  marksByGrid.set(api, marks);
  if (!api.isDestroyed()) api.refreshCells({ force: true });
}

/** `api` is null until the grid is ready. */
export function columnDefs(table: Table, api: GridApi | null): ColDef<Row>[] {
  const marks = (): Marks | undefined => (api ? marksByGrid.get(api) : undefined);
  const rowHeader: ColDef<Row> = {
    colId: ROW_HEADER,
    headerName: 'Row',
    pinned: 'left',
    width: 54,
    sortable: false,
    cellClass: classes.rowHeader,
    valueGetter: ({ data }) => {
      if (data!.list[0] === 'depots') return 'Depot';
      return data!.prompt === undefined ? String(data!.index + 1) : 'New';
    },
  };
  return [rowHeader, ...table.columns.map((column, i) => columnDef(table, column, i === 0, marks))];
}

function columnDef(
  table: Table,
  column: Column,
  isFirst: boolean,
  marks: () => Marks | undefined,
): ColDef<Row> {
  const { key, header, help, width, isText, codec } = column;
  const typed = (row: Row): TypingFault | undefined =>
    marks()?.typed.get(cellKey(table, row, column));
  const fault = (row: Row): string | undefined =>
    marks()?.faults.get(String([...row.list, row.index, key]));
  const note = (row: Row): string | undefined => {
    if (typed(row) || !applies(column, row)) return undefined;
    if (row.prompt === undefined) return column.note?.(row);
    return isFirst ? row.prompt : undefined;
  };

  return {
    colId: key,
    headerName: header,
    headerTooltip: help,
    ...(isText
      ? { minWidth: width, initialFlex: 1 }
      : { initialWidth: width, type: 'rightAligned' }),
    // With enough columns to scroll, the name stays in sight.
    ...(isFirst &&
      (table.columns.length > 5
        ? { pinned: 'left', flex: null, width }
        : { pinned: null, flex: 1 })),
    editable: ({ data }) => !column.open && applies(column, data!),
    cellEditorParams: { maxLength: 10_000 },
    // `useRowOrder` sorts, and the grid only shows the arrow.
    comparator: () => 0,
    valueGetter: ({ data }) => typed(data!)?.text ?? textOf(data!, column),
    valueFormatter: ({ data, value }) => {
      const held = data!.item[key];
      if (typed(data!)) return value;
      return note(data!) ?? (held !== undefined && codec.show ? codec.show(held) : value);
    },
    valueSetter: ({ data, newValue, oldValue }) => {
      const text: string = newValue ?? '';
      if (text !== oldValue) enter(table, [{ row: data, column, text }], `change ${header}`);
      // The grid's rows follow the scenario, and are never changed in place.
      return false;
    },
    onCellDoubleClicked: ({ data }) => applies(column, data!) && column.open?.(data!),
    tooltipValueGetter: ({ data }) => typed(data!)?.message ?? fault(data!),
    cellClassRules: {
      [classes.mistyped]: ({ data }) => Boolean(typed(data!)),
      [classes.wanting]: ({ data }) => !typed(data!) && Boolean(fault(data!)),
      [classes.note]: ({ data }) => note(data!) !== undefined,
      [classes.unused]: ({ data }) => !applies(column, data!),
    },
  };
}
