import { MINUTES_PER_DAY } from '../../model/clock';
import { plainValue } from './plain';
import { parseClock } from './time';

/** Minutes after midnight. `before 10:00` has no first end, and `24/7` has neither. */
export type ClockPeriod = [from: number | undefined, to: number | undefined];

export interface OpeningHours {
  /** From Monday to Sunday. A day without a period is closed. */
  week: ClockPeriod[][];
  /** The days are not all alike. */
  isWeekly: boolean;
  /** Some time without am or pm was taken to be in the afternoon. */
  guessesAfternoon: boolean;
}

const NOON = MINUTES_PER_DAY / 2;
/** A round may end at 02:00, but a shop that opens in the morning does not close at 05:00. */
const LATEST_NIGHT = 4 * 60;

const ALWAYS =
  /^(24 ?\/ ?7|24 ?(h|hrs?|hours)( ?\/ ?24)?|open 24 hours|always( open)?|any ?(time)?|all day|круглосуточно)$/;
const CLOSED = /^(off|closed|fermé|cerrado|fechado|geschlossen|gesloten|chiuso)$/;
const BEFORE =
  /^(?:before|by|until|till|up to|avant|jusqu'à|antes de(?: las?)?|hasta(?: las?)?|até|bis|<=?) ?/;
const AFTER =
  /^(?:after|from|après|dès|à partir de|de|después de(?: las?)?|desde(?: las?)?|das|dalle|ab|von|vanaf|van|с|>=?) ?/;
const NAMED_TIMES: [RegExp, number][] = [
  [/^(12 ?)?(noon|midday|midi|mediodía|meio-dia|mittag)$/, NOON],
  [/^(midnight|minuit|medianoche|meia-noite|mitternacht)$/, MINUTES_PER_DAY],
];

const HALF_DAYS: [RegExp, ClockPeriod][] = [
  [/^(am|mornings?|matin|mañanas?|manhã|vormittags?|ochtend|mattina)$/, [undefined, NOON]],
  [/^(pm|afternoons?|après-midi|tardes?|nachmittags?|middag|pomeriggio)$/, [NOON, undefined]],
];

const DAYS = [
  'mo|mon|monday|lun|lundi|lunes|seg|montag',
  'tu|tue|tues|tuesday|mar|mardi|martes|ter|di|dienstag',
  'we|wed|wednesday|mer|mercredi|mié|miércoles|qua|mi|mittwoch|wo',
  'th|thu|thur|thurs|thursday|jeu|jeudi|jue|jueves|qui|gio|do|donnerstag',
  'fr|fri|friday|ven|vendredi|vie|viernes|sex|freitag|vr',
  'sa|sat|saturday|sam|samedi|sáb|sábado|sab|samstag|za',
  'su|sun|sunday|dim|dimanche|dom|domingo|so|sonntag|zo',
];
/** Public and school holidays stand among the days, and no date here is known to be one. */
const DAY = `(?:${DAYS.join('|')}|ph|sh)(?!\\p{L})\\.?`;
const DAY_LIST = new RegExp(`^(?:daily|${DAY}(?: ?[-,] ?${DAY})*):? ?`, 'u');
/** Rules end at a semicolon, or where a day follows a time. */
const NEXT_RULE = new RegExp(`; ?|(?<=\\d|[ap]m|h|off|closed)(?<!ph|sh|th),? (?=${DAY})`, 'u');

/** Other ways to write a rule, and the usual one. */
const SPELLINGS: [RegExp, string][] = [
  [/ ?"[^"]*"| ?(uhr|uur)\b/g, ''],
  [/\b(weekdays|l ?- ?v)\b/g, 'mo-fr'],
  [/\bl ?- ?s\b/g, 'mo-sa'],
  [/\bweekends?\b/g, 'sa-su'],
  // Dutch for Monday, and by itself Spanish for Tuesday.
  [/\bma(?= ?(-|t\/m) ?(vr|za|zo))/g, 'mo'],
  [
    new RegExp(`(?:\\b(?:from|du|de) )?\\b(${DAY}) (?:to|through|au|a|bis|t/m) (?=${DAY})`, 'gu'),
    '$1-',
  ],
  [/\b(?:between|entre|zwischen) (\S+) (?:and|et|y|e|und) /g, '$1-'],
  [/\b(\d\d:\d\d)\+/g, 'from $1'],
];

function inUsualSpelling(rule: string): string {
  return SPELLINGS.reduce(
    (text, [other, usual]) => text.replace(other, usual),
    plainValue(rule).toLowerCase(),
  );
}

/** Reads `8-12`, `9:00-5:00`, `8-12, 14-18`, `before noon` and OpenStreetMap's `Mo-Fr 09:00-18:00; Su off`. */
export function parseOpeningHours(text: string): OpeningHours | null {
  const hours: OpeningHours = {
    week: DAYS.map(() => []),
    isWeekly: false,
    guessesAfternoon: false,
  };
  // A week of hours is longer than any other value, so each rule is made plain by itself.
  const plain = text.slice(0, 1000).split(/[;\n]/).map(inUsualSpelling).join(';');
  const rules = plain.split(NEXT_RULE).filter(Boolean);
  let days = [0, 1, 2, 3, 4, 5, 6];
  for (const rule of rules) {
    const named = DAY_LIST.exec(rule)?.[0];
    if (named) days = daysIn(named);
    const periods = periodsIn(
      rule.slice(named?.length),
      named ? undefined : hours.week[days[0]]?.at(-1),
      hours,
    );
    if (!periods) return null;
    // A rule that names days replaces what was said of them, and any other adds to the last.
    for (const day of days) hours.week[day] = named ? periods : [...hours.week[day], ...periods];
  }
  hours.isWeekly = new Set(hours.week.map((periods) => JSON.stringify(periods))).size > 1;
  return rules.length > 0 ? hours : null;
}

function daysIn(list: string): number[] {
  if (list.startsWith('daily')) return DAYS.map((_, day) => day);
  const numberOf = (name: string): number =>
    DAYS.findIndex((names) => names.split('|').includes(name.replace(/[.: ]/g, '')));
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(numberOf);
    if (first < 0 || last < 0) return [];
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => (first + i) % 7);
  });
}

