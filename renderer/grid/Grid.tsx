import { Group, Text, useDirection } from '@mantine/core';
import type { ColDef, GetRowIdFunc, GridApi, RowSelectionOptions } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Fault } from '../../src/model/errors';
import type { Path } from '../../src/model/fault-at';
import { useReveal } from '../fields/reveal';
import { holdTyping, useTypingFaults } from '../fields/typing-faults';
import { SmallButton } from '../ui/SmallButton';
import { ChoiceMenu, type Choosing } from './ChoiceMenu';
import { columnDefs, showMarks } from './column-defs';
import { cursorOf, focusedCell, moveCursor, rangeOf, shownRows } from './cursor';
import { FaultList, type ListedFault } from './FaultList';
import classes from './grid.module.css';
import { applies, cellAt, placeOf, textOf, type Row, type Table } from './table';
import { GRID_ICONS, GRID_MODULES, GRID_THEME, gridTexts } from './theme';
import { useClipboard } from './use-clipboard';
import { fillDown, useKeys, type KeyActions } from './use-keys';
import { useMouse } from './use-mouse';
import { useRowOrder } from './use-row-order';
import { useSharedSelection } from './use-shared-selection';

interface Props {
  table: Table;
  rows: Row[];
  selected: ReadonlySet<string>;
  onSelect: (keys: string[]) => void;
  /** What keeps these rows from being planned, besides text that could not be read. */
  faults?: Fault[];
  /** Lines under the faults. */
  advice?: ReactNode;
  /** At the start of the last line, such as a count of the rows. */
  status?: string;
  /** Buttons at its end. */
  children?: ReactNode;
}

const NO_FAULTS: Fault[] = [];
const getRowId: GetRowIdFunc<Row> = ({ data }) => data.key;
const ROW_SELECTION: RowSelectionOptions = {
  mode: 'multiRow',
  checkboxes: false,
  headerCheckbox: false,
};

