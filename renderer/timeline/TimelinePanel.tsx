import { VisuallyHidden } from '@mantine/core';
import { IconHelp, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { startMinutes } from '../../src/model/clock';
import type { StoredPlan } from '../../src/store/records';
import { notify, select, useScenario, useSelection } from '../state';
import { IconButton } from '../ui/IconButton';
import { Toolbar } from '../ui/Toolbar';
import { useFocus } from '../state/focus';
import { ActivityKey } from './ActivityKey';
import { Axis } from './Axis';
import { editByKey } from './edits';
import { HEADING_PX, MARGIN_PX, ROW_PX } from './geometry';
import { cursorAfter, followSelection, timeRowsOf, workOf, type Cursor } from './rows';
import { timeScaleOf } from './time-scale';
import classes from './timeline.module.css';
import { activateHeading, ACTIVE_ID, TimelineRow } from './TimelineRow';
import { useSight } from './use-sight';

const MOST_ZOOM = 256;
const LEAST_TRACK_PX = 240;
const HELP_ID = 'timeline-help';

/** All vehicles on one clock. Only what is in sight is drawn. */
export function TimelinePanel({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario } = stored;
  const focus = useFocus();
  const selection = useSelection();
  const progress = useScenario((open) => open.progress);
  const now = progress?.now;
  const scroller = useRef<HTMLDivElement>(null);
  const sight = useSight(scroller);
  const [zoom, setZoom] = useState(1);
  const [put, putCursor] = useState<Cursor>({ row: 0, column: -1 });

  const rows = useMemo(
    () => timeRowsOf(stored, focus.day, progress),
    [stored, focus.day, progress],
  );
  const width = zoom * Math.max(LEAST_TRACK_PX, sight.width - HEADING_PX - 2 * MARGIN_PX);
  const scale = useMemo(
    () => timeScaleOf(workOf(rows), width, startMinutes(scenario.startTime)),
    [rows, width, scenario.startTime],
  );
  const cursor = useMemo(() => followSelection(rows, put, selection), [rows, put, selection]);
  useEffect(() => {
    document.getElementById(ACTIVE_ID)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor.row, cursor.column, zoom]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, altKey } = event;
    const next = cursorAfter(key, rows, cursor);
    const row = rows[cursor.row];
    if (altKey && key.startsWith('Arrow')) editByKey(key, rows, cursor);
    else if (next) {
      putCursor(next);
      select(next.column < 0 ? [] : [rows[next.row].cells[next.column].stop]);
    } else if ((key === 'Enter' || key === ' ') && cursor.column < 0) {
      activateHeading(row, focus.vehicle === row.route?.vehicle);
    } else return;
    event.preventDefault();
  };

  const help = t(
    'Drag a call to another vehicle, which takes it where it fits best, or along its own row. With the keyboard, Alt + ↑ or ↓ changes its vehicle, and Alt + ← or → its turn.',
  );
  const isInSight = (index: number): boolean =>
    index === cursor.row || (index * ROW_PX >= sight.top && index * ROW_PX <= sight.bottom);
  const sizes = {
    width: HEADING_PX + width + 2 * MARGIN_PX,
    '--heading': `${HEADING_PX}px`,
    '--margin': `${MARGIN_PX}px`,
    '--row': `${ROW_PX}px`,
  };
  return (
    // Time runs from left to right in every language, as it does in the charts.
    <div
      ref={scroller}
      className={classes.scroller}
      dir="ltr"
      style={{ scrollPaddingLeft: HEADING_PX }}
    >
      <Toolbar>
        <ActivityKey rows={rows} />
        <IconButton
          icon={IconZoomOut}
          label={t('Show more time')}
          disabled={zoom === 1}
          onClick={() => setZoom(zoom / 2)}
        />
        <IconButton
          icon={IconZoomIn}
          label={t('Show less time')}
          disabled={zoom === MOST_ZOOM}
          onClick={() => setZoom(zoom * 2)}
        />
        <IconButton icon={IconHelp} label={t('How to move a call')} onClick={() => notify(help)} />
      </Toolbar>
      <VisuallyHidden id={HELP_ID}>{help}</VisuallyHidden>
      <div style={sizes}>
        <Axis stored={stored} scale={scale} sight={sight} />
        <div
          role="grid"
          className={classes.grid}
          style={{ height: rows.length * ROW_PX }}
          tabIndex={0}
          aria-label={t('Timeline')}
          aria-describedby={HELP_ID}
          aria-rowcount={rows.length}
          aria-multiselectable
          aria-activedescendant={ACTIVE_ID}
          onKeyDown={onKeyDown}
        >
          {rows.map(
            (row, index) =>
              isInSight(index) && (
                <TimelineRow
                  key={index}
                  {...{ row, index, scenario, scale, sight }}
                  active={index === cursor.row ? cursor.column : null}
                  onCursor={putCursor}
                />
              ),
          )}
          {now !== undefined && now >= scale.span[0] && now <= scale.span[1] && (
            <div
              className={classes.now}
              style={{
                left: HEADING_PX + MARGIN_PX + scale.xOf(now),
                height: stored.plan.routes.length * ROW_PX,
              }}
              aria-hidden
            />
          )}
        </div>
      </div>
    </div>
  );
}