function periodsIn(
  text: string,
  earlier: ClockPeriod | undefined,
  hours: OpeningHours,
): ClockPeriod[] | null {
  if (CLOSED.test(text)) return [];
  if (ALWAYS.test(text)) return [[undefined, undefined]];
  const periods: ClockPeriod[] = [];
  for (const part of text.split(/ ?[,&/] ?| (?:and|et|y|e|und) |(?<=-[\d:h]{1,5}) (?=\d)/)) {
    const period = periodIn(part, (periods.at(-1) ?? earlier)?.[1], hours);
    if (!period) return null;
    periods.push(period);
  }
  return periods;
}

function periodIn(
  text: string,
  lastClosing: number | undefined,
  hours: OpeningHours,
): ClockPeriod | null {
  const half = HALF_DAYS.find(([pattern]) => pattern.test(text))?.[1];
  if (half) return half;
  const ends = splitRange(text.replace(AFTER, ''));
  if (!ends) {
    const [from, to] = [AFTER, BEFORE].map((word) =>
      word.test(text) ? (parseHour(text.replace(word, '')) ?? undefined) : undefined,
    );
    return (from ?? to) === undefined ? null : [from, to];
  }
  const [from, to] = ends.map(parseHour);
  if (from === null || to === null) return null;
  const period = withAfternoon([from, to], ends, lastClosing);
  hours.guessesAfternoon ||= (period[0] !== from || period[1] !== to) && !ends.some(namesHalf);
  if (period[0] === 0 && period[1] >= MINUTES_PER_DAY - 1) return [undefined, undefined];
  return period[1] < period[0] ? [period[0], period[1] + MINUTES_PER_DAY] : period;
}

/** The two ends of `08:00-12:00`. */
export function splitRange(text: string): string[] | null {
  const ends = [/ (?:[-–—~]|to|till|until|à|a|às|alle|bis|tot|до) /, /[-–—~〜]/]
    .map((dash) => text.split(dash))
    .find(({ length }) => length === 2);
  return ends?.map((end) => end.trim()) ?? null;
}

/** Minutes after midnight, where a bare `8` is known to be an hour. */
export function parseHour(text: string): number | null {
  const plain = plainValue(text).toLowerCase();
  const named = NAMED_TIMES.find(([pattern]) => pattern.test(plain))?.[1];
  if (named !== undefined) return named;
  if (/^\d{3,4}$/.test(plain)) return parseClock(`${plain.slice(0, -2)}:${plain.slice(-2)}`);
  const hour = /^\d\d?(\.(\d|25|75))?$/.test(plain) ? Number(plain) : NaN;
  return hour <= 24 ? hour * 60 : parseClock(plain);
}

/** `before 10:00` as a deadline, or `from 9` as an opening, without its preposition. */
export function withoutPreposition(text: string, isDeadline: boolean): string {
  const length = (isDeadline ? BEFORE : AFTER).exec(text.toLowerCase())?.[0].length;
  return text.slice(length);
}

function namesHalf(text: string): boolean {
  return /[ap]\.? ?m?\.?$|^\D+$/i.test(text);
}

/** People leave out the pm in `9:00-5:00`, `1-5pm` and the second half of `8-12, 2-6`. */
export function withAfternoon(
  [from, to]: [number, number],
  [fromText, toText]: string[],
  lastClosing = -Infinity,
): [number, number] {
  const isOpenToDoubt = (text: string, clock: number): boolean =>
    !namesHalf(text) && clock > 0 && clock < NOON;
  const followsMorning =
    from < lastClosing && from + NOON >= lastClosing && !fromText.startsWith('0');
  const sharesPm = /p\.? ?m?\.?$/i.test(toText) && from + NOON < to;
  const opens = isOpenToDoubt(fromText, from) && (followsMorning || sharesPm) ? from + NOON : from;
  const isNight = toText.startsWith('0') && to < LATEST_NIGHT;
  const isOnShortClock = from < NOON + 60 || namesHalf(fromText);
  const isLater =
    isOpenToDoubt(toText, to) && to <= opens && to + NOON > opens && isOnShortClock && !isNight;
  return [opens, isLater ? to + NOON : to];
}
