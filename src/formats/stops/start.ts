import { t } from '../../messages';
import { clockText, MINUTES_PER_DAY } from '../../model/clock';
import { InputError } from '../../model/errors';
import { DEFAULT_START_TIME } from '../../model/scenario';
import type { Findings } from '../findings';
import { isoDateText, parseMoment, type DateOrder, type Moment } from '../values/date';
import { parseClock } from '../values/time';
import { quoted } from '../wording';

export function askDateOrder(texts: string[], findings: Findings): DateOrder {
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
    day === undefined ? t('no date') : isoDateText(day),
  );
  const text = t('The date in {cell} could be {a} or {b}.', { cell: quoted(dates[at]), a, b });
  return (
    findings.ask(
      'dateOrder',
      text,
      [
        ['dmy', t('{date} (day first)', { date: a })],
        ['mdy', t('{date} (month first)', { date: b })],
      ],
      isOneDay ? 'dmy' : undefined,
    ) ?? 'dmy'
  );
}

/** As much of the start as the planner or the open scenario has fixed. */
export function givenStart(order: DateOrder, { choices, target }: Findings): Moment {
  const own = `${target.startDate ?? ''} ${target.startTime ?? ''}`.trim();
  const [scenario, chosen] = [own, choices.start].map((text) =>
    text ? parseMoment(text, order) : {},
  );
  if (scenario && chosen) return { ...scenario, ...chosen };
  throw new InputError(
    t('The start {text} must be a time such as 06:00 or 2026-03-22 06:00.', {
      text: quoted(choices.start ?? own),
    }),
  );
}

/** The usual hour, or earlier if a stop opens or is due before then. */
export function chooseStart(
  openings: Moment[],
  deadlines: Moment[],
  order: DateOrder,
  findings: Findings,
): Moment | null {
  const { choices, target } = findings;
  const given = givenStart(order, findings);
  const all = [...openings, ...deadlines];
  const usual = parseClock(target.usualStart ?? DEFAULT_START_TIME)!;
  if (all.length === 0) return choices.start || target.orders ? { clock: usual, ...given } : null;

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
    const when = `${midnight.day === undefined ? '' : `${isoDateText(midnight.day)} `}${clockText(clock)}`;
    findings.ask(
      'start',
      t('The day starts at {when}, and times count from then.', { when }),
      [],
      when,
    );
  }
  if (midnight.offset !== undefined)
    findings.notes.add(
      t(
        'The file’s times name a time zone. All are shown, and the day starts, by the clock of {zone}.',
        {
          zone: `UTC${midnight.offset < 0 ? '−' : '+'}${clockText(Math.abs(midnight.offset))}`,
        },
      ),
    );
  return { ...midnight, clock };
}

/** A date without a time means all of that day. */
export function minutesAfter(
  start: Moment,
  { day, clock, offset }: Moment,
  isDeadline: boolean,
): number {
  const days = day === undefined ? 0 : day - start.day!;
  const zoneShift = offset === undefined ? 0 : start.offset! - offset;
  return (
    days * MINUTES_PER_DAY +
    (clock ?? (isDeadline ? MINUTES_PER_DAY : 0)) +
    zoneShift -
    start.clock!
  );
}
