import { t } from '../../messages';
import { rankGuesses } from '../columns/guess';
import { CERTAIN, headerScore, WEAK } from '../columns/header';
import { parseLoadHeader } from '../columns/load-header';
import { fieldsByColumn, type Mapping } from '../columns/mapping';
import { Phrases } from '../columns/phrases';
import type { Column, Table } from '../columns/table';
import { isTotalLabel } from '../columns/totals';
import { isNumber, shareOf } from '../columns/values-fit';
import { PART_WORDS } from '../columns/words';
import type { Findings } from '../findings';
import { parseNumber } from '../values/number';
import { listed, quoted } from '../wording';
import { LONGEST_SCALE } from './priorities';

const PART = new Phrases(PART_WORDS);
const URGENCY_FIELDS = ['weight', 'people', 'priority'] as const;

/**
 * Settles what a stop's urgency comes from: a column of its own, people and a priority, or the value
 * that spoils. Columns that lose are freed, and the planner is asked wherever there was a choice.
 */
export function mapUrgency(
  table: Table,
  mapping: Mapping,
  numeric: Column[],
  findings: Findings,
): void {
  const { columns: chosen = {} } = findings.choices;
  const taken = fieldsByColumn(mapping);
  const isFree = (column: Column): boolean =>
    !taken.has(column) || URGENCY_FIELDS.some((field) => mapping[field] === column);
  const guesses = rankGuesses(table, [...URGENCY_FIELDS]).filter(({ column }) => isFree(column));
  const guessed = (wanted: string): Column[] =>
    guesses.filter(({ field }) => field === wanted).map(({ column }) => column);
  const counts = guessed('people').filter(({ header }) => headerScore(header, 'weight') === 0);

  if (chosen.people === undefined) mapping.people = wholeOf(counts) ?? sumOfParts(numeric);
  if (chosen.weight === undefined) {
    const weights = guesses.filter(
      ({ field, column }) =>
        field === 'weight' && column !== mapping.people && column !== mapping.priority,
    );
    mapping.weight ??= weights[0]?.column;
    // Households and injured are as likely as each other, and their order in the file must not decide.
    const equals = weights
      .filter(({ score }) => score === weights[0].score)
      .map(({ column }) => column);
    if (equals.includes(mapping.weight) && headerScore(mapping.weight.header, 'weight') < CERTAIN)
      mapping.weight = wholeOf(equals);
    dropLosers(mapping, (field) => Boolean(chosen[field]));
  } else takeChosenWeight(mapping, findings);
  if (URGENCY_FIELDS.some((field) => mapping[field]?.sample.length)) {
    if (!mapping.item) delete mapping.value;
    delete mapping.spoilage;
  } else if (!mapping.value) delete mapping.spoilage;

  const used = mapping.weight ?? mapping.people ?? mapping.priority;
  const rivals = [...new Set(guesses.map(({ column }) => column))].filter(
    (column) => column === used || (column !== mapping.priority && column.sample.length > 0),
  );
  const ask = (text: string, columns: Column[]): void =>
    findings.askColumn(
      'weight',
      text,
      columns.map(({ name }) => name),
      used?.name ?? null,
    );
  const isSettled = Boolean(chosen.people ?? chosen.priority) && chosen.weight === undefined;
  if (isSettled) return;
  if (rivals.length > 1) {
    const names = listed(rivals.map(({ name }) => quoted(name)));
    const outcome = used
      ? t('{column} is used.', { column: quoted(used.name) })
      : t('None is used.');
    ask(
      `${t('Several columns could say how urgent a stop is: {names}.', { names })} ${outcome}`,
      rivals,
    );
  } else if (used && (table.headerRow === 0 || isDoubtful(used, mapping))) {
    ask(t('{column} is taken to say how urgent a stop is.', { column: quoted(used.name) }), [used]);
  } else if (!used && !mapping.value && !findings.target.orders && numeric.length > 0) {
    ask(t('No column says how urgent a stop is, so all count the same.'), numeric);
  }
}

