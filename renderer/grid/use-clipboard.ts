import { useWindowEvent } from '@mantine/hooks';
import type { GridApi } from 'ag-grid-community';
import type { RefObject } from 'react';
import { t } from '../../src/messages';
import { isTyping } from '../fields/typing';
import { importText } from '../files/open-file';
import { getFormat, notify, notifyError } from '../state';
import { copiedText, pasteOver } from './clipboard';
import { rangeOf, shownRows, type Range } from './cursor';
import { enter } from './enter';
import { filledWith } from './fill';
import { textOf, type Entry, type Table } from './table';

/** Cut, copy and paste, while the focus is inside `frame`. */
export function useClipboard(
  api: GridApi | null,
  table: Table,
  frame: RefObject<HTMLElement | null>,
): void {
  const focusedRange = (): Range | null =>
    api && frame.current?.contains(document.activeElement) ? rangeOf(api, table) : null;

  const copy = (event: ClipboardEvent): void => {
    const range = focusedRange();
    if (!range || isTyping()) return;
    const { rows, columns } = range;
    const cells = rows.map((row) => columns.map((column) => textOf(row, column)));
    event.clipboardData?.setData('text/plain', copiedText(cells, columns));
    event.preventDefault();
    if (event.type === 'cut') enter(table, filledWith('', rows, columns), t('Cut'));
  };

  const paste = (event: ClipboardEvent): void => {
    const range = focusedRange();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const lines = text.replace(/[\r\n]+$/, '');
    if (!api || !range || text === '' || (!/[\t\r\n]/.test(lines) && isTyping())) return;
    event.preventDefault();
    api.stopEditing(true);

    const rows = shownRows(api);
    const pasted = pasteOver(text, {
      rows: rows.slice(rows.indexOf(range.rows[0])),
      columns: table.columns.slice(table.columns.indexOf(range.columns[0])),
      mark: getFormat().decimalMark,
    });
    if (pasted) enter(table, spread(pasted.entries, range), t('Paste'), pasted.mark);
    else if (table.isImported) importText(text).catch(notifyError);
    else
      notify(
        t(
          'Those cells do not fit these columns. Copy them without their headers, in the order shown here.',
        ),
      );
  };

  // A cell is not editable text, so these events go to the page rather than to it. Capturing puts
  // them ahead of the importer, which takes any paste that nothing else has.
  useWindowEvent('cut', copy, true);
  useWindowEvent('copy', copy, true);
  useWindowEvent('paste', paste, true);
}

/** One pasted value goes into every cell of the range, and one pasted row into each of its rows. */
function spread(entries: Entry[], { rows, columns, isWholeRows }: Range): Entry[] {
  if (entries.some(({ row }) => row !== entries[0].row)) return entries;
  const isOneValue = entries.length === 1 && !isWholeRows;
  if (rows.length === 1 && !(isOneValue && columns.length > 1)) return entries;
  return entries.flatMap(({ column, text }) =>
    filledWith(text, rows, isOneValue ? columns : [column]),
  );
}
