import type { ColDef, GridApi } from 'ag-grid-community';
import { t } from '../../src/messages';
import type { TypingFault } from '../fields/typing-faults';
import { isCorner, isInRange, ROW_HEADER } from './cursor';
import { enter } from './enter';
import classes from './grid.module.css';
import {
  applies,
  cellKey,
  placeOf,
  textOf,
  valueOf,
  type Column,
  type Row,
  type Table,
} from './table';

const MOST_UNPINNED = 4;
/** In pixels. The margin has room for the arrow of a sorted column. */
const HEADER_WIDTH = { letter: 6.8, margin: 24, most: 210 };

/** What is wrong with cells just now. The grid reads it as it draws them. */
interface Marks {
  typed: ReadonlyMap<string, TypingFault>;
  /** Messages by row and column, as `stops,3,weight`, for values that are well formed but cannot be planned. */
  faults: ReadonlyMap<string, string>;
}

// New column definitions would rebuild the cells, so what changes often is kept beside them.
const marksByGrid = new WeakMap<GridApi, Marks>();

export function showMarks(api: GridApi, marks: Marks): void {
  marksByGrid.set(api, marks);
  if (!api.isDestroyed()) api.refreshCells({ force: true });
}

/** `api` is null until the grid is ready. `pinned` is the side on which reading starts. */
export function columnDefs(
  table: Table,
  api: GridApi | null,
  pinned: 'left' | 'right',
): ColDef<Row>[] {
  const marks = (): Marks | undefined => (api ? marksByGrid.get(api) : undefined);
  const rowHeader: ColDef<Row> = {
    colId: ROW_HEADER,
    headerName: t('Row'),
    pinned,
    width: 54,
    sortable: false,
    // It is for deleting rows, and a narrow table has no room to spare.
    hide: !table.remove,
    cellClass: classes.rowHeader,
    valueGetter: ({ data }) => {
      if (data!.list[0] === 'depots') return t('Depot');
      return data!.prompt === undefined ? String(data!.index + 1) : t('New');
    },
  };
  const [first, ...others] = table.columns.map((column, i) =>
    columnDef(table, column, i === 0, marks),
  );
  // With enough columns to scroll, the name stays in sight.
  return [
    rowHeader,
    { ...first, pinned: others.length > MOST_UNPINNED ? pinned : null },
    ...others,
  ];
}

/** Enough for the header on two lines, in any language. */
function headerWidthOf(header: string): number {
  const { letter, margin, most } = HEADER_WIDTH;
  const longerLines = [...header.matchAll(/ /g)].map(({ index }) =>
    Math.max(index, header.length - index - 1),
  );
  return Math.min(most, Math.ceil(Math.min(header.length, ...longerLines) * letter + margin));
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
  const fault = (row: Row): string | undefined => marks()?.faults.get(`${placeOf(row)},${key}`);
  const note = (row: Row): string | undefined => {
    if (typed(row) || !applies(column, row)) return undefined;
    if (row.prompt === undefined) return column.note?.(row);
    return isFirst ? row.prompt : undefined;
  };

  return {
    colId: key,
    headerName: header,
    headerTooltip: help,
    initialWidth: Math.max(width, headerWidthOf(header)),
    wrapHeaderText: true,
    type: isText ? undefined : 'rightAligned',
    editable: ({ data }) => !column.open && applies(column, data!),
    cellEditorParams: { maxLength: 10_000 },
    // `useRowOrder` sorts, and the grid only shows the arrow.
    comparator: () => 0,
    valueGetter: ({ data }) => typed(data!)?.text ?? textOf(data!, column),
    valueFormatter: ({ data, value }) => {
      const held = valueOf(data!, column);
      if (typed(data!)) return value;
      return note(data!) ?? (held !== undefined && codec.show ? codec.show(held) : value);
    },
    valueSetter: ({ data, newValue, oldValue }) => {
      const text: string = newValue ?? '';
      if (text !== oldValue)
        enter(table, [{ row: data, column, text }], t('Change “{field}”', { field: header }));
      // The grid's rows follow the scenario, and are never changed in place.
      return false;
    },
    tooltipValueGetter: ({ data }) => typed(data!)?.message ?? fault(data!),
    cellClassRules: {
      [classes.inRange]: ({ api }) => isInRange(api, table, column),
      [classes.corner]: ({ api, rowIndex }) => isCorner(api, table, rowIndex, column),
      [classes.choice]: ({ data }) => Boolean(codec.choices?.length) && applies(column, data!),
      [classes.mistyped]: ({ data }) => Boolean(typed(data!)),
      [classes.wanting]: ({ data }) => !typed(data!) && Boolean(fault(data!)),
      [classes.note]: ({ data }) => note(data!) !== undefined,
      [classes.unused]: ({ data }) => !applies(column, data!),
    },
  };
}
