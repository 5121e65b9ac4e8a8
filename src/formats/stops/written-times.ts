import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { WEEKDAYS } from '../choices';
import type { Header } from '../columns/header';
import type { Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, textOf, type Cell, type Row } from '../sheet';
import {
  parseMoment,
  serialText,
  weekdayName,
  weekdayOf,
  type DateOrder,
  type Moment,
} from '../values/date';
import { parseNumber } from '../values/number';
import {
  parseHour,
  parseOpeningHours,
  splitRange,
  withAfternoon,
  withoutPreposition,
  type OpeningHours,
} from '../values/opening-hours';
import { listed, quoted } from '../wording';
import { BadCell } from './bad-cells';
import type { Numbers } from './numbers';
import { askDateOrder, givenStart } from './start';

/** The share of a column's cells that shows how the column is meant. */
const MOST = 0.75;

/** A moment by the clock or the calendar, or minutes after the start. */
export type Time = Moment | number | undefined;
export type TimeSpan = [from: Time, to: Time];

/** What a row says of its times, before the start is known. */
export interface WrittenTimes {
  /** From the columns of openings and deadlines. */
  span: TimeSpan;
  /** From a column of opening hours. None means closed all day. */
  periods?: TimeSpan[];
  /** Its hours are not the same on every day of the week. */
  isWeekly?: boolean;
  faults: BadCell[];
}

/** Reads the times of every row, asking what the cells leave open. */
export function writtenTimes(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): { order: DateOrder; byRow: Map<Row, WrittenTimes> } {
  const { opensAt, dueBy, window } = mapping;
  const columns = [opensAt, dueBy, window].filter((column) => column !== undefined);
  if (columns.length === 0) return { order: findings.choices.dateOrder ?? 'dmy', byRow: new Map() };
  const texts = table.rows.flatMap(({ cells }) => columns.map(({ index }) => textOf(cells[index])));
  const order = askDateOrder(
    texts.flatMap((text) => (/ (-|to) /.test(text) && splitRange(text)) || text),
    findings,
  );
  const areHours = askBareTimes(
    [opensAt, dueBy].filter((column) => column !== undefined),
    table,
    findings,
  );
  const ends = [opensAt, dueBy].map(
    (column, end) => column && timeReader(column, end === 1, areHours(column), order, numbers),
  );
  const weekday = once(() => askWeekday(order, window!, findings));
  const afternoons: number[] = [];
  const deadlineIn = ({ cells }: Row): string =>
    withoutPreposition(textOf(dueBy && cells[dueBy.index]), true);
  // Where no deadline is written as 14:00 or 09:00, `2:00` is not in the night.
  const isOnShortClock =
    dueBy &&
    !isOwnHeader(dueBy.header) &&
    !table.rows.some((row) => /^(0\d|1[3-9]|2\d)\b/.test(deadlineIn(row)));

  const read = (row: Row): WrittenTimes => {
    const times: WrittenTimes = { span: [undefined, undefined], faults: [] };
    for (const [end, readEnd] of ends.entries()) {
      try {
        times.span[end] = readEnd?.(row);
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        times.faults.push(error);
      }
    }
    const [from, to] = times.span;
    if (isClock(from) && isClock(to)) {
      const written = [opensAt!, dueBy!].map(({ index }) => textOf(row.cells[index]));
      const [opens, closes] = withAfternoon([from.clock, to.clock], written);
      if (closes !== to.clock) afternoons.push(row.number);
      // 22:00 to 02:00 runs past midnight.
      times.span = [
        { clock: opens },
        { clock: closes < opens ? closes + MINUTES_PER_DAY : closes },
      ];
    }
    if (
      from === undefined &&
      isClock(to) &&
      isOnShortClock &&
      /^[1-5]([:.]\d\d)?$/.test(deadlineIn(row))
    ) {
      afternoons.push(row.number);
      times.span[1] = { clock: to.clock + MINUTES_PER_DAY / 2 };
    }
    const cell = window && row.cells[window.index];
    if (!hasValue(cell)) return times;
    const hours = parseOpeningHours(String(cell));
    if (hours?.guessesAfternoon) afternoons.push(row.number);
    const dated = hours
      ? []
      : (splitRange(String(cell)) ?? []).flatMap((text) => parseMoment(text, order) ?? []);
    if (hours) return { ...times, ...periodsOf(hours, weekday) };
    if (dated.length === 2)
      return { ...times, periods: [[dated[0], { day: dated[0].day, ...dated[1] }]] };
    times.faults.push(
      new BadCell(window!, cell, (names) =>
        t('{column} must be hours such as 08:00-12:00, but is {cell}.', names),
      ),
    );
    return times;
  };
  const byRow = new Map(table.rows.map((row) => [row, read(row)]));
  if (afternoons.length > 0) {
    findings.notes.add(
      t(
        '{count, plural, one {In row {rows}} other {In rows {rows}}}, a time without am or pm is read as in the afternoon, so that 9:00-5:00 ends at 17:00.',
        { count: afternoons.length, rows: listed(afternoons) },
      ),
    );
  }
  return { order, byRow };
}

