import type { ColDef, GetRowIdFunc, GridApi, RowSelectionOptions } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Fault } from '../../src/model/errors';
import { useReveal } from '../fields/reveal';
import { holdTyping, useTypingFaults } from '../fields/typing-faults';
import { columnDefs, showMarks } from './column-defs';
import { moveCursor, shownRows } from './cursor';
import { FaultList, type ListedFault } from './FaultList';
import classes from './grid.module.css';
import type { Row, Table } from './table';
import { GRID_ICONS, GRID_MODULES, GRID_THEME } from './theme';
import { useClipboard } from './use-clipboard';
import { useKeys } from './use-keys';
import { useRowOrder } from './use-row-order';
import { useSharedSelection } from './use-shared-selection';

interface Props {
  table: Table;
  rows: Row[];
  selected: ReadonlySet<string>;
  onSelect: (keys: string[]) => void;
  /** What keeps these rows from being planned, besides text that could not be read. */
  faults?: Fault[];
  /** Under the grid, where Escape takes the focus. */
  children?: ReactNode;
}

const NO_FAULTS: Fault[] = [];
const getRowId: GetRowIdFunc<Row> = ({ data }) => data.key;
const ROW_SELECTION: RowSelectionOptions = {
  mode: 'multiRow',
  checkboxes: false,
  headerCheckbox: false,
  enableClickSelection: true,
};

/** A list of the scenario as a spreadsheet. It fills its parent's height. */
export function Grid(props: Props): ReactElement {
  const { table, selected, onSelect, faults = NO_FAULTS, children } = props;
  const [api, setApi] = useState<GridApi<Row> | null>(null);
  const frame = useRef<HTMLDivElement>(null);
  const footer = useRef<HTMLDivElement>(null);
  const typed = useTypingFaults();
  const [rows, onSortChanged] = useRowOrder(props.rows);
  const onSelectionChanged = useSharedSelection(api, rows, selected, onSelect);
  const onKey = useKeys(table, footer);
  useClipboard(api, table, frame);

  useEffect(() => {
    const messages = new Map(faults.map(({ path, message }) => [String(path), message]));
    if (api) showMarks(api, { typed, faults: messages });
  }, [api, typed, faults]);
  const columns = useMemo(() => columnDefs(table, api), [table, api]);
  const defaults = useMemo(
    (): ColDef<Row> => ({
      cellDataType: false,
      suppressMovable: true,
      suppressKeyboardEvent: onKey,
    }),
    [onKey],
  );

  const own = [...typed].filter(([key]) => key.startsWith(`["${table.name}"`));
  const mistypedPaths = new Set(own.map(([, { path }]) => String(path)));
  const listed: ListedFault[] = [
    ...own.map(([key, fault]) => ({ ...fault, withdraw: () => holdTyping([[key, null]]) })),
    ...faults.filter(({ path }) => !mistypedPaths.has(String(path))),
  ];
  useReveal('focus', (path) => {
    if (!api) return;
    const isAt = ({ list, index }: Row): boolean =>
      [...list, index].every((key, i) => key === path[i]);
    const column = table.columns.find(({ key }) => key === path.at(-1)) ?? table.columns[0];
    moveCursor(api, shownRows(api).findIndex(isAt), column.key);
  });

  return (
    <div className={classes.grid}>
      <div ref={frame} className={classes.cells}>
        <AgGridReact<Row>
          modules={GRID_MODULES}
          theme={GRID_THEME}
          icons={GRID_ICONS}
          rowData={rows}
          getRowId={getRowId}
          columnDefs={columns}
          defaultColDef={defaults}
          rowSelection={ROW_SELECTION}
          onGridReady={(event) => {
            event.api.setGridAriaProperty('label', table.name);
            setApi(event.api);
          }}
          onSortChanged={onSortChanged}
          onSelectionChanged={onSelectionChanged}
          animateRows={false}
          stopEditingWhenCellsLoseFocus
          suppressMultiSort
          suppressScrollOnNewData
          suppressNoRowsOverlay
          tooltipShowDelay={1000}
        />
      </div>
      <div ref={footer} tabIndex={-1} className={classes.footer}>
        <FaultList faults={listed} />
        {children}
      </div>
    </div>
  );
}