/** A list of the scenario as a spreadsheet. It fills its parent's height. */
export function Grid(props: Props): ReactElement {
  const { table, selected, onSelect, faults = NO_FAULTS } = props;
  const [api, setApi] = useState<GridApi<Row> | null>(null);
  const [choosing, setChoosing] = useState<Choosing | null>(null);
  const [focusedKey, setFocusedKey] = useState<string>();
  const frame = useRef<HTMLDivElement>(null);
  const footer = useRef<HTMLDivElement>(null);
  const isRtl = useDirection().dir === 'rtl';
  const typed = useTypingFaults();
  const [rows, onSortChanged] = useRowOrder(props.rows, table.columns);
  const onSelectionChanged = useSharedSelection(api, rows, selected, onSelect);
  const actions = useMemo(
    (): KeyActions => ({
      leave: () => footer.current?.focus(),
      open: () => api !== null && openCell(api, table, frame.current!, setChoosing),
    }),
    [api, table],
  );
  const onKey = useKeys(table, actions);
  const mouse = useMouse(api, table, actions.open);
  useClipboard(api, table, frame);

  useEffect(() => {
    const messages = faults.map(({ path = [], message }) => {
      const { place, column } = cellAt(table.columns, path);
      return [`${place},${column?.key}`, message] as const;
    });
    if (api) showMarks(api, { typed, faults: new Map(messages) });
  }, [api, table, typed, faults]);
  const columns = useMemo(
    () => columnDefs(table, api, isRtl ? 'right' : 'left'),
    [table, api, isRtl],
  );
  const defaults = useMemo(
    (): ColDef<Row> => ({
      cellDataType: false,
      suppressMovable: true,
      suppressKeyboardEvent: onKey,
    }),
    [onKey],
  );

  const own = [...typed].filter(([key]) => key.startsWith(`[${JSON.stringify(table.name)}`));
  const mistypedPaths = new Set(own.map(([, { path }]) => String(path)));
  const listed: ListedFault[] = [
    ...own.map(([key, fault]) => ({ ...fault, withdraw: () => holdTyping([[key, null]]) })),
    ...faults.filter(({ path }) => !mistypedPaths.has(String(path))),
  ];
  const reveal = (grid: GridApi<Row>, path: Path): void => {
    const { place, column = table.columns[0] } = cellAt(table.columns, path);
    moveCursor(
      grid,
      shownRows(grid).findIndex((row) => placeOf(row) === place),
      column.key,
    );
  };
  // A table that was opened for the fault has yet to draw its rows.
  const awaited = useRef<Path>(null);
  useReveal('focus', (path) => (api ? reveal(api, path) : (awaited.current = path)));

  const refocus = (): void => {
    const cell = api && focusedCell(api);
    if (cell) api.setFocusedCell(cell.index, cell.column);
  };
  const chosen = rows.filter(({ key, prompt }) => selected.has(key) && prompt === undefined);
  const focused = table.columns.find(({ key }) => key === focusedKey);
  return (
    <div className={classes.grid}>
      <div className={classes.frame}>
        <div ref={frame} className={classes.cells} {...mouse}>
          <AgGridReact<Row>
            modules={GRID_MODULES}
            theme={GRID_THEME}
            icons={GRID_ICONS}
            localeText={useMemo(() => gridTexts(), [])}
            enableRtl={isRtl}
            rowData={rows}
            getRowId={getRowId}
            columnDefs={columns}
            defaultColDef={defaults}
            rowSelection={ROW_SELECTION}
            onGridReady={(event) => {
              event.api.setGridAriaProperty('label', table.name);
              setApi(event.api);
            }}
            onFirstDataRendered={(event) => awaited.current && reveal(event.api, awaited.current)}
            onCellFocused={(event) => {
              event.api.refreshCells();
              setFocusedKey(focusedCell(event.api)?.column);
            }}
            onSortChanged={onSortChanged}
            onSelectionChanged={onSelectionChanged}
            animateRows={false}
            stopEditingWhenCellsLoseFocus
            suppressRowHoverHighlight
            suppressMultiSort
            suppressScrollOnNewData
            suppressNoRowsOverlay
            tooltipShowDelay={1000}
          />
        </div>
        {choosing && (
          <ChoiceMenu
            {...choosing}
            table={table}
            onClose={() => {
              setChoosing(null);
              refocus();
            }}
          />
        )}
      </div>
      <div ref={footer} tabIndex={-1} className={classes.footer}>
        <div className={classes.faults} aria-live="polite">
          <FaultList faults={listed} />
          {props.advice}
        </div>
        <Group gap={6} mih={table.remove ? 24 : 0} justify="flex-end">
          <Text size="xs" fw={600}>
            {props.status}
          </Text>
          <Text size="xs" c="dimmed" flex="1 1 12em">
            {focused?.help}
          </Text>
          {api && focused && !focused.isKey && chosen.length > 1 && (
            <SmallButton onClick={() => fillDown(api, table)}>{t('Fill down')}</SmallButton>
          )}
          {table.remove && chosen.length > 0 && (
            <SmallButton onClick={() => table.remove?.(chosen)}>
              {t('{count, plural, one {Delete the row} other {Delete # rows}}', {
                count: chosen.length,
              })}
            </SmallButton>
          )}
          {props.children}
        </Group>
      </div>
    </div>
  );
}

/** Opens the focused cell's dialog or menu. False if it has neither. */
function openCell(
  api: GridApi<Row>,
  table: Table,
  frame: HTMLElement,
  choose: (choosing: Choosing) => void,
): boolean {
  const { row, column } = cursorOf(api, table) ?? {};
  if (!row || !column || !applies(column, row)) return false;
  column.open?.(row);
  const cell = frame.querySelector('.ag-cell-focus');
  if (!cell || !column.codec.choices?.length) return column.open !== undefined;
  const { x, y, width, height } = cell.getBoundingClientRect();
  const origin = frame.getBoundingClientRect();
  const box = { left: x - origin.x, top: y - origin.y, width, height };
  choose({ column, rows: rangeOf(api, table)!.rows, text: textOf(row, column), box });
  return true;
}
