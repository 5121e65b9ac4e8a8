import type { SuppressKeyboardEventParams } from 'ag-grid-community';
import { useCallback, useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { cursorOf, moveCursor, selectedRows } from './cursor';
import { enter } from './enter';
import { applies, type Row, type Table } from './table';

type KeyParams = SuppressKeyboardEventParams<Row>;

/** After tabbing along a row, Enter goes back to the column where the tabbing began. */
type Tabbing = RefObject<{ index: number; from: string } | null>;
type Exit = RefObject<HTMLElement | null>;

/** A spreadsheet's keys, where they differ from the grid's. The handler is true if it took the key. */
export function useKeys(table: Table, exit: Exit): (params: KeyParams) => boolean {
  const tabbing: Tabbing = useRef(null);
  return useCallback(
    (params) => {
      const { event } = params;
      // The grid asks twice about some keys. Enter also ends the composing of a word in an IME.
      if (event.defaultPrevented || event.isComposing) return true;
      if (event.type !== 'keydown' || !handle(params, table, tabbing, exit)) return false;
      event.preventDefault();
      return true;
    },
    [table, exit],
  );
}

function handle(
  { api, event, editing, column: gridColumn }: KeyParams,
  table: Table,
  tabbing: Tabbing,
  exit: Exit,
): boolean {
  const cursor = cursorOf(api, table);
  if (!cursor) return false;
  const { index, row, column } = cursor;
  const here = gridColumn.getColId();
  // The next row may be one that this very edit adds, so it has to be drawn before the move.
  const commit = (): void => flushSync(() => api.stopEditing());
  if (tabbing.current?.index !== index) tabbing.current = null;

  switch (event.key) {
    case 'Tab': {
      const step = event.shiftKey ? -1 : 1;
      const usable = table.columns.filter((other) => other === column || applies(other, row));
      const next = usable[usable.indexOf(column!) + step];
      tabbing.current ??= column ? { index, from: here } : null;
      if (!editing && !next) return false;
      commit();
      if (next) moveCursor(api, index, next.key);
      else if (step > 0) moveCursor(api, index + 1, table.columns[0].key);
      return true;
    }
    case 'Enter':
      if (event.ctrlKey || event.metaKey) commit();
      else if (column?.open && applies(column, row) && !tabbing.current) column.open(row);
      else if (editing || tabbing.current) {
        commit();
        moveCursor(api, index + (event.shiftKey ? -1 : 1), tabbing.current?.from ?? here);
      } else return false;
      return true;
    case 'ArrowUp':
    case 'ArrowDown': {
      const target = index + (event.key === 'ArrowUp' ? -1 : 1);
      if (!editing && (target < 0 || event.ctrlKey || event.metaKey)) return false;
      commit();
      moveCursor(api, target, here, event.shiftKey);
      return true;
    }
    case 'Delete':
    case 'Backspace': {
      if (editing) return false;
      const rows = selectedRows(api);
      if (!column || rows.length > 1 || event.ctrlKey || event.metaKey) table.remove(rows);
      else if (row.prompt === undefined && applies(column, row)) {
        enter(table, [{ row, column, text: '' }], `clear ${column.header}`);
      }
      return true;
    }
    case 'Escape':
      if (!editing) exit.current?.focus();
      return !editing;
    default:
      return false;
  }
}