/** A column that the planner gives as the urgency may still count people, or hold priorities. */
function takeChosenWeight(mapping: Mapping, { choices: { columns: chosen = {} } }: Findings): void {
  const { weight } = mapping;
  if (!chosen.people) delete mapping.people;
  const countsPeople =
    weight &&
    headerScore(weight.header, 'people') > 0 &&
    headerScore(weight.header, 'weight') === 0;
  if (countsPeople && chosen.people === undefined) {
    mapping.people = weight;
    delete mapping.weight;
    if (!chosen.priority && mapping.priority && !isScale(mapping.priority)) delete mapping.priority;
    return;
  }
  if (!chosen.priority) delete mapping.priority;
  if (
    weight &&
    chosen.priority === undefined &&
    (headerScore(weight.header, 'priority') > 0 || isInWords(weight))
  ) {
    mapping.priority = weight;
    delete mapping.weight;
  }
}

function dropLosers(mapping: Mapping, isChosen: (field: 'people' | 'priority') => boolean): void {
  const { weight, people, priority } = mapping;
  if (weight && isInWords(weight) && !priority) {
    mapping.priority = weight;
    delete mapping.weight;
    return;
  }
  const isNamed = weight?.sample.length && headerScore(weight.header, 'weight') === CERTAIN;
  if (
    isNamed &&
    !(priority && isInWords(priority)) &&
    !isChosen('people') &&
    !isChosen('priority')
  ) {
    delete mapping.people;
    delete mapping.priority;
    return;
  }
  if (people?.sample.length || priority?.sample.length) delete mapping.weight;
  if (!people || !priority || isScale(priority) || isChosen('priority')) return;
  // A ranking, or a score in the thousands, is nothing to multiply people by.
  if (headerScore(priority.header, 'priority') === CERTAIN && !isChosen('people'))
    delete mapping.people;
  else delete mapping.priority;
}

function isInWords(column: Column): boolean {
  return column.sample.length > 0 && shareOf(column, isNumber) < 0.5;
}

/** A few steps of severity. */
function isScale(column: Column): boolean {
  const isStep = (text: string): boolean => (parseNumber(text) ?? 0) <= LONGEST_SCALE;
  return (
    headerScore(column.header, 'priority') !== WEAK &&
    column.sample.every((cell) => isStep(String(cell)))
  );
}

/** A part of the people, or a bare "Weight" beside pallets or a volume, which may be in kilograms. */
function isDoubtful(used: Column, { people, demand = [] }: Mapping): boolean {
  if (used === people) return isPart(used);
  const isMeasured = ({ header }: Column): boolean => {
    const { good, unit } = parseLoadHeader(header.text);
    return header.core === 'volume' || (good === '' && unit !== undefined && unit.measure !== 'kg');
  };
  return /^(weight|poids|peso|gewicht)$/.test(used.header.words) && demand.some(isMeasured);
}

/** The "Total" that follows "Male" and "Female". */
function sumOfParts(columns: Column[]): Column | undefined {
  return columns.find(
    ({ header }, i) => isTotalLabel(header.core) && i >= 2 && columns.slice(i - 2, i).every(isPart),
  );
}

function isPart({ header }: Column): boolean {
  return PART.isIn(header.words) || header.text.includes('%');
}

/** Of several counts of people: no part of them, of the latest year, and then the largest. */
function wholeOf(counts: Column[]): Column | undefined {
  const merits = (column: Column): number[] => [
    Math.sign(column.sample.length),
    Number(!isPart(column)),
    Number(/\b(1[89]|20)\d\d\b/.exec(column.header.words)?.[0] ?? 0),
    column.sample.reduce<number>((sum, cell) => sum + (parseNumber(String(cell)) ?? 0), 0) /
      (column.sample.length || 1),
  ];
  const ranked = counts.map((column) => ({ column, merits: merits(column) }));
  ranked.sort((a, b) => b.merits.map((merit, i) => merit - a.merits[i]).find(Boolean) ?? 0);
  return ranked[0]?.column;
}
