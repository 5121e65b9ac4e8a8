import type { Tags } from '../extract/element';
import { mappedAmountOf } from './amounts';
import type { Traveller } from './traveller';

// Conditional restrictions, such as `access:conditional = no @ (Nov-Apr)`, as the OpenStreetMap
// wiki defines them. Travel times hold for a whole plan, so a condition is judged for a whole day.

/** `maybe` where the weather or the hour decides, or the plan has no date. */
export type Truth = 'yes' | 'maybe' | 'no';

export interface Occasion {
  traveller: Traveller;
  /** As `2026-03-22`. */
  date: string | null;
  /** South of the equator, winter is in July. */
  isSouth: boolean;
  /** The road leads to the vehicle's own stop or depot. */
  isDestination: boolean;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAYS = 'su mo tu we th fr sa'.split(' ');
/** The month in the middle of each season north of the equator, from 0. */
const SEASONS = new Map(Object.entries({ winter: 0, spring: 3, summer: 6, autumn: 9, fall: 9 }));
/** Hours that cover most of the working day count as all day. Minutes after midnight. */
const WORKING_DAY = { from: 6 * 60, to: 18 * 60 };

const MONTH = `(?:(\\d{4}) )?(${MONTHS.join('|')})[a-z]*(?: (\\d\\d?)(?![\\d:]))?`;
const DATES = new RegExp(`\\b${MONTH}(?: ?- ?(?:${MONTH}|(\\d\\d?)(?![\\d:])))?`, 'g');
const WEEKDAY = `(${WEEKDAYS.join('|')}|ph)`;
const DAYS = new RegExp(`\\b${WEEKDAY}(?: ?- ?${WEEKDAY})?\\b`, 'g');
const YEARS = /\b(20\d\d)(?: ?- ?(20\d\d))?\b/g;
const WEEKS = /\bweek (\d\d?)(?: ?- ?(\d\d?))?/g;
const HOURS = /(\d\d?):(\d\d) ?- ?(\d\d?):(\d\d)/g;
const ISO_DATE = /\b(\d{4})-(\d\d)-(\d\d)\b/g;
const DAY_FIRST = new RegExp(
  `(?<![\\d:])(\\d\\d?)\\.? ?(${MONTHS.join('|')})[a-z]*\\b(?! \\d)`,
  'g',
);
/** A comma after hours and before a word begins a rule too. */
const RULE_END = /;|(?<=:\d\d), ?(?=[a-z])/;
const EXCEPTION = /^(.*?) ?\b(?:off|closed)$/;
const MS_PER_WEEK = 7 * 86_400_000;
const SIZE = /^(weight|weightrating|height|width|length) ?([<>]=?) ?(.+)$/;

const truthOf = (isSo: boolean): Truth => (isSo ? 'yes' : 'no');
export const all = (truths: Truth[]): Truth =>
  (['no', 'maybe'] as const).find((truth) => truths.includes(truth)) ?? 'yes';
const any = (truths: Truth[]): Truth =>
  (['yes', 'maybe'] as const).find((truth) => truths.includes(truth)) ?? 'no';
const not = (truth: Truth): Truth => (truth === 'maybe' ? truth : truthOf(truth === 'no'));

/** The values that `key:conditional` gives, in order, each with whether its condition holds. */
export function conditionalsOf(
  tags: Tags,
  key: string,
  occasion: Occasion,
): { value: string; holds: Truth }[] {
  const text = tags[`${key}:conditional`];
  if (!text) return [];
  return [...text.matchAll(/([^@;]+)@((?:\([^)]*\)|[^;(])+)/g)].map(([, value, condition]) => ({
    value: value.trim(),
    holds: judge(condition, occasion),
  }));
}

/** Most ways have no key such as `access:conditional`, and are judged much sooner for it. */
export function hasQualifiedKeys(tags: Tags): boolean {
  for (const key in tags) if (key.includes(':')) return true;
  return false;
}

/** A tag's value on this occasion. The last condition that holds decides. */
export function tagValueOn(tags: Tags, key: string, occasion: Occasion): string | undefined {
  if (!hasQualifiedKeys(tags)) return tags[key];
  const holding = conditionalsOf(tags, key, occasion).filter(({ holds }) => holds === 'yes');
  return holding.at(-1)?.value ?? tags[key];
}

export function judge(condition: string, occasion: Occasion): Truth {
  return all(
    plain(condition)
      .split(' and ')
      .map((part) => {
        let truth: Truth = 'no';
        for (const rule of part.split(RULE_END).map((one) => one.trim())) {
          const [, exception] = EXCEPTION.exec(rule) ?? [];
          if (exception === undefined)
            truth = rule ? any([truth, judgeOne(rule, occasion)]) : truth;
          else truth = all([truth, not(exception ? judgeOne(exception, occasion) : 'yes')]);
        }
        return truth;
      }),
  );
}

/** By its `opening_hours`. Those that only say when it is shut leave it open at other times. */
export function isOpen(hours: string, occasion: Occasion): Truth {
  const [first] = plain(hours).split(RULE_END);
  return judge(EXCEPTION.test(first) ? `24/7; ${hours}` : hours, occasion);
}

/** In lower case, with dates that are often written otherwise put as `2026 may 01`. */
function plain(condition: string): string {
  return condition
    .toLowerCase()
    .replace(/[()]/g, ' ')
    .replace(/[–—]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(ISO_DATE, (_, year, month, date) => `${year} ${MONTHS[month - 1]} ${date}`)
    .replace(DAY_FIRST, '$2 $1')
    .trim();
}

function judgeOne(condition: string, occasion: Occasion): Truth {
  const { traveller, date, isSouth } = occasion;
  if (condition === '24/7') return 'yes';
  if (/^(destination|delivery|customers)$/.test(condition)) return truthOf(occasion.isDestination);
  const size = SIZE.exec(condition);
  if (size) return judgeSize(size, traveller);
  const day = date === null ? null : new Date(date);
  if (SEASONS.has(condition)) return judgeSeason(SEASONS.get(condition)! + (isSouth ? 6 : 0), day);
  return judgeTime(condition, day);
}

function judgeSize([, property, sign, limit]: string[], traveller: Traveller): Truth {
  const own = property.startsWith('weight')
    ? traveller.weightTonnes
    : traveller[`${property as 'height' | 'width' | 'length'}Metres`];
  const excess = own - mappedAmountOf(limit);
  if (Number.isNaN(excess)) return 'maybe';
  return truthOf(excess === 0 ? sign.endsWith('=') : excess > 0 === sign.startsWith('>'));
}

/** A season has three months, and may reach into one more on either side. */
function judgeSeason(middle: number, day: Date | null): Truth {
  if (!day) return 'maybe';
  const apart = Math.abs(((day.getUTCMonth() - middle + 30) % 12) - 6);
  return apart === 2 ? 'maybe' : truthOf(apart < 2);
}

/** The common part of the syntax of `opening_hours`: dates or weeks, then weekdays, then hours. */
function judgeTime(condition: string, day: Date | null): Truth {
  const truths: Truth[] = [];
  let rest = condition;
  function take(pattern: RegExp, judgeAll: (matches: string[][]) => Truth): void {
    const matches = [...rest.matchAll(pattern)];
    if (matches.length > 0) truths.push(judgeAll(matches));
    rest = rest.replace(pattern, '');
  }
  const byCalendar =
    (has: (range: string[], day: Date) => boolean) =>
    (ranges: string[][]): Truth =>
      day ? truthOf(ranges.some((range) => has(range, day))) : 'maybe';
  take(DATES, byCalendar(hasDate));
  take(YEARS, byCalendar(hasYear));
  take(WEEKS, byCalendar(hasWeek));
  take(DAYS, (ranges) => any(ranges.map((range) => hasWeekday(range, day))));
  take(HOURS, (ranges) => (coversWorkingDay(ranges) ? 'yes' : 'maybe'));
  // What is left is the weather, or something that is not understood.
  return truths.length === 0 || /[^\s,:]/.test(rest) ? 'maybe' : all(truths);
}

function hasDate(range: string[], day: Date): boolean {
  const [, year, month, date, lastYear, lastMonth, lastDate, bareDate] = range;
  const rank = (name: string, number: number): number => 100 * MONTHS.indexOf(name) + number;
  const first = rank(month, Number(date ?? 1));
  const last = rank(lastMonth ?? month, Number((lastMonth ? lastDate : (bareDate ?? date)) ?? 31));
  const today = 100 * day.getUTCMonth() + day.getUTCDate();
  if (!year) return isWithin(today, first, last);
  const inYear = (number: number, within: number): number => 10_000 * number + within;
  const now = inYear(day.getUTCFullYear(), today);
  const endYear = lastYear ? Number(lastYear) : Number(year) + (last < first ? 1 : 0);
  return now >= inYear(Number(year), first) && now <= inYear(endYear, last);
}

function hasYear([, first, last = first]: string[], day: Date): boolean {
  return day.getUTCFullYear() >= Number(first) && day.getUTCFullYear() <= Number(last);
}

/** By ISO 8601, a week belongs to the year of its Thursday. */
function hasWeek([, first, last = first]: string[], day: Date): boolean {
  const thursday = new Date(day);
  thursday.setUTCDate(day.getUTCDate() + 3 - ((day.getUTCDay() + 6) % 7));
  const week = 1 + Math.floor((+thursday - Date.UTC(thursday.getUTCFullYear())) / MS_PER_WEEK);
  return isWithin(week, Number(first), Number(last));
}

/** A range whose end comes first runs over the new year. */
function isWithin(value: number, first: number, last: number): boolean {
  return first <= last ? value >= first && value <= last : value >= first || value <= last;
}

function hasWeekday([, first, last = first]: string[], day: Date | null): Truth {
  // Nothing here knows a country's public holidays.
  if (first === 'ph') return 'maybe';
  const after = (weekday: number): number => (weekday - WEEKDAYS.indexOf(first) + 7) % 7;
  const span = after(WEEKDAYS.indexOf(last));
  if (span === 6) return 'yes';
  return day ? truthOf(after(day.getUTCDay()) <= span) : 'maybe';
}

function coversWorkingDay(ranges: string[][]): boolean {
  const overlap = (from: number, to: number): number =>
    Math.max(0, Math.min(to, WORKING_DAY.to) - Math.max(from, WORKING_DAY.from));
  let minutes = 0;
  for (const [, hour, minute, lastHour, lastMinute] of ranges) {
    const [from, to] = [60 * +hour + +minute, 60 * +lastHour + +lastMinute];
    minutes += from < to ? overlap(from, to) : overlap(from, Infinity) + overlap(0, to);
  }
  return minutes > (WORKING_DAY.to - WORKING_DAY.from) / 2;
}
