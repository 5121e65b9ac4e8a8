import { hasValue, textOf, type Cell } from '../sheet';
import { parseMoment } from '../values/date';
import { parseNumber } from '../values/number';
import { parseAngle, parsePair } from '../values/position';
import { parseDuration } from '../values/time';
import {
  parseHour,
  parseOpeningHours,
  splitRange,
  withoutPreposition,
} from '../values/opening-hours';
import {
  isEquipment,
  parseAccess,
  parseRank,
  severityOf,
  splitList,
  temperatureOf,
} from '../values/terms';
import { splitUnit } from '../stops/numbers';
import type { Field } from './fields';
import { foldWords, Phrases } from './phrases';
import type { Column, Table } from './table';
import { DEPOT_TYPES, DEPOT_WORDS, NO_WORDS, YES_WORDS } from './words';

const [YES, NO, DEPOT, DEPOT_TYPE] = [YES_WORDS, NO_WORDS, DEPOT_WORDS, DEPOT_TYPES].map(
  (list) => new Phrases(list),
);

export function parseYesNo(cell: Cell | undefined): boolean | null {
  const words = foldWords(textOf(cell));
  if (YES.is(words)) return true;
  return words === '' || NO.is(words) ? false : null;
}

export function isDepotName(text: string): boolean {
  return text.length < 25 && DEPOT.is(foldWords(text));
}

export function mentionsDepot(text: string): boolean {
  return DEPOT.isIn(foldWords(text));
}

/** In a column headed "depot", a yes marks one; in any other, a word for one. */
export function marksDepot({ header }: Column, cell: Cell | undefined): boolean {
  if (DEPOT.isIn(header.words)) return parseYesNo(cell) === true;
  const words = foldWords(textOf(cell));
  return DEPOT.isIn(words) || DEPOT_TYPE.is(words);
}

/** A mark that leaves no doubt, as "Main warehouse" does and "Warehouse club" and "Base" do not. */
export function surelyMarksDepot(column: Column, text: string): boolean {
  if (DEPOT.isIn(column.header.words)) return marksDepot(column, text);
  const words = foldWords(text);
  return DEPOT.is(words) || DEPOT.is(words.slice(words.lastIndexOf(' ') + 1));
}

export const isNumber = (text: string): boolean => parseNumber(splitUnit(text)[0]) !== null;
export const isAngle = (text: string): boolean => (parseAngle(text) ?? parseNumber(text)) !== null;
/** One number with a decimal comma would also pass for two. */
const isPair = (text: string): boolean => parsePair(text) !== null && parseNumber(text) === null;
/** Under no header to say so: `12, 14` may be anything. */
export const isPlainlyPosition = (text: string): boolean =>
  isPair(text) && (/[.°(+]|^\d+ ?[A-Z] ?[A-Z]{2}/.test(text) || namesZone(text));
export const namesZone = (text: string): boolean => parsePair(text)?.zone !== undefined;
const isDuration = (text: string): boolean => parseDuration(text) !== null;
export const isMoment = (text: string): boolean =>
  (parseMoment(text, 'dmy') ?? parseMoment(text, 'mdy')) !== null;
const isTime =
  (isDeadline: boolean) =>
  (cell: string): boolean => {
    const text = withoutPreposition(cell, isDeadline);
    // 24/7 would pass for a fraction.
    return (isDuration(text) && !text.includes('/')) || isMoment(text) || parseHour(text) !== null;
  };
const isWindow = (text: string): boolean =>
  parseOpeningHours(text) !== null || (splitRange(text)?.every(isMoment) ?? false);
const isYesNo = (text: string): boolean => parseYesNo(text) !== null;
const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

const TESTS: Partial<Record<Field, (text: string) => boolean>> = {
  name: (text) => hasLetters(text) && !isPlainlyPosition(text),
  lat: isAngle,
  lon: isAngle,
  x: isAngle,
  y: isAngle,
  position: isPair,
  crs: (text) => /^(epsg|utm|wgs)|^\d{4,6}$|^\d\d? ?[c-x]$/i.test(text),
  weight: isNumber,
  people: isNumber,
  priority: (text) =>
    isNumber(text) || (severityOf(text) ?? parseRank(text) ?? null) !== null || isYesNo(text),
  value: isNumber,
  spoilage: isNumber,
  demand: isNumber,
  pickup: isNumber,
  item: hasLetters,
  unit: (text) => /^\p{L}[\p{L}\d³. ]{0,15}$/u.test(text),
  temperature: (text) => temperatureOf(text) !== undefined,
  needs: (text) => splitList(text).every(isEquipment),
  access: (text) => parseAccess(text) !== null,
  splittable: isYesNo,
  overnight: isYesNo,
  skip: isYesNo,
  address: (text) => hasLetters(text) && !/@|:\/\//.test(text),
  contact: hasLetters,
  phone: (text) => /(\p{Nd}[^\p{L}\p{Nd}]{0,3}){5}/u.test(text),
  orderWeight: isNumber,
  pinPosition: isNumber,
  // In India a PIN is a postal code.
  pin: (text) => !/^\d{4,}$/.test(text),
  serviceMinutes: isDuration,
  halfLifeMinutes: isDuration,
  opensAt: isTime(false),
  dueBy: isTime(true),
  window: isWindow,
  minutes: isDuration,
  km: isNumber,
  oneWay: isYesNo,
};

/** The share of a column's sample that passes a test; 0 for an empty column. */
export function shareOf({ sample }: Column, test: (text: string) => boolean): number {
  return sample.filter((cell) => test(String(cell))).length / (sample.length || 1);
}

/** The share of a column's values that the field could hold. */
export function valuesFit(column: Column, field: Field, { rows }: Table): number {
  if (field === 'temperature' && temperatureOf(column.header.core)) return shareOf(column, isYesNo);
  if (field !== 'type') return shareOf(column, TESTS[field] ?? (() => true));
  const kinds = new Set(rows.map(({ cells }) => cells[column.index]));
  return Number([...kinds].some((cell) => marksDepot(column, cell)) || kinds.has('stop'));
}

/** Distinct values for each row: 1 for a column that tells every row from every other. */
export function distinctness({ index }: Column, { rows }: Table): number {
  return new Set(rows.map(({ cells }) => cells[index]).filter(hasValue)).size / (rows.length || 1);
}
