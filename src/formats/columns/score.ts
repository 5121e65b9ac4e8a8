import { MAX_DAYS } from '../../model/limits';
import { MOST_LEVELS } from '../stops/levels';
import { splitUnit } from '../stops/numbers';
import { parseMoment, type Moment } from '../values/date';
import { loadUnitOf } from '../values/load-unit';
import { currencyIn } from '../values/money';
import { parseNumber } from '../values/number';
import { parseHour } from '../values/opening-hours';
import type { Field } from './fields';
import { CERTAIN, headerScore, isOwnName, LOOSE, WEAK } from './header';
import { deniesLoad, isKnownGood, parseLoadHeader } from './load-header';
import { Phrases } from './phrases';
import type { Column, Table } from './table';
import { distinctness, shareOf, valuesFit } from './values-fit';
import {
  NOT_A_COUNT,
  OF_GOODS,
  OTHER_CODES,
  POSTCODE_WORDS,
  RANK_WORDS,
  STEP_WORDS,
  SURVEY_WORDS,
} from './words';

// A column becomes a field only when its header and its values both say so.

/** The share of the values that must fit, under a header that leaves no doubt and under any other. */
const [FIT_IF_CERTAIN, FIT_OTHERWISE] = [0.3, 0.7];
/** Little else looks like a position. */
const FIT_OF_POSITIONS = 0.5;

const [NO_COUNT, GOODS, RANKED, NO_ID, SURVEY] = [
  NOT_A_COUNT,
  OF_GOODS,
  `${RANK_WORDS},${STEP_WORDS}`,
  `${POSTCODE_WORDS},${OTHER_CODES}`,
  SURVEY_WORDS,
].map((list) => new Phrases(list));

/** Fields whose own name is an everyday word, which may head anything. */
const EVERYDAY: Field[] = [
  'position',
  'pin',
  'type',
  'window',
  'crs',
  'value',
  'needs',
  'access',
  'temperature',
  'unit',
  'item',
  'phone',
  'contact',
  'skip',
  'overnight',
  'pickup',
];

/** How well a column suits a field, from 0 for not at all. */
export function scoreOf(column: Column, field: Field, table: Table): number {
  const score = field === 'demand' ? loadScore(column, table) : headerScore(column.header, field);
  if (score === 0 || !isBorneOut(column, field, score, table)) return 0;
  return (REFINEMENTS[field] ?? unlessLoose)(score, column, table, field);
}

function isBorneOut(column: Column, field: Field, score: number, table: Table): boolean {
  // Under the field's own name, a value that does not fit is an error to report and no reason to doubt.
  if (isOwnName(column.header, field) && !EVERYDAY.includes(field)) return true;
  if (
    score === CERTAIN &&
    /^(latitude|longitude)$/.test(column.header.words) &&
    field !== 'position'
  )
    return true;
  // Priorities in words that nobody here knows get their numbers from the planner.
  if (field === 'priority' && score === CERTAIN && isFewWords(column)) return true;
  if (score < CERTAIN)
    return (
      valuesFit(column, field, table) >= (field === 'position' ? FIT_OF_POSITIONS : FIT_OTHERWISE)
    );
  const isBlank = column.sample.length === 0 && field !== 'type';
  return isBlank || valuesFit(column, field, table) >= FIT_IF_CERTAIN;
}

function isFewWords({ sample }: Column): boolean {
  return new Set(sample).size <= MOST_LEVELS && sample.every((cell) => String(cell).length < 30);
}

type Refinement = (score: number, column: Column, table: Table, field: Field) => number;

const unlessLoose: Refinement = (score) => (score === LOOSE ? 0 : score);

function isMoney(column: Column): boolean {
  return (
    currencyIn(column.header.text) !== undefined ||
    shareOf(column, (text) => currencyIn(text) !== undefined) > 0.5
  );
}

/** Sums of money are written with two decimals even where these are 0. */
function looksLikePrices(column: Column): boolean {
  const isPrice = (text: string): boolean => /\d[.,]\d\d$/.test(text) && parseNumber(text) !== null;
  return shareOf(column, isPrice) === 1 && shareOf(column, (text) => parseNumber(text)! > 24) > 0;
}

/** A "weight" that is in kilograms or the like, without saying so. */
function isWeighed({ header }: Column, { holdsLines }: Table): boolean {
  const score = headerScore(header, 'weight');
  return score === CERTAIN ? Boolean(holdsLines) : score > WEAK && GOODS.isIn(header.core);
}

function isSurvey({ columns }: Table): boolean {
  return columns.some(({ header }) => SURVEY.isIn(header.words));
}

/** Its header or its cells have a unit such as kg or crates. */
function hasLoadUnit(column: Column): boolean {
  return (
    parseLoadHeader(column.header.text).unit !== undefined ||
    shareOf(column, (text) => loadUnitOf(splitUnit(text)[1]) !== undefined) > 0.5
  );
}

const LOAD_BY_UNIT = 0.55;

function loadScore(column: Column, table: Table): number {
  const { header } = column;
  const { good, isExact } = parseLoadHeader(header.text);
  if (isExact) return header.text.startsWith('demand') ? CERTAIN : 0;
  const score = headerScore(header, 'demand');
  if (score < CERTAIN && (deniesLoad(header.words) || isMoney(column))) return 0;
  if (hasLoadUnit(column) || isKnownGood(good) || isWeighed(column, table))
    return Math.max(score, LOAD_BY_UNIT);
  if (header.core === 'amount' && looksLikePrices(column)) return 0;
  // "Amount of rain" and "Teachers needed" are no loads.
  return good === '' || score >= WEAK ? score : 0;
}

