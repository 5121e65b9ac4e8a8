import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { WEEKDAYS } from '../weekdays';
import type { Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { once } from '../once';
import { hasValue, textOf, type Row } from '../sheet';
import { parseMoment, weekdayName, weekdayOf, type DateOrder } from '../values/date';
import {
  parseOpeningHours,
  splitRange,
  withAfternoon,
  withoutPreposition,
  type OpeningHours,
} from '../values/opening-hours';
import { listed, quoted } from '../wording';
import { BadCell, type Explain } from './bad-cells';
import type { Numbers } from './numbers';
import { askDateOrder, givenStart } from './start';
import { askBareTimes, isOwnHeader, timeReader, type Time } from './time-cells';

export type TimeSpan = [from: Time, to: Time];

/** What a row says of its times, before the start is known. */
export interface WrittenTimes {
  /** From the columns of openings and deadlines. */
  span: TimeSpan;
  /** From a column of opening hours, or two pairs of columns. None means closed all day. */
  periods?: TimeSpan[];
  /** Its hours are not the same on every day of the week. */
  isWeekly?: boolean;
  /** A time without am or pm was taken to be in the afternoon. */
  guessesAfternoon?: boolean;
  faults: BadCell[];
}

/** The columns of an opening and of a deadline. */
type SpanColumns = [from: Column | undefined, to: Column | undefined];

/** Reads the times of every row, asking what the cells leave open. */
export function writtenTimes(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): { order: DateOrder; byRow: Map<Row, WrittenTimes> } {
  const { opensAt, dueBy, opensAgainAt, closesAgainAt, window } = mapping;
  const ends = [opensAt, dueBy, opensAgainAt, closesAgainAt].filter(
    (column) => column !== undefined,
  );
  const columns = window ? [...ends, window] : ends;
  if (columns.length === 0) return { order: findings.choices.dateOrder ?? 'dmy', byRow: new Map() };
  const texts = table.rows.flatMap(({ cells }) => columns.map(({ index }) => textOf(cells[index])));
  const order = askDateOrder(
    texts.flatMap((text) => (/ (-|to) /.test(text) && splitRange(text)) || text),
    findings,
  );
  const areHours = askBareTimes(ends, table, findings);
  const readerOf = (column: Column, isDeadline: boolean): ((row: Row) => Time) =>
    timeReader(column, isDeadline, areHours(column), order, numbers);
  const readFirst = spanReader([opensAt, dueBy], table, readerOf);
  const readSecond = spanReader([opensAgainAt, closesAgainAt], table, readerOf);
  const addHours = window && hoursReader(window, order, findings);

  const read = (row: Row): WrittenTimes => {
    const times: WrittenTimes = { span: [undefined, undefined], faults: [] };
    const first = readFirst(row, times);
    const second = readSecond(row, times, first[1]);
    if (isBlank(first) || isBlank(second)) times.span = isBlank(first) ? second : first;
    // A stop that stays open over lunch has only the first time and the last.
    else if (first[1] === undefined || second[0] === undefined) times.span = [first[0], second[1]];
    else times.periods = [first, second];
    addHours?.(row, times);
    return times;
  };
  const byRow = new Map(table.rows.map((row) => [row, read(row)]));
  const afternoons = table.rows.filter((row) => byRow.get(row)!.guessesAfternoon);
  if (afternoons.length > 0) {
    findings.notes.add(
      t(
        '{count, plural, one {In row {rows}} other {In rows {rows}}}, a time without am or pm is read as in the afternoon, so that 9:00-5:00 ends at 17:00.',
        { count: afternoons.length, rows: listed(afternoons.map(({ number }) => number)) },
      ),
    );
  }
  return { order, byRow };
}

/** The reader notes its faults and guesses in `times`. `lastClosing` ends the period before this one. */
function spanReader(
  columns: SpanColumns,
  { rows }: Table,
  readerOf: (column: Column, isDeadline: boolean) => (row: Row) => Time,
): (row: Row, times: WrittenTimes, lastClosing?: Time) => TimeSpan {
  const readers = columns.map((column, end) => column && readerOf(column, end === 1));
  const textsIn = ({ cells }: Row): string[] =>
    columns.map((column) => textOf(column && cells[column.index]));
  const deadlineIn = (row: Row): string => withoutPreposition(textsIn(row)[1], true);
  // Where no deadline is written as 14:00 or 09:00, `2:00` is not in the night.
  const isOnShortClock =
    columns[1] &&
    !isOwnHeader(columns[1].header) &&
    !rows.some((row) => /^(0\d|1[3-9]|2\d)\b/.test(deadlineIn(row)));

  return (row, times, lastClosing) => {
    const [from, to] = readers.map((read) => {
      try {
        return read?.(row);
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        return void times.faults.push(error);
      }
    });
    if (!isClock(to)) return [from, to];
    if (isClock(from)) {
      const after = isClock(lastClosing) ? lastClosing.clock : undefined;
      const [opens, closes] = withAfternoon([from.clock, to.clock], textsIn(row), after);
      times.guessesAfternoon ||= closes !== to.clock;
      // 22:00 to 02:00 runs past midnight.
      return [{ clock: opens }, { clock: closes < opens ? closes + MINUTES_PER_DAY : closes }];
    }
    if (from !== undefined || !isOnShortClock || !/^[1-5]([:.]\d\d)?$/.test(deadlineIn(row)))
      return [from, to];
    times.guessesAfternoon = true;
    return [from, { clock: to.clock + MINUTES_PER_DAY / 2 }];
  };
}

/** The reader adds to `times` what a row's cell of opening hours says. */
function hoursReader(
  column: Column,
  order: DateOrder,
  findings: Findings,
): (row: Row, times: WrittenTimes) => void {
  const weekday = once(() => askWeekday(order, column, findings));
  return ({ cells }, times) => {
    const cell = cells[column.index];
    if (!hasValue(cell)) return;
    const complain = (explain: Explain): void =>
      void times.faults.push(new BadCell(column, cell, explain));
    if (times.periods)
      return complain((names) =>
        t('{column} has {cell}, which is not used, as the row has two periods already.', names),
      );
    const hours = parseOpeningHours(String(cell));
    if (hours) {
      times.guessesAfternoon ||= hours.guessesAfternoon;
      return void Object.assign(times, periodsOf(hours, weekday));
    }
    const dated = (splitRange(String(cell)) ?? []).flatMap(
      (text) => parseMoment(text, order) ?? [],
    );
    if (dated.length === 2) times.periods = [[dated[0], { day: dated[0].day, ...dated[1] }]];
    else
      complain((names) => t('{column} must be hours such as 08:00-12:00, but is {cell}.', names));
  };
}

function isBlank(span: TimeSpan): boolean {
  return span.every((time) => time === undefined);
}

function isClock(time: Time): time is { clock: number } {
  return typeof time === 'object' && time.day === undefined;
}

function periodsOf(
  { week, isWeekly }: OpeningHours,
  weekday: () => number,
): Pick<WrittenTimes, 'periods' | 'isWeekly'> {
  const periods = week[isWeekly ? weekday() : 0].map(
    (period) => period.map((clock) => (clock === undefined ? undefined : { clock })) as TimeSpan,
  );
  return { periods, isWeekly };
}

function askWeekday(order: DateOrder, column: Column, findings: Findings): number {
  const { day } = givenStart(order, findings);
  if (day !== undefined) return weekdayOf(day);
  const used = WEEKDAYS.indexOf(findings.choices.weekday ?? 'mon');
  findings.ask(
    'weekday',
    t(
      'The hours in {column} differ from day to day, and the plan has no date. Those of {weekday} are used.',
      { column: quoted(column.name), weekday: weekdayName(used) },
    ),
    WEEKDAYS.map((name, i) => [name, weekdayName(i)]),
    'mon',
  );
  return used;
}
