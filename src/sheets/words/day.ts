import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { breachOf } from '../../model/plan';
import { dayCountOf } from '../../planning/timeline';
import { isCallLine, isReached, type DriversDay } from '../drivers-day';
import type { Printing } from '../job';
import { sideBySide } from './text';

// What is said of a whole day or plan, the same on paper, on the phone and in a message.

/** A time on the sheet of `day`, which needs no `+1 d` for being on that day. */
export function clockOn({ format }: Printing, day: number, minutes: number): string {
  return format.clock(minutes - day * MINUTES_PER_DAY);
}

/** Empty for a plan of one day. */
export function dayNumberText({ scenario, plan }: Printing, day: number): string {
  const days = Math.max(day + 1, dayCountOf(scenario, plan));
  return days > 1 ? t('Day {day, number} of {days, number}', { day: day + 1, days }) : '';
}

export function dateText({ scenario: { startDate }, format }: Printing, day: number): string {
  if (!startDate) return '';
  const date = new Date(Date.parse(startDate) + day * MINUTES_PER_DAY * 60_000);
  return format.date(date.toISOString().slice(0, 10));
}

export function dayText(printing: Printing, day: number): string {
  return sideBySide([dayNumberText(printing, day), dateText(printing, day)]);
}

export function stampText({ revision, createdAt, format }: Printing): string {
  return sideBySide([t('Revision {revision, number}', { revision }), format.dateTime(createdAt)]);
}

export function factsOf(printing: Printing, { day, lines, done }: DriversDay): string {
  const { plan, format } = printing;
  const count = lines.filter(isCallLine).length;
  const distance = format.distance(lines.filter(isReached).reduce((km, { leg }) => km + leg.km, 0));
  return sideBySide([
    dayText(printing, day),
    done.length > 0
      ? t('{count, plural, one {# call left} other {# calls left}}', { count })
      : count > 0 && t('{count, plural, one {# call} other {# calls}}', { count }),
    lines.length > 0 && (plan.kmEstimated ? t('about {distance}', { distance }) : distance),
  ]);
}

/** What stands in place of a list that has no lines. */
export function nothingLeftText({ route }: DriversDay): string {
  return route.stops.length > 0
    ? t('This vehicle has no calls left.')
    : t('This vehicle has no stops in this revision. Earlier sheets no longer hold.');
}

/** The rules that this vehicle's route breaks, or that any does. */
export function breachesOf({ plan }: Printing, vehicle?: string): string[] {
  return (plan.broken ?? [])
    .filter((rule) => vehicle === undefined || rule.vehicle === vehicle)
    .map(
      (rule) =>
        `${t('The planner has allowed this plan, although it breaks a rule.')} ${breachOf(rule)}`,
    );
}
