import { Text } from '@mantine/core';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { StoredPlan } from '../../src/store/records';
import { select, useScenario, useSelection } from '../state';
import { LongList } from '../ui/LongList';
import { handRowOver, stepRow } from './edit-routes';
import { ROUTES_LIST_ID } from './focus-routes';
import { routeRowsOf, stopOf, type Row } from './route-rows';
import { RouteRow } from './RouteRow';
import classes from './RoutesTab.module.css';
import { RowActions } from './RowActions';
import { useRowDrag } from './use-row-drag';
import { useRowMarks } from './use-row-marks';

/** The routes as a list in which stops are moved, pinned and marked as done. */
export function RoutesTab({ stored }: { stored: StoredPlan }): ReactNode {
  const scenario = useScenario();
  const selection = useSelection();
  const { routes, rows } = useMemo(
    () => routeRowsOf(scenario, stored.plan),
    [scenario, stored.plan],
  );
  const marks = useRowMarks(scenario, stored.plan);
  const dragProps = useRowDrag();

  // Stops are selected for the whole window; vehicles and reloads only here.
  const [ownKey, setOwnKey] = useState<string | null>(null);
  const active = useMemo(
    () =>
      rows.findIndex((row) =>
        selection.size > 0 ? selection.has(stopOf(row) ?? '') : row.key === ownKey,
      ),
    [rows, selection, ownKey],
  );
  const activate = (row: Row): void => {
    const stop = stopOf(row);
    select(stop ? [stop] : []);
    setOwnKey(stop ? null : row.key);
  };

  const row: Row | undefined = rows[active];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.altKey || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
    if (row?.kind !== 'ahead') return;
    if (event.key === 'ArrowUp') stepRow(row, -1);
    else if (event.key === 'ArrowDown') stepRow(row, 1);
    else handRowOver(row, event.key === 'ArrowLeft' ? -1 : 1);
  };

  return (
    <>
      <LongList
        id={ROUTES_LIST_ID}
        label="Routes"
        rows={rows}
        rowHeight={28}
        active={active}
        onActivate={activate}
        onKeyDown={onKeyDown}
        rowProps={(each) => ({
          ...dragProps(each, () => activate(each)),
          className: `${classes.row} ${classes[each.kind] ?? ''}`,
          children: <RouteRow row={each} marks={marks} />,
        })}
      />
      <div className={classes.actions} role="group" aria-label="Selected row">
        {row && row.kind !== 'heading' ? (
          <RowActions key={row.key} row={row} routes={routes} marks={marks} stored={stored} />
        ) : (
          <Text size="xs" c="dimmed">
            Drag a row to move it, or select it and press Alt + ↑ or ↓
            {routes.length > 1 && ' (Alt + ← or → changes its vehicle)'}. Select a row to pin it or
            mark it as done, or a vehicle to lock its route.
          </Text>
        )}
      </div>
    </>
  );
}
