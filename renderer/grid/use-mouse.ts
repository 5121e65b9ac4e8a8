import { useWindowEvent } from '@mantine/hooks';
import type { GridApi } from 'ag-grid-community';
import { useRef, type DOMAttributes, type MouseEvent } from 'react';
import { t } from '../../src/messages';
import {
  dropAnchor,
  extendTo,
  focusedCell,
  rangeOf,
  selectRows,
  type CellAddress,
  type Range,
} from './cursor';
import { enter } from './enter';
import { filledFrom } from './fill';
import classes from './grid.module.css';
import type { Row, Table } from './table';

/** In pixels, from the cell's end. They are a little larger than what is drawn there. */
const HANDLE_SIZE = 9;
const ARROW_WIDTH = 22;

/** `source` is set while the handle is dragged, and `last` is the cell that the drag has reached. */
type Drag = { anchor: CellAddress; last: CellAddress; source?: Range };

/** Selects ranges, and fills by dragging the handle. `open` opens the focused cell's menu or dialog. */
export function useMouse(
  api: GridApi<Row> | null,
  table: Table,
  open: () => boolean,
): DOMAttributes<HTMLElement> {
  const drag = useRef<Drag | null>(null);

  useWindowEvent('pointerup', () => {
    const source = drag.current?.source;
    drag.current = null;
    const reached = source && api && rangeOf(api, table);
    if (!reached) return;
    const targets = reached.rows.filter((row) => !source.rows.includes(row));
    enter(table, filledFrom(source.rows, targets, source.columns), t('Fill down'));
  });

  if (!api) return {};
  return {
    onPointerDownCapture(event) {
      const hit = hitOf(event);
      if (!hit || event.button !== 0) return;
      const { cell } = hit;
      const source = hit.isOnHandle && rangeOf(api, table);
      if (source) {
        // The grid would move the cursor to this cell, which need not be where it is.
        event.stopPropagation();
        event.preventDefault();
        const index = api.getRowNode(source.rows[0].key)!.rowIndex!;
        drag.current = { anchor: { index, column: source.columns[0].key }, last: cell, source };
      } else if (event.shiftKey && focusedCell(api)) {
        extendTo(api, cell);
      } else if (event.ctrlKey || event.metaKey) {
        const node = api.getDisplayedRowAtIndex(cell.index)!;
        dropAnchor(api);
        node.setSelected(!node.isSelected(), false, 'rowClicked');
      } else {
        dropAnchor(api);
        selectRows(api, cell.index, cell.index);
        drag.current = { anchor: cell, last: cell };
      }
    },
    onPointerMove(event) {
      const over =
        drag.current && event.pointerType !== 'touch' && event.buttons === 1 && hitOf(event)?.cell;
      if (!over) return;
      const { anchor, last, source } = drag.current!;
      const cell = source ? { ...over, column: last.column } : over;
      if (cell.index === last.index && cell.column === last.column) return;
      drag.current!.last = cell;
      extendTo(api, cell, anchor);
    },
    onClick: (event) => hitOf(event)?.isOnArrow && open(),
    onDoubleClickCapture: (event) => hitOf(event) && open() && event.stopPropagation(),
  };
}

/** Null outside the cells, and in a cell that is being typed in. */
function hitOf({
  target,
  clientX,
  clientY,
}: MouseEvent): { cell: CellAddress; isOnHandle: boolean; isOnArrow: boolean } | null {
  const element = (target as Element).closest('.ag-cell:not(.ag-cell-inline-editing)');
  if (!element) return null;
  const index = Number(element.closest('[row-index]')!.getAttribute('row-index'));
  const { left, right, bottom } = element.getBoundingClientRect();
  const fromEnd = document.dir === 'rtl' ? clientX - left : right - clientX;
  const isOnHandle =
    element.classList.contains(classes.corner) &&
    Math.max(fromEnd, bottom - clientY) <= HANDLE_SIZE;
  return {
    cell: { index, column: element.getAttribute('col-id')! },
    isOnHandle,
    isOnArrow: !isOnHandle && element.classList.contains(classes.choice) && fromEnd <= ARROW_WIDTH,
  };
}