/** Words for the thing that a stop is, as opposed to the region that it lies in. */
const SUBJECT = /facilit|site|vil|store|shop|market|school|hosp|camp|shelter|customer|client|stop/;
const SURROUNDINGS =
  /\b(adm|admin|region|province|district|country|state|post|phone|contact|driver)/;
const OF_A_LINE =
  /\b(order|line|product|item|article|invoice|sku|commande|pedido|produit|producto)\b/;

const identity: Refinement = (score, column, table, field) => {
  const { header, sample } = column;
  if (NO_ID.isIn(header.words) || (table.holdsLines && OF_A_LINE.test(header.core))) return 0;
  const subject =
    (SUBJECT.test(header.core) ? 0.15 : 0) - (SURROUNDINGS.test(header.core) ? 0.3 : 0);
  // Among order lines, a bare "id" is likelier the line's than the customer's.
  if (table.holdsLines) return score + 3 * subject;
  if (isOwnName(header, field) && sample.length > 0) return 2;
  const distinct = distinctness(column, table);
  if (field === 'id' && distinct < 0.6 && !isOwnName(header, field)) return 0;
  return (score + subject) * (0.5 + distinct / 2);
};

const EMPTY_COLUMN = 0.35;

const urgency: Refinement = (score, column, table, field) => {
  const { header } = column;
  // "Urgency (1 = highest)" and "Urgency level" are priorities.
  const isRanked =
    (/\d/.test(header.words) || RANKED.isIn(header.words)) && headerScore(header, 'priority') > 0;
  if (field === 'weight' && (isRanked || isWeighed(column, table))) return 0;
  const isOtherFigure = field !== 'priority' && score < CERTAIN && NO_COUNT.isIn(header.core);
  const isUrgencyPerMinute = field === 'weight' && header.unit !== undefined;
  if (isMoney(column) || hasLoadUnit(column) || (isOtherFigure && !isUrgencyPerMinute)) return 0;
  return column.sample.length === 0 ? EMPTY_COLUMN : score;
};

/** A time that somebody has set, as opposed to one that a device has recorded. */
function isRound({ clock }: Moment): boolean {
  return clock !== undefined && (clock % 5 === 0 || Math.floor(clock) % 60 === 59);
}

/** `8` or `noon`, which are no moments by themselves. */
function isBareHour(text: string): boolean {
  return /\d/.test(text) ? (parseNumber(text) ?? Infinity) <= 24 : parseHour(text) !== null;
}

const windowEnd: Refinement = (score, column, table, field) => {
  const { header, sample } = column;
  if (header.text === field) return score;
  if (isMoney(column) || (!header.unit && looksLikePrices(column))) return 0;
  if (scoreOf(column, 'window', table) > 0 && sample.length > 0) return 0;
  const readings = (['dmy', 'mdy'] as const).map((order) =>
    sample.flatMap(
      (cell) => (parseNumber(String(cell)) === null && parseMoment(String(cell), order)) || [],
    ),
  );
  const moments = readings[0].length >= readings[1].length ? readings[0] : readings[1];
  const fitsOnePlan = readings.some((reading) => {
    const days = reading.flatMap(({ day }) => day ?? []);
    return reading.length === moments.length && Math.max(...days) - Math.min(...days) <= MAX_DAYS;
  });
  if (!fitsOnePlan && !isOwnName(header, field)) return 0;
  if (score > WEAK) return score;
  if (isSurvey(table)) return 0;
  const set = moments.filter(
    (moment) => isRound(moment) && (score > LOOSE || moment.day === undefined),
  );
  const hours = score > LOOSE ? shareOf(column, isBareHour) : 0;
  return set.length / sample.length + hours >= FIT_OTHERWISE ? score : 0;
};

const REFINEMENTS: Partial<Record<Field, Refinement>> = {
  id: identity,
  name: identity,
  weight: urgency,
  people: urgency,
  priority: urgency,
  opensAt: windowEnd,
  dueBy: windowEnd,
  // "Total" or "Amount" is the goods' value only if it is in money, and "Amount due" never is.
  value: (score, column, { holdsLines }) => {
    if (/dû/i.test(column.header.text)) return 0;
    return score > WEAK ||
      (score === WEAK && (isMoney(column) || (holdsLines && looksLikePrices(column))))
      ? score
      : 0;
  },
  serviceMinutes: (score, { header }, table) => {
    const isLonger = /\b(date|days?|weeks?|months?|years?|jours?|mois|dias?|meses)\b/.test(
      header.words,
    );
    return score === LOOSE || (score <= WEAK && (isLonger || isSurvey(table))) ? 0 : score;
  },
  demand: (score) => score,
  pickup: (score, column) => {
    if (column.header.text.startsWith('pickup: ')) return CERTAIN;
    return score === LOOSE || isMoney(column) || column.header.text.includes('%') ? 0 : score + 0.1;
  },
  // A column that merely numbers the rows groups nothing, and one order's lines are one customer's.
  order: (score, { sample }, { columns, holdsLines }) => {
    const groups =
      new Set(sample).size < sample.length ||
      columns.some(({ header }) => headerScore(header, 'orderWeight'));
    return groups && score > LOOSE && !holdsLines ? score : 0;
  },
};
