import { clockText, MINUTES_PER_DAY } from '../../model/clock';
import { InputError } from '../../model/errors';
import { DEFAULT_START_TIME, type Scenario, type Stop } from '../../model/scenario';
import type { Mapping } from '../columns/guess';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, type Cell, type Row } from '../sheet';
import { dateText, parseMoment, serialText, type DateOrder, type Moment } from '../values/date';
import { parseNumber } from '../values/number';
import { parseClock } from '../values/time';
import { quoted } from '../wording';
import { badCell, BadRow, type Numbers } from './numbers';

type Window = Pick<Stop, 'opensAt' | 'dueBy'>;

export interface Windows {
  start: Pick<Scenario, 'startTime' | 'startDate'>;
  read(row: Row): Window;
}

/** The two ends of `08:00-12:00`. */
export function parseWindow(text: string): string[] | null {
  const ends = [/ (?:[-–—~]|to|à|a|bis) /, /[-–—~〜]/]
    .map((dash) => text.split(dash))
    .find(({ length }) => length === 2);
  return ends?.map((end) => end.trim()) ?? null;
}

/** Opening times and deadlines, as minutes after a start that is settled here. */
export function readWindows(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): Windows {
  const columns = [mapping.opensAt ?? mapping.window, mapping.dueBy ?? mapping.window];
  const textAt = (row: Row, end: number): Cell | undefined => {
    const cell = columns[end] && row.cells[columns[end].index];
    if (!hasValue(cell)) return undefined;
    return columns[end] === mapping.window
      ? (parseWindow(String(cell))?.[end] ?? `${cell} to ?`)
      : cell;
  };
  const asMoments = columns.map((column) => column && momentText(column));
  const texts = [0, 1].map((end) =>
    table.rows.map((row) => asMoments[end]?.(textAt(row, end)) ?? ''),
  );
  const order = askDateOrder(texts.flat(), findings);
  const [openings, deadlines] = texts.map((list) =>
    list.map((text) => (text ? parseMoment(text, order) : null)),
  );
  // A deadline after an opening cannot be too early for the start, though it may be after midnight.
  const loneDeadlines = deadlines.filter(
    (moment, row) => !openings[row] || moment?.day !== undefined,
  );
  const start = chooseStart(
    openings.filter((moment) => moment !== null),
    loneDeadlines.filter((moment) => moment !== null),
    order,
    findings,
  );
  const fields = ['opensAt', 'dueBy'] as const;
  const asMinutes = columns.map((column, end) => column && numbers.minutes(column, fields[end]));

  const read = (row: Row): Window => {
    const moments = [0, 1].map((end) => {
      const text = asMoments[end]?.(textAt(row, end));
      return text ? parseMoment(text, order) : null;
    });
    const [opensAt, due] = moments.map((moment, end) => {
      if (moment) return minutesAfter(start!, moment, end === 1);
      const cell = textAt(row, end);
      if (cell === undefined) return undefined;
      try {
        return asMinutes[end]!(row);
      } catch (error) {
        if (!(error instanceof BadRow)) throw error;
        throw badCell(
          columns[end]!,
          fields[end],
          row.cells[columns[end]!.index]!,
          'a clock time, a date and time, or minutes from 0 up',
        );
      }
    });
    // 22:00 to 02:00 runs past midnight.
    const isOvernight =
      moments.every((moment) => moment && moment.day === undefined) && due! < opensAt!;
    const dueBy = isOvernight ? due! + MINUTES_PER_DAY : due;
    if (dueBy !== undefined && dueBy < Math.max(0, opensAt ?? 0)) {
      throw new BadRow(
        `dueBy ${quoted(textAt(row, 1))} is before ${dueBy < 0 ? 'the start' : 'it opens'}`,
      );
    }
    return {
      ...(opensAt !== undefined && { opensAt: Math.max(0, opensAt) }),
      ...(dueBy !== undefined && { dueBy }),
    };
  };
  return {
    read,
    start: {
      ...(start && { startTime: clockText(start.clock!) }),
      ...(start?.day !== undefined && { startDate: dateText(start.day) }),
    },
  };
}

