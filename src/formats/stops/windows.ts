import { t } from '../../messages';
import { clockText } from '../../model/clock';
import type { Scenario, Stop } from '../../model/scenario';
import type { Mapping } from '../columns/mapping';
import type { Table } from '../columns/table';
import type { Findings } from '../findings';
import { isFilled, type Row } from '../sheet';
import { isoDateText, type Moment } from '../values/date';
import { BadCell, type Explain } from './bad-cells';
import type { Numbers } from './numbers';
import { hoursOf, windowOf, type Minutes } from './periods';
import { chooseStart, minutesAfter } from './start';
import type { Time } from './time-cells';
import { writtenTimes, type TimeSpan } from './written-times';

type StopTimes = Pick<Stop, 'opensAt' | 'dueBy' | 'hours' | 'skip'>;

export interface Windows {
  start: Pick<Scenario, 'startTime' | 'startDate'>;
  /** `isWeekly` says that the row's hours are those of one weekday, so their text must be kept. */
  read(row: Row, report: (fault: BadCell) => void): StopTimes & { isWeekly?: boolean };
}

/** Opening times and deadlines, as minutes after a start that is settled here. */
export function readWindows(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): Windows {
  const { order, byRow } = writtenTimes(table, mapping, numbers, findings);
  const spans = [...byRow.values()].flatMap(({ span, periods = [] }) => [span, ...periods]);
  const isMoment = (time: Time): time is Moment => typeof time === 'object';
  const start = chooseStart(
    spans.map(([from]) => from).filter(isMoment),
    // A deadline after an opening cannot be too early for the start.
    spans
      .filter(([from, to]) => !isMoment(from) || (isMoment(to) && to.day !== undefined))
      .map(([, to]) => to)
      .filter(isMoment),
    order,
    findings,
  );
  const minutesOf = (span: TimeSpan): Minutes =>
    span.map((time, end) =>
      isMoment(time) ? minutesAfter(start!, time, end === 1) : time,
    ) as Minutes;
  const isOneDay = (findings.target.days ?? 1) === 1;

  const read: Windows['read'] = (row, report) => {
    const written = byRow.get(row);
    if (!written) return {};
    const { span, periods, isWeekly, faults } = written;
    faults.forEach(report);
    const complain = (field: 'dueBy' | 'window', explain: Explain): void => {
      // A row that is open only in the second period has its deadline in that column.
      const column = [mapping[field], mapping.closesAgainAt].find(
        (each) => each && isFilled(row.cells[each.index]),
      )!;
      report(new BadCell(column, row.cells[column.index]!, explain));
    };
    if (periods?.length === 0) {
      complain('window', (names) =>
        t('{column} has {cell}, so it is closed on this day and is skipped.', names),
      );
      return { ...windowOf(minutesOf(span)), skip: true, isWeekly };
    }
    const isDated = periods?.[0].some((time) => isMoment(time) && time.day !== undefined);
    const isPlain =
      periods?.length === 1 && span.every((time) => time === undefined) && (isOneDay || isDated);
    const [from, to] = minutesOf(isPlain ? periods[0] : span);
    const field = isPlain ? 'window' : 'dueBy';
    if (to !== undefined && to < 0)
      complain(field, (names) => t('{column} has {cell}, which is before the day starts.', names));
    else if (to !== undefined && to < (from ?? 0)) {
      complain(field, (names) =>
        t('{column} has {cell}, which is before it opens. Neither time is used.', names),
      );
      return {};
    }
    const hours = periods && !isPlain ? hoursOf(periods.map(minutesOf)) : undefined;
    return { ...windowOf([from, to]), hours, isWeekly };
  };
  return {
    read,
    start: {
      ...(start && { startTime: clockText(start.clock!) }),
      ...(start?.day !== undefined && { startDate: isoDateText(start.day) }),
    },
  };
}
