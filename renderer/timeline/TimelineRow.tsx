import { IconAlertTriangle, IconCircleHalf2, IconCircleX } from '@tabler/icons-react';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { vehicleColour } from '../../src/display/palette';
import { t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import type { Span } from '../../src/planning/timeline';
import { select, toggleSelected, useFormat, useSelection, type Format } from '../state';
import { callText } from '../../src/display/call-text';
import { focusVehicle, useFocus } from '../state/focus';
import { dragStops, dropZone, useStopDrag } from '../routes/stop-drag';
import { VehicleMark } from '../ui/VehicleMark';
import { namerOf } from '../../src/display/names';
import { destinationIn } from './edits';
import { boxesOf, pathOf, ROW_PX } from './geometry';
import type { TimeCell, Cursor, TimeRow } from './rows';
import type { TimeScale } from './time-scale';
import classes from './timeline.module.css';
import type { Sight } from './use-sight';

export const ACTIVE_ID = 'timeline-cursor';
/** A call narrower than this is only a stroke, until the planner zooms in. */
const LEAST_CALL_PX = 4;
const DIGIT_PX = 5.7;
const NAME_PX = 56;
/** A call that is less likely than this to be on time is marked. */
const SAFE_CHANCE = 0.9;

interface Props {
  row: TimeRow;
  index: number;
  scenario: Scenario;
  scale: TimeScale;
  sight: Sight;
  /** The column that the keyboard is on, if it is in this row. */
  active: number | null;
  onCursor(cursor: Cursor): void;
}

export function TimelineRow(props: Props): ReactNode {
  const { row, index, scenario, scale, sight, active, onCursor } = props;
  const { route, cells } = row;
  const format = useFormat(scenario);
  const selection = useSelection();
  const focus = useFocus();
  const nameOf = namerOf(scenario);
  const boxes = useMemo(() => boxesOf(row, scale), [row, scale]);
  const isTarget = useStopDrag((drag) => !!route && drag?.to?.vehicle === route.vehicle);
  const before = useStopDrag((drag) => (isTarget ? drag?.to?.before : undefined));
  const isFocused = focus.vehicle === route?.vehicle;

  const cellAt = (cell: TimeCell, column: number): ReactNode => {
    const { stop, visit, position, isDone, isBroken } = cell;
    const { left, width } = boxes[column];
    const isInSight =
      width >= LEAST_CALL_PX && left >= sight.left - sight.width && left <= sight.right;
    if (!isInSight && column !== active) return null;
    const name = nameOf(stop);
    const phrases = visit ? [`${position}. ${name}`, ...callText(visit, format)] : [name];
    const label = [...phrases, isDone && t('Done'), isBroken && t('Breaks a rule')]
      .filter(Boolean)
      .join(' · ');
    return (
      <div
        key={position}
        id={column === active ? ACTIVE_ID : undefined}
        role="gridcell"
        className={classes.call}
        style={{ left, width: Math.max(width, LEAST_CALL_PX) }}
        title={label}
        aria-label={label}
        aria-selected={selection.has(stop)}
        data-done={isDone || undefined}
        data-alert={isBroken || (visit?.onTime ?? 1) < SAFE_CHANCE || undefined}
        data-drop-before={before === stop || undefined}
        onPointerDown={(event) =>
          event.button === 0 && dragStops(event.nativeEvent, stop, route?.vehicle)
        }
        onClick={({ shiftKey, ctrlKey, metaKey }) => {
          onCursor({ row: index, column });
          if (shiftKey || ctrlKey || metaKey) toggleSelected(stop);
          else select([stop]);
        }}
      >
        <span>
          {visit && width >= DIGIT_PX * String(position).length + 2 && position}
          {(!visit || width >= NAME_PX) && ` ${name}`}
        </span>
      </div>
    );
  };

  return (
    <div
      ref={dropZone((event, stops) => destinationIn(row, scenario, scale, event, stops))}
      role="row"
      aria-rowindex={index + 1}
      className={classes.row}
      style={
        {
          top: index * ROW_PX,
          '--vehicle': route ? vehicleColour(index) : undefined,
        } as CSSProperties
      }
      data-drop-target={isTarget || undefined}
      data-focused={isFocused || undefined}
    >
      <div
        id={active === -1 ? ACTIVE_ID : undefined}
        role="rowheader"
        className={classes.heading}
        title={route && (isFocused ? t('Show all vehicles') : t('Show only this vehicle'))}
        aria-selected={isFocused}
        onClick={() => {
          onCursor({ row: index, column: -1 });
          activateHeading(row, isFocused);
        }}
      >
        <Heading row={row} index={index} format={format} />
      </div>
      <div className={classes.track} role="none" data-track>
        {route && <Strokes row={row} scale={scale} />}
        {cells.map(cellAt)}
      </div>
    </div>
  );
}

/** Shows a vehicle alone, or all again. The heading of the stops left out selects them. */
export function activateHeading({ route, cells }: TimeRow, isFocused: boolean): void {
  select(route ? [] : cells.map(({ stop }) => stop));
  if (route) focusVehicle(isFocused ? null : route.vehicle);
}

function Heading({
  row,
  index,
  format,
}: {
  row: TimeRow;
  index: number;
  format: Format;
}): ReactNode {
  const { route, isBroken, isPartly } = row;
  const Lack = isPartly ? IconCircleHalf2 : IconCircleX;
  return (
    <>
      {route ? (
        <VehicleMark index={index} />
      ) : (
        <Lack size={16} className={classes.alert} aria-hidden />
      )}
      <b dir="auto">{route?.vehicle ?? (isPartly ? t('Served in part') : t('Not served'))}</b>
      {isBroken && (
        <IconAlertTriangle
          size={14}
          className={classes.alert}
          role="img"
          aria-label={t('Breaks a rule')}
        />
      )}
      <span dir="auto">{detailOf(row, format)}</span>
    </>
  );
}

function detailOf({ route, cells, isWithdrawn }: TimeRow, format: Format): string {
  if (!route) return format.number(cells.length);
  if (isWithdrawn) return t('Withdrawn');
  if (route.stops.length === 0) return t('Not used');
  return t('{count, plural, one {# call} other {# calls}}', { count: cells.length });
}

function Strokes({ row, scale }: { row: TimeRow; scale: TimeScale }): ReactNode {
  const selection = useSelection();
  const paths = useMemo(
    () =>
      Object.entries(row.timeline ?? {}).map(([activity, spans]) => (
        <path
          key={activity}
          className={classes[activity]}
          d={pathOf(spans as Span[], scale, ROW_PX / 2)}
        />
      )),
    [row, scale],
  );
  // The ranges of all calls would run into one line.
  const likely = row.cells.flatMap(({ stop, visit }) =>
    visit?.likely && selection.has(stop) ? [visit.likely] : [],
  );
  return (
    <svg width={scale.width + 2} height={ROW_PX} aria-hidden>
      <path className={classes.likely} d={pathOf(likely, scale, ROW_PX / 2)} />
      {paths}
    </svg>
  );
}
