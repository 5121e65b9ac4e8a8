import { Text } from '@mantine/core';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { StoredPlan } from '../../src/store/records';
import { select, useScenario, useSelection } from '../state';
import { LongList } from '../ui/LongList';
import { handRowOver, stepRow } from './edit-routes';
import { ROUTES_LIST_ID } from './focus-routes';
import { isMovable, routeRowsOf, stopOf, type ListRow } from './route-rows';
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

  // Stops are selected for the whole window; vehicles, reloads and one call among several only here.
  const [ownKey, setOwnKey] = useState<string | null>(null);
  const active = useMemo(() => {
    const isSelected = (row: ListRow): boolean =>
      selection.size > 0 ? selection.has(stopOf(row) ?? '') : stopOf(row) === null;
    const own = rows.findIndex((row) => row.key === ownKey && isSelected(row));
    return own >= 0 || selection.size === 0 ? own : rows.findIndex(isSelected);
  }, [rows, selection, ownKey]);
  const activate = (row: ListRow): void => {
    const stop = stopOf(row);
    select(stop ? [stop] : []);
    setOwnKey(row.key);
  };

  const row: ListRow | undefined = rows[active];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.altKey || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
    if (!row || !isMovable(row) || row.kind === 'unplaced') return;
    if (event.key === 'ArrowUp') stepRow(row, -1);
    else if (event.key === 'ArrowDown') stepRow(row, 1);
    else handRowOver(row, event.key === 'ArrowLeft' ? -1 : 1);
  };

  return (
    <>
      <LongList
        id={ROUTES_LIST_ID}
        label={t('Routes')}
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
      <div className={classes.actions} role="group" aria-label={t('Selected row')}>
        {row && row.kind !== 'heading' ? (
          <RowActions key={row.key} row={row} routes={routes} marks={marks} stored={stored} />
        ) : (
          <Text size="xs" c="dimmed">
            {t('Drag a row to move it, or select it and press Alt + ↑ or ↓.')}{' '}
            {routes.length > 1 && t('Alt + ← or → changes its vehicle.')}{' '}
            {t('Select a row to pin it or report on it, or a vehicle to lock its route.')}
          </Text>
        )}
      </div>
    </>
  );
}
