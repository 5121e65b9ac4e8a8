import {
  IconAlertTriangleFilled,
  IconCheck,
  IconGripVertical,
  IconLock,
  IconPinFilled,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { countText } from '../../src/model/vocabulary';
import { VehicleMark } from '../results/VehicleMark';
import { useFormat, useVocabulary } from '../state';
import type { CallRow, Row, VehicleRow } from './route-rows';
import classes from './RoutesTab.module.css';
import type { RowMarks } from './use-row-marks';

interface Props<Kind> {
  row: Kind;
  marks: RowMarks;
}

export function RouteRow({ row, marks }: Props<Row>): ReactNode {
  if (row.kind === 'heading') return 'On no route';
  if (row.kind === 'vehicle') return <Vehicle row={row} marks={marks} />;
  if (row.kind !== 'unplaced') return <Call row={row} marks={marks} />;
  return (
    <>
      <IconGripVertical size={14} className={classes.grip} aria-hidden />
      <span className={classes.name}>
        {marks.nameOf(row.id)} <span className={classes.aside}>{marks.troubleOf(row)}</span>
      </span>
    </>
  );
}

function Vehicle({ row, marks }: Props<VehicleRow>): ReactNode {
  const words = useVocabulary();
  const { vehicle, done, ahead } = row.route;
  const state = marks.states.get(vehicle);
  const left = ahead.filter(({ reload }) => !reload).length;
  return (
    <>
      <VehicleMark index={row.index} />
      <span className={classes.name}>{vehicle}</span>
      <Trouble row={row} marks={marks} />
      {state === 'locked' && <Mark icon={IconLock} label="Locked" />}
      {state === 'withdrawn' && <span>withdrawn</span>}
      <span className={classes.count}>
        {countText(left, words)}
        {done.length > 0 && ' left'}
      </span>
    </>
  );
}

function Call({ row, marks }: Props<CallRow>): ReactNode {
  const format = useFormat();
  const { kind, route, index, id, position, arrival } = row;
  const { wait = 0, via = [] } = kind === 'ahead' ? route.ahead[index] : {};
  return (
    <>
      {kind === 'done' ? (
        <Mark icon={IconCheck} label="Done" />
      ) : (
        <IconGripVertical size={14} className={classes.grip} aria-hidden />
      )}
      <span className={classes.position}>{position}</span>
      <span className={classes.name}>
        {position === null && 'Reload at '}
        {marks.nameOf(id)}
        <span className={classes.aside}>
          {wait > 0 && ` · waits ${format.duration(wait)}`}
          {via.length > 0 && ` · via ${via.map(marks.nameOf).join(', ')}`}
        </span>
      </span>
      <Trouble row={row} marks={marks} />
      {marks.pins.has(id) && <Mark icon={IconPinFilled} label="Pinned" />}
      <span>{format.clock(arrival)}</span>
    </>
  );
}

function Trouble({ row, marks }: Props<Row>): ReactNode {
  const trouble = marks.troubleOf(row);
  const colour = 'var(--mantine-color-red-7)';
  return trouble && <Mark icon={IconAlertTriangleFilled} label={trouble} colour={colour} />;
}

function Mark({
  icon: Shape,
  label,
  colour,
}: {
  icon: Icon;
  label: string;
  colour?: string;
}): ReactNode {
  return <Shape size={14} role="img" aria-label={label} title={label} color={colour} />;
}
