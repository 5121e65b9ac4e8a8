import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import type { Header } from '../columns/header';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { once } from '../once';
import { hasValue, type Cell, type Row } from '../sheet';
import { parseMoment, serialText, type DateOrder, type Moment } from '../values/date';
import { parseNumber } from '../values/number';
import { parseHour, parseOpeningHours, withoutPreposition } from '../values/opening-hours';
import { listed, quoted } from '../wording';
import { BadCell } from './bad-cells';
import type { Numbers } from './numbers';

/** A moment by the clock or the calendar, or minutes after the start. */
export type Time = Moment | number | undefined;

/** The share of a column's cells that shows how the column is meant. */
const MOST = 0.75;

function numberIn(cell: Cell): number | null {
  return typeof cell === 'number' ? cell : cell.includes('/') ? null : parseNumber(cell);
}

/** Says of each column whether its bare numbers are times of day, as in 8 or 1430, and not minutes. */
export function askBareTimes(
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
export function isOwnHeader({ text }: Header): boolean {
  return text === 'opensAt' || text === 'dueBy';
}

export function timeReader(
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
