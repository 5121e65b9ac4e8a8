import { currentAudience, t } from '../messages';
import { clockText, MINUTES_PER_DAY, startMinutes } from '../model/clock';
import { durationText } from '../model/text';
import { KM_PER_MILE } from '../model/units';
import type { Preferences } from '../store/preferences';

export type FormatPreferences = Pick<Preferences, 'units' | 'locale' | 'clock'>;

/** Figures as the planner wants to read them, the same on the screen and on paper. */
export interface Format {
  /** Undefined follows the system. */
  locale: string | undefined;
  decimalMark: '.' | ',';
  distanceUnit: 'km' | 'mi';
  speedUnit: 'km/h' | 'mph';
  /** With exactly `decimals`; otherwise up to three decimals, or three significant digits. */
  number(value: number, decimals?: number): string;
  /** `1038.3`, as the thesis writes it. A small loss has more decimals, and a large one none. */
  loss(value: number): string;
  /** `0.122` is `12.2 %`. */
  percent(fraction: number, decimals?: number): string;
  /** In the scenario's currency unless another is given; with none, a bare number. */
  money(value: number, currency?: string, decimals?: number): string;
  /** From km, or km/h, to the planner's unit. */
  fromKm(km: number): number;
  toKm(distance: number): number;
  /** With its unit. */
  distance(km: number): string;
  /** `7 h 52 min`, or `2 d 4 h` from two days up. */
  duration(minutes: number): string;
  /** Minutes after the start as a time of day: `09:11`, or `02:30 +1 d` on the next day. */
  clock(minutes: number): string;
  /** The same, without the day. */
  timeOfDay(minutes: number): string;
  /** Minutes after midnight for a field, where they must read back: `14:30`, or `2:30 pm`. */
  typedTime(minutes: number): string;
  /** A calendar date, given as `2026-03-22`. */
  date(day: string): string;
  /** An ISO instant, in the local time zone. */
  dateTime(instant: string): string;
}

/** From this sum up, cents are noise. */
const LEAST_WHOLE_MONEY = 20;
const LEAST_WHOLE_LOSS = 100_000;
/** From so many minutes up, hours are hard to picture, and minutes are noise. */
const LEAST_IN_DAYS = 2 * MINUTES_PER_DAY;

/** Make it in the language that it is for: without a chosen locale, its figures follow that. */
export function createFormat(
  preferences: FormatPreferences,
  startTime?: string,
  usualCurrency?: string,
): Format {
  const { language, locale: spoken } = currentAudience();
  const locale = preferences.locale ?? spoken ?? (language === 'en' ? undefined : language);
  const miles = preferences.units === 'miles';
  const kmPerUnit = miles ? KM_PER_MILE : 1;
  const distanceUnit = miles ? 'mi' : 'km';
  const start = startMinutes(startTime);
  const hourCycle = ({ auto: undefined, 24: 'h23', 12: 'h12' } as const)[preferences.clock];
  const time = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC', hourCycle });
  const { hour12 } = time.resolvedOptions();

  // Making a NumberFormat costs a hundred times as much as using one.
  const numberFormats = new Map<string, Intl.NumberFormat>();
  const write = (value: number, key: string, options: Intl.NumberFormatOptions): string => {
    if (!numberFormats.has(key)) {
      numberFormats.set(key, new Intl.NumberFormat(locale, options));
    }
    return numberFormats.get(key)!.format(value);
  };
  const fixed = (decimals: number): Intl.NumberFormatOptions => ({
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const number: Format['number'] = (value, decimals) => {
    if (decimals !== undefined) return write(value, `fixed ${decimals}`, fixed(decimals));
    return Math.abs(value) < 1
      ? write(value, 'small', { maximumSignificantDigits: 3 })
      : write(value, 'large', { maximumFractionDigits: 3 });
  };

  const timeOfDay: Format['timeOfDay'] = (minutes) =>
    Number.isFinite(minutes) ? time.format(Math.round(start + minutes) * 60_000) : '–';

  return {
    locale,
    decimalMark: number(0.5, 1).includes(',') ? ',' : '.',
    distanceUnit,
    speedUnit: miles ? 'mph' : 'km/h',
    number,
    loss(value) {
      if (Math.abs(value) < 1) return number(value);
      if (Math.abs(value) >= LEAST_WHOLE_LOSS) return number(value, 0);
      return write(value, 'loss', { ...fixed(1), useGrouping: 'min2' });
    },
    percent: (fraction, decimals = 1) => `${number(100 * fraction, decimals)} %`,
    money(value, currency = usualCurrency, decimals) {
      const isWhole = Math.abs(value) >= LEAST_WHOLE_MONEY || Number.isInteger(value);
      const digits = decimals ?? (isWhole ? 0 : undefined);
      if (!currency) return number(value, digits ?? 2);
      const options = {
        style: 'currency',
        currency,
        ...(digits !== undefined && fixed(digits)),
      } as const;
      return write(value, `${currency} ${digits}`, options);
    },
    fromKm: (km) => km / kmPerUnit,
    toKm: (distance) => distance * kmPerUnit,
    distance(km) {
      const distance = number(km / kmPerUnit, 1);
      return miles ? t('{distance} mi', { distance }) : t('{distance} km', { distance });
    },
    duration(minutes) {
      if (!(minutes >= LEAST_IN_DAYS && Number.isFinite(minutes))) return durationText(minutes);
      const hours = Math.round(minutes / 60);
      return t('{hours, plural, =0 {{days, number} d} other {{days, number} d # h}}', {
        days: Math.floor(hours / 24),
        hours: hours % 24,
      });
    },
    clock(minutes) {
      const days = Math.floor(Math.round(start + minutes) / MINUTES_PER_DAY);
      const isLater = days > 0 && Number.isFinite(days);
      return isLater
        ? t('{time} +{days, number} d', { time: timeOfDay(minutes), days })
        : timeOfDay(minutes);
    },
    timeOfDay,
    typedTime(minutes) {
      const text = clockText(minutes);
      const hour = Number(text.slice(0, 2));
      return hour12 ? `${hour % 12 || 12}${text.slice(2)} ${hour < 12 ? 'am' : 'pm'}` : text;
    },
    date: (day) => new Date(day).toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' }),
    dateTime: (instant) =>
      new Date(instant).toLocaleString(locale, {
        dateStyle: 'medium',
        timeStyle: 'short',
        hourCycle,
      }),
  };
}
