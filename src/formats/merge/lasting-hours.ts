import { startMinutes } from '../../model/clock';
import type { Scenario, Stop } from '../../model/scenario';
import { withoutBlanks } from '../stops/entry';
import { hoursOf, windowOf, type Minutes } from '../stops/periods';
import { parseMoment, weekdayOf } from '../values/date';
import { parseOpeningHours, type ClockPeriod } from '../values/opening-hours';

type Times = Pick<Stop, 'opensAt' | 'dueBy' | 'hours'>;

/** A customer's own window as opening hours, which leaves the window free for each day's order. */
export function keptAsHours({ opensAt, dueBy, hours }: Stop): Times {
  return { hours: hours ?? hoursOf([[opensAt, dueBy]]) };
}

/**
 * A stop that was imported with hours for each weekday keeps their text among its details, and gets
 * those of the new date. Times that are none of the week's are the planner's, and stay.
 */
export function onWeekday(
  stop: Stop,
  { startTime }: Scenario,
  date: string | undefined,
): Stop & { isClosed?: boolean } {
  const day = date === undefined ? undefined : parseMoment(date, 'dmy')?.day;
  const week = Object.values(stop.details ?? {})
    .map((text) => (/\d/.test(text) && /^\p{L}{2}/u.test(text) ? parseOpeningHours(text) : null))
    .find((hours) => hours?.isWeekly)?.week;
  if (!week || day === undefined) return stop;
  const start = startMinutes(startTime);
  const minutesOf = (periods: ClockPeriod[]): Minutes[] =>
    periods.map(
      (period) => period.map((clock) => (clock === undefined ? clock : clock - start)) as Minutes,
    );
  const formsOf = (periods: ClockPeriod[]): Times[] => [
    ...(periods.length === 1 ? [windowOf(minutesOf(periods)[0])] : []),
    periods.length > 0 ? { hours: hoursOf(minutesOf(periods)) } : {},
  ];
  const keyOf = ({ opensAt, dueBy, hours }: Times): string =>
    JSON.stringify([opensAt, dueBy, hours]);
  const own = week.flatMap(formsOf).find((times) => keyOf(times) === keyOf(stop));
  if (!own) return stop;
  const periods = week[weekdayOf(day)];
  if (periods.length === 0) return { ...stop, isClosed: true };
  const times = formsOf(periods).at(own.hours ? -1 : 0);
  return withoutBlanks({
    ...stop,
    opensAt: undefined,
    dueBy: undefined,
    hours: undefined,
    ...times,
  });
}
