import type { GridApi, SuppressKeyboardEventParams } from 'ag-grid-community';
import { useCallback, useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { t } from '../../src/messages';
import {
  cursorOf,
  dropAnchor,
  extendTo,
  moveCursor,
  rangeOf,
  ROW_HEADER,
  type CellAddress,
} from './cursor';
import { enter } from './enter';
import { filledFrom, filledWith } from './fill';
import { applies, type Row, type Table } from './table';

type KeyParams = SuppressKeyboardEventParams<Row>;

/** After tabbing along a row, Enter goes back to the column where the tabbing began. */
type Tabbing = RefObject<{ index: number; from: string } | null>;

export interface KeyActions {
  /** Takes the focus out of the grid. */
  leave(): void;
  /** Opens the focused cell's menu or dialog. False if it has none. */
  open(): boolean;
}

const MOVING_KEYS = /^(Arrow|Page|Home|End|Tab)/;

/** A spreadsheet's keys, where they differ from the grid's. The handler is true if it took the key. */
export function useKeys(table: Table, actions: KeyActions): (params: KeyParams) => boolean {
  const tabbing: Tabbing = useRef(null);
  return useCallback(
    (params) => {
      const { api, event, editing } = params;
      // The grid asks twice about some keys. Enter also ends the composing of a word in an IME.
      if (event.defaultPrevented || event.isComposing) return true;
      if (event.type !== 'keydown') return false;
      const isTaken =
        (!editing && handleRange(params, table)) || handleCursor(params, table, tabbing, actions);
      if (isTaken) event.preventDefault();
      else if (MOVING_KEYS.test(event.key)) dropAnchor(api);
      return isTaken;
    },
    [table, actions],
  );
}

function handleRange({ api, event, column, node }: KeyParams, table: Table): boolean {
  const isCommand = event.ctrlKey || event.metaKey;
  const here = { index: node.rowIndex!, column: column.getColId() };
  if (event.shiftKey && event.key.startsWith('Arrow')) {
    extendTo(api, stepFrom(here, event.key, isCommand ? Infinity : 1, api, table));
  } else if (isCommand && event.code === 'KeyD') {
    fillDown(api, table);
  } else if (isCommand && event.key.toLowerCase() === 'a') {
    const last = api.getDisplayedRowCount() - 1;
    extendTo(api, { index: 0, column: ROW_HEADER }, { index: last, column: ROW_HEADER });
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    const { rows, columns, isWholeRows } = rangeOf(api, table)!;
    if (isWholeRows || isCommand) table.remove?.(rows.filter(({ prompt }) => prompt === undefined));
    else enter(table, filledWith('', rows, columns), t('Clear cells'));
  } else return false;
  return true;
}

function stepFrom(
  { index, column }: CellAddress,
  key: string,
  steps: number,
  api: GridApi,
  table: Table,
): CellAddress {
  const within = (place: number, count: number): number => Math.max(0, Math.min(count - 1, place));
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    return {
      column,
      index: within(index + (key === 'ArrowUp' ? -steps : steps), api.getDisplayedRowCount()),
    };
  }
  const keys = table.columns.map((other) => other.key);
  const isBack = (key === 'ArrowLeft') !== (document.dir === 'rtl');
  return {
    index,
    column: keys[within(keys.indexOf(column) + (isBack ? -steps : steps), keys.length)],
  };
}

/** Copies the range's first row into its others. A single row takes from the one above it. */
export function fillDown(api: GridApi<Row>, table: Table): void {
  const range = rangeOf(api, table);
  if (!range) return;
  const above = api.getDisplayedRowAtIndex(cursorOf(api, table)!.index - 1)?.data;
  const [source, ...targets] = range.rows.length > 1 ? range.rows : [above, ...range.rows];
  if (source) enter(table, filledFrom([source], targets as Row[], range.columns), t('Fill down'));
}

function handleCursor(
  { api, event, editing, column: gridColumn }: KeyParams,
  table: Table,
  tabbing: Tabbing,
  actions: KeyActions,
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
      else if (editing || tabbing.current) {
        commit();
        moveCursor(api, index + (event.shiftKey ? -1 : 1), tabbing.current?.from ?? here);
      } else return actions.open();
      return true;
    case 'ArrowUp':
    case 'ArrowDown': {
      if (event.altKey && !editing) return actions.open();
      const target = index + (event.key === 'ArrowUp' ? -1 : 1);
      if (!editing && (target < 0 || event.ctrlKey || event.metaKey)) return false;
      commit();
      moveCursor(api, target, here);
      return true;
    }
    case 'Escape':
      if (!editing) actions.leave();
      return !editing;
    default:
      return false;
  }
}