function isClock(time: Time): time is { clock: number } {
  return typeof time === 'object' && time.day === undefined;
}

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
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

function numberIn(cell: Cell): number | null {
  return typeof cell === 'number' ? cell : cell.includes('/') ? null : parseNumber(cell);
}

/** Says of each column whether its bare numbers are times of day, as in 8 or 1430, and not minutes. */
function askBareTimes(
  columns: Column[],
  { rows }: Table,
  findings: Findings,
): (column: Column) => boolean {
  const doubtful = columns.filter(({ header }) =>
    // "Due (h)" counts hours from the start, but "Closes (h)" may well be by the clock.
    header.unit ? header.unit === 'hours' && /open|clos/.test(header.core) : !isOwnHeader(header),
  );
  const bare = doubtful
    .filter((column) => !holdsSerials(column))
    .flatMap(({ index }) => rows.map(({ cells }) => cells[index]))
    .filter((cell) => hasValue(cell) && numberIn(cell) !== null)
    .map(String);
  // One mistyped cell must not turn a whole column of hours into minutes.
  const hours = bare.filter((text) => numberIn(text)! <= 24 && parseHour(text) !== null);
  const areHours = hours.length >= MOST * bare.length && hours.some(Number);
  const areHoursAndMinutes = bare.every((text) => /^(0?[5-9]|1\d|2[0-4])(00|15|30|45)$/.test(text));
  const areDotted = bare.every((text) => /^\d\d?\.[0-5][05]$/.test(text));
  let meaning = findings.choices.bareTimes ?? (areDotted ? 'clock' : 'minutes');
  if (bare.length > 0 && !areDotted && (areHours || areHoursAndMinutes)) {
    meaning = findings.ask(
      'bareTimes',
      t(
        'A number such as {cell} in {names} could be a time of day, or minutes after the start. {meaning, select, clock {It is read as a time of day.} other {It is read as minutes.}}',
        {
          cell: quoted(bare[0]),
          names: listed(doubtful.map(({ name }) => quoted(name))),
          meaning: findings.choices.bareTimes ?? 'clock',
        },
      ),
      [
        ['clock', t('A time of day')],
        ['minutes', t('Minutes after the start')],
      ],
      'clock',
    );
  }
  return (column) =>
    meaning === 'clock' && (doubtful.includes(column) || findings.choices.bareTimes === 'clock');
}

/** A spreadsheet's number for a date between 2009 and 2091. */
function isSerial(cell: Cell): boolean {
  const number = numberIn(cell) ?? 0;
  return number > 40_000 && number < 70_000;
}

/** A spreadsheet's number for a quarter of an hour in the day, as a cell that has lost its format shows it. */
function isShareOfDay(cell: Cell): boolean {
  const quarters = (numberIn(cell) ?? 0) * (MINUTES_PER_DAY / 15);
  return (
    quarters >= 1 &&
    quarters < MINUTES_PER_DAY / 15 &&
    Math.abs(quarters - Math.round(quarters)) < 0.01
  );
}

function holdsSerials({ header, sample }: Column): boolean {
  if (header.unit) return false;
  return sample.every(isSerial) || (!isOwnHeader(header) && sample.every(isShareOfDay));
}

/** As a scenario writes them, in minutes. */
function isOwnHeader({ text }: Header): boolean {
  return text === 'opensAt' || text === 'dueBy';
}

function timeReader(
  column: Column,
  isDeadline: boolean,
  areHours: boolean,
  order: DateOrder,
  numbers: Numbers,
): (row: Row) => Time {
  const isSerialColumn = holdsSerials(column);
  const minutes = once(() => numbers.minutes(column));
  return (row) => {
    const cell = row.cells[column.index];
    if (!hasValue(cell)) return undefined;
    const number = numberIn(cell);
    if (number !== null && isSerialColumn)
      return parseMoment(serialText(number), order) ?? undefined;
    if (number !== null && !areHours) return minutes()(row);
    const text = withoutPreposition(String(cell), isDeadline);
    const clock = parseHour(text);
    const moment = clock === null ? parseMoment(text, order) : { clock };
    if (moment) return moment;
    if (
      parseOpeningHours(text)?.week.every(([period]) => period?.every((end) => end === undefined))
    )
      return undefined;
    if (/^[\d.,]+ ?(m|h)/i.test(text)) return minutes()(row);
    throw new BadCell(column, cell, (names) =>
      t(
        '{column} must be a clock time, a date and time, or minutes from 0 up, but is {cell}.',
        names,
      ),
    );
  };
}
