import { useWindowEvent } from '@mantine/hooks';
import type { GridApi } from 'ag-grid-community';
import type { RefObject } from 'react';
import { importText } from '../files/open-file';
import { getFormat, notifyError } from '../state';
import { copiedText, pasteOver } from './clipboard';
import { cursorOf, selectedRows, shownRows } from './cursor';
import { enter } from './enter';
import { applies, textOf, type Table } from './table';

/** Copy and paste, while the focus is inside `frame`. */
export function useClipboard(
  api: GridApi | null,
  table: Table,
  frame: RefObject<HTMLElement | null>,
): void {
  const cursor = (): ReturnType<typeof cursorOf> =>
    api && frame.current?.contains(document.activeElement) ? cursorOf(api, table) : null;
  const isTyping = (): boolean => document.activeElement instanceof HTMLInputElement;

  const copy = (event: ClipboardEvent): void => {
    const at = cursor();
    if (!api || !at || isTyping()) return;
    const selected = selectedRows(api);
    const rows = selected.length > 1 ? selected : [at.row];
    const columns = at.column && rows.length === 1 ? [at.column] : table.columns;
    const cells = rows.map((row) => columns.map((column) => textOf(row, column)));
    event.clipboardData?.setData('text/plain', copiedText(cells, columns));
    event.preventDefault();
  };

  const paste = (event: ClipboardEvent): void => {
    const at = cursor();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isOneCell = !/[\t\r\n]/.test(text.replace(/[\r\n]+$/, ''));
    if (!api || !at || text === '' || (isOneCell && isTyping())) return;
    event.preventDefault();
    api.stopEditing(true);

    const pasted = pasteOver(text, {
      rows: shownRows(api).slice(at.index),
      columns: table.columns.slice(at.column ? table.columns.indexOf(at.column) : 0),
      mark: getFormat().decimalMark,
    });
    if (!pasted) return void importText(text).catch(notifyError);
    // One value goes into every selected row.
    const [first] = pasted.entries;
    const rows = pasted.entries.length === 1 && !first.column.isKey ? selectedRows(api) : [];
    const filled = rows
      .filter((row) => applies(first.column, row))
      .map((row) => ({ ...first, row }));
    enter(table, rows.length > 1 ? filled : pasted.entries, 'paste', pasted.mark);
  };

  // A cell is not editable text, so these events go to the page rather than to it. Capturing puts
  // them ahead of the importer, which takes any paste that nothing else has.
  useWindowEvent('copy', copy, true);
  useWindowEvent('paste', paste, true);
}
