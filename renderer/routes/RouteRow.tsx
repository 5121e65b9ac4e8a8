import {
  IconAlertTriangleFilled,
  IconCheck,
  IconCircleHalf2,
  IconCoffee,
  IconGripVertical,
  IconLock,
  IconMoon,
  IconNavigation,
  IconPinFilled,
  IconX,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { LEAST_WAIT_MINUTES } from '../../src/display/call-text';
import { t } from '../../src/messages';
import { resultOf, type CallResult } from '../../src/planning/day-routes';
import { VehicleMark } from '../ui/VehicleMark';
import { useFormat, type Format } from '../state';
import {
  isMovable,
  type CallRow,
  type PauseRow,
  type ListRow,
  type VehicleRow,
} from './route-rows';
import classes from './RoutesTab.module.css';
import type { RowMarks } from './use-row-marks';
import { outcomeText, pauseText, partOfNeedText } from '../day/words';

interface Props<Kind> {
  row: Kind;
  marks: RowMarks;
}

const OUTCOME_ICONS: Record<CallResult, Icon> = {
  done: IconCheck,
  part: IconCircleHalf2,
  failed: IconX,
};

export function RouteRow({ row, marks }: Props<ListRow>): ReactNode {
  const format = useFormat();
  if (row.kind === 'heading') return t('On no route');
  if (row.kind === 'vehicle') return <Vehicle row={row} marks={marks} />;
  if (row.kind === 'pause') return <Rest row={row} />;
  if (row.kind !== 'unplaced') return <Call row={row} marks={marks} />;
  return (
    <>
      <Grip />
      <span className={classes.name}>
        {marks.nameOf(row.id)}
        <Asides texts={[partOfNeedText(row.share, format), marks.troubleOf(row)]} />
      </span>
    </>
  );
}

function Vehicle({ row, marks }: Props<VehicleRow>): ReactNode {
  const { vehicle, done, ahead } = row.route;
  const state = marks.states.get(vehicle);
  const count = ahead.filter(({ reload }) => !reload).length;
  return (
    <>
      <VehicleMark index={row.index} />
      <span className={classes.name}>{vehicle}</span>
      <Trouble row={row} marks={marks} />
      {state === 'locked' && <Mark icon={IconLock} label={t('Locked')} />}
      {state === 'withdrawn' && <span>{t('Withdrawn')}</span>}
      <span className={classes.count}>
        {done.length > 0
          ? t('{count, plural, one {# call left} other {# calls left}}', { count })
          : t('{count, plural, one {# call} other {# calls}}', { count })}
      </span>
    </>
  );
}

function Rest({ row: { pause } }: { row: PauseRow }): ReactNode {
  const format = useFormat();
  const Shape = pause.type === 'night' ? IconMoon : IconCoffee;
  return (
    <>
      <Shape size={14} aria-hidden />
      <span className={classes.position} />
      <span className={classes.name}>{pauseText(pause, format)}</span>
      <span>{format.clock(pause.start)}</span>
    </>
  );
}

function Call({ row, marks }: Props<CallRow>): ReactNode {
  const format = useFormat();
  const name = marks.nameOf(row.id);
  return (
    <>
      <CallMark row={row} />
      <span className={classes.position}>{row.position}</span>
      <span className={classes.name}>
        {row.position === null ? t('Reload at {name}', { name }) : name}
        <Asides texts={asidesOf(row, marks, format)} />
      </span>
      <Trouble row={row} marks={marks} />
      {marks.pins.has(row.id) && <Mark icon={IconPinFilled} label={t('Pinned')} />}
      <span>{format.clock(row.call.arrival)}</span>
    </>
  );
}

function asidesOf(row: CallRow, marks: RowMarks, format: Format): (string | undefined)[] {
  const share = partOfNeedText(row.call.share, format);
  if (row.kind === 'done') return [share, row.call.note];
  const { wait = 0, via = [] } = row.call;
  return [
    share,
    wait >= LEAST_WAIT_MINUTES
      ? t('waits {duration}', { duration: format.duration(wait) })
      : undefined,
    via.length > 0 ? t('via {places}', { places: via.map(marks.nameOf) }) : undefined,
  ];
}

function CallMark({ row }: { row: CallRow }): ReactNode {
  if (row.kind === 'done') {
    return <Mark icon={OUTCOME_ICONS[resultOf(row.call)]} label={outcomeText(row.call)} />;
  }
  return isMovable(row) ? <Grip /> : <Mark icon={IconNavigation} label={t('On its way')} />;
}

function Grip(): ReactNode {
  return <IconGripVertical size={14} className={classes.grip} aria-hidden />;
}

function Asides({ texts }: { texts: (string | undefined)[] }): ReactNode {
  return <span className={classes.aside}>{texts.map((text) => text && ` · ${text}`)}</span>;
}

function Trouble({ row, marks }: Props<ListRow>): ReactNode {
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