/** The text of a cell that may be a moment. A bare number is minutes, or a date that lost its format. */
function momentText({ sample, header }: Column): (cell: Cell | undefined) => string {
  const numberIn = (cell: Cell): number | null =>
    typeof cell === 'number' ? cell : parseNumber(cell);
  const isSerial = (value: number | null): boolean =>
    value !== null && value > 40_000 && value < 70_000;
  const holdsSerials = !header.unit && sample.every((cell) => isSerial(numberIn(cell)));
  // 8.30 is a clock time only where every value is written so.
  const holdsDottedClocks =
    !header.unit &&
    sample.every((cell) => typeof cell === 'string' && /^\d\d?\.[0-5][05]$/.test(cell));
  return (cell) => {
    if (cell === undefined) return '';
    const number = numberIn(cell);
    if (number === null || holdsDottedClocks) return String(cell);
    return holdsSerials ? serialText(number) : '';
  };
}

function askDateOrder(texts: string[], findings: Findings): DateOrder {
  const dates = [...new Set(texts)].filter((text) => /^\d\d?[-/.]\d\d?[-/.]/.test(text));
  const [dayFirst, monthFirst] = (['dmy', 'mdy'] as const).map((order) =>
    dates.map((text) => parseMoment(text, order)?.day),
  );
  const [dayFits, monthFits] = [dayFirst, monthFirst].map(
    (days) => days.filter((day) => day !== undefined).length,
  );
  const at = dayFirst.findIndex((day, i) => day !== monthFirst[i]);
  if (at < 0 || dayFits !== monthFits || /^\d+\./.test(dates[at])) {
    return findings.choices.dateOrder ?? (monthFits > dayFits ? 'mdy' : 'dmy');
  }
  // On a single day the order changes the date that is shown, and no time between stops.
  const isOneDay = new Set(dayFirst).size === 1;
  const [a, b] = [dayFirst[at], monthFirst[at]].map((day) =>
    day === undefined ? 'no date' : dateText(day),
  );
  const text = `The date in ${quoted(dates[at])} could be ${a} or ${b}.`;
  return (
    findings.ask(
      'dateOrder',
      text,
      [
        ['dmy', `${a} (day first)`],
        ['mdy', `${b} (month first)`],
      ],
      isOneDay ? 'dmy' : undefined,
    ) ?? 'dmy'
  );
}

/** The usual hour, or earlier if a stop opens or is due before then. */
function chooseStart(
  openings: Moment[],
  deadlines: Moment[],
  order: DateOrder,
  findings: Findings,
): Moment | null {
  const { choices, target } = findings;
  const fixed =
    choices.start ?? (target.startTime && `${target.startDate ?? ''} ${target.startTime}`);
  const given = fixed ? parseMoment(fixed, order) : {};
  if (!given)
    throw new InputError(
      `The start ${quoted(fixed)} must be a time such as 06:00 or 2026-03-22 06:00.`,
    );
  const all = [...openings, ...deadlines];
  const usual = parseClock(DEFAULT_START_TIME)!;
  if (all.length === 0) return choices.start ? { clock: usual, ...given } : null;

  const firstDay = all.reduce((least, { day = Infinity }) => Math.min(least, day), Infinity);
  const midnight: Moment = {
    day: given.day ?? (firstDay < Infinity ? firstDay : undefined),
    clock: 0,
    offset: given.offset ?? all.find(({ offset }) => offset !== undefined)?.offset,
  };
  const earliest = (moments: Moment[], isDeadline: boolean): number =>
    moments.reduce(
      (least, moment) => Math.min(least, minutesAfter(midnight, moment, isDeadline)),
      Infinity,
    );
  const opening = Math.min(
    usual,
    earliest(
      openings.filter(({ clock }) => clock !== undefined),
      false,
    ),
  );
  const clock = Math.floor(
    given.clock ?? (earliest(deadlines, true) > opening ? Math.max(0, opening) : 0),
  );
  if (!target.startTime) {
    const when = `${midnight.day === undefined ? '' : `${dateText(midnight.day)} `}${clockText(clock)}`;
    findings.ask('start', `Vehicles set out at ${when}, and times count from then.`, [], when);
  }
  return { ...midnight, clock };
}

/** A date without a time means all of that day. */
function minutesAfter(start: Moment, { day, clock, offset }: Moment, isDeadline: boolean): number {
  const days = day === undefined ? 0 : day - start.day!;
  const zoneShift = offset === undefined ? 0 : start.offset! - offset;
  return (
    days * MINUTES_PER_DAY +
    (clock ?? (isDeadline ? MINUTES_PER_DAY : 0)) +
    zoneShift -
    start.clock!
  );
}
