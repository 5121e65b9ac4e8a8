import { currentLanguage } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { plainValue } from './plain';
import { parseClock } from './time';

export type DateOrder = 'dmy' | 'mdy';

/** A clock time, a date, or both. */
export interface Moment {
  /** Days since 1970. */
  day?: number;
  /** Minutes after midnight. */
  clock?: number;
  /** Minutes ahead of UTC, where the text says. */
  offset?: number;
}

const MS_PER_DAY = 86_400_000;
/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569;

/** How the months' names begin in English, French, Spanish, Portuguese and German. */
const MONTHS = [
  'jan|ene',
  'f[eé][bv]',
  'm[aä]r',
  'a[pvb]r',
  'ma[iy]',
  'jun|juin',
  'jul|juil',
  'aug|ao[uû]|ago',
  'se[pt]',
  'o[cku]t',
  'nov',
  'd[eéi][cz]',
].map((stems) => new RegExp(`^(${stems})`, 'i'));

const DATE =
  /^(\d{1,4}|\p{L}{3,10})[-/. 年]+(\d{1,2}|\p{L}{3,10})[-/., 月]+(\d{4}|\d{1,2})日?(?:(?:T|,? |(?<=日))(.+))?$/u;
const ZONE = / ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)$/;

/** Reads `08:30`, `2026-03-22T08:30Z`, `22/03/2026 8:30` or `Mar 22, 2026`. */
export function parseMoment(text: string, order: DateOrder): Moment | null {
  const plain = plainValue(text);
  const clockAlone = parseClock(plain);
  if (clockAlone !== null) return { clock: clockAlone };
  const [, a, b, c, time] = DATE.exec(plain) ?? [];
  const day = a ? dayOf(a, b, c, order) : null;
  if (day === null) return null;
  if (!time) return { day };
  const [zone, sign, hours = 0, minutes = 0] = ZONE.exec(time) ?? [''];
  const clock = parseClock(time.slice(0, time.length - zone.length));
  if (clock === null) return null;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return zone ? { day, clock, offset } : { day, clock };
}

function dayOf(a: string, b: string, c: string, order: DateOrder): number | null {
  const isName = (part: string): boolean => !/^\d/.test(part);
  const monthLeads = isName(a) || (order === 'mdy' && !isName(b));
  const [y, m, d] = /^\d{4}$/.test(a) ? [a, b, c] : monthLeads ? [c, a, b] : [c, b, a];
  const month = isName(m) ? MONTHS.findIndex((stem) => stem.test(m)) : Number(m) - 1;
  const date = new Date(Date.UTC(Number(y) + (y.length <= 2 ? 2000 : 0), month, Number(d)));
  const exists = date.getUTCMonth() === month && date.getUTCDate() === Number(d);
  return exists ? date.getTime() / MS_PER_DAY : null;
}

/** `2026-03-22`, from days since 1970. */
export function isoDateText(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** A spreadsheet's date, time or duration as text that `parseMoment` or `parseDuration` reads. */
export function serialText(serial: number, epochShift = 0): string {
  if (serial < 0 || serial > 2e6) return String(serial);
  const seconds = Math.round(serial * MINUTES_PER_DAY * 60);
  const iso = new Date(seconds * 1000 + (epochShift - SERIAL_OF_1970) * MS_PER_DAY).toISOString();
  if (serial < 366) return `${Math.floor(seconds / 3600)}${iso.slice(13, 19)}`;
  return Number.isInteger(serial) ? iso.slice(0, 10) : iso.slice(0, 19).replace('T', ' ');
}

/** 1 January 1970 was a Thursday. */
const WEEKDAY_OF_1970 = 3;

/** From 0 for Monday. */
export function weekdayOf(day: number): number {
  return (((day + WEEKDAY_OF_1970) % 7) + 7) % 7;
}

export function weekdayName(weekday: number): string {
  const date = (weekday - WEEKDAY_OF_1970) * MS_PER_DAY;
  return new Intl.DateTimeFormat(currentLanguage(), { weekday: 'long', timeZone: 'UTC' }).format(
    date,
  );
}
