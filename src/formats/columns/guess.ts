import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import { quoted } from '../wording';
import { POSITION_FORMS, type Field } from './fields';
import { CERTAIN, headerScore } from './header';
import { foldWords } from './phrases';
import type { Column, Table } from './table';
import { distinctness, valuesFit } from './values-fit';

/** The column that holds each field. */
export type Mapping = Partial<Record<Field, Column>>;

export interface Guess {
  field: Field;
  column: Column;
  score: number;
}

/** Words for the thing that a stop is, as opposed to the region that it lies in. */
const SUBJECT = /facilit|site|vil|store|shop|market|school|hosp|camp|shelter|customer|stop/;
const SURROUNDINGS =
  /\b(adm|admin|region|province|district|country|state|post|postal|zip|phone|contact|driver)/;

/** The planner's columns, and then the best guesses for the other fields. */
export function mapColumns(table: Table, fields: Field[], { columns = {} }: Choices): Mapping {
  const mapping: Mapping = {};
  for (const field of fields) {
    const name = columns[field];
    if (typeof name === 'string') mapping[field] = findColumn(table, name);
  }
  for (const { field, column } of rankGuesses(table, fields)) {
    const isTaken = Object.values(mapping).includes(column);
    if (!isTaken && !mapping[field] && columns[field] !== null) mapping[field] = column;
  }
  // Of several ways to give a position, keep the planner's, or else the first that is complete.
  const isChosen = (form: Field[]): boolean => form.some((field) => columns[field]);
  const isComplete = (form: Field[]): boolean =>
    form.every((field) => mapping[field]?.sample.length);
  const isBegun = (form: Field[]): boolean => form.some((field) => mapping[field]);
  const kept =
    POSITION_FORMS.find(isChosen) ??
    POSITION_FORMS.find(isComplete) ??
    POSITION_FORMS.find(isBegun);
  for (const field of POSITION_FORMS.filter((form) => form !== kept).flat()) delete mapping[field];
  return mapping;
}

function findColumn({ columns }: Table, name: string): Column {
  const column =
    columns.find((each) => each.name === name) ??
    columns.find(({ header }) => header.words !== '' && header.words === foldWords(name)) ??
    columns.find(
      ({ header, index }) => header.tag === name.toLowerCase() || String(index + 1) === name,
    );
  if (column) return column;
  const names = columns.slice(0, 60).map((each) => quoted(each.name));
  throw new InputError(`There is no column ${quoted(name)}. The columns are ${names.join(', ')}.`);
}

/** Every pairing of a field with a column that its header and its values both allow, best first. */
export function rankGuesses(table: Table, fields: Field[]): Guess[] {
  return table.columns
    .slice(table.hasGeometry ? 2 : 0)
    .flatMap((column) =>
      fields.map((field) => ({ field, column, score: scoreOf(column, field, table) })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}

function scoreOf(column: Column, field: Field, table: Table): number {
  const { header, sample } = column;
  // "Weight (kg)" is a load, unless nothing else can be the weight.
  const isMass = header.unit === 'mass' && headerScore(header, 'weight') > 0;
  const score = isMass && field === 'demand' ? 0.3 : headerScore(header, field);
  if (score === 0) return 0;

  // Under the field's own name, a value that does not fit is an error to report and no reason to doubt.
  const isOwnName = header.core.replaceAll(' ', '') === field.toLowerCase();
  const fit = valuesFit(column, field, table);
  const isTrusted = isOwnName && !['position', 'pin', 'type', 'window', 'crs'].includes(field);
  if (
    !isTrusted &&
    fit < (score === CERTAIN ? 0.3 : 0.7) &&
    !(score === CERTAIN && sample.length === 0 && field !== 'type')
  )
    return 0;

  switch (field) {
    case 'id':
    case 'name': {
      const distinct = distinctness(column, table);
      if (field === 'id' && distinct < 0.6 && !isOwnName) return 0;
      const subject =
        (SUBJECT.test(header.core) ? 0.15 : 0) - (SURROUNDINGS.test(header.core) ? 0.3 : 0);
      return isOwnName && sample.length > 0 ? 2 : (score + subject) * (0.5 + distinct / 2);
    }
    case 'weight': {
      // Of several censuses, the latest.
      const year = Number(/\b(1[89]|20)\d\d\b/.exec(header.words)?.[0] ?? 0);
      return isMass || sample.length === 0 ? 0.35 : score + year / 1e6;
    }
    case 'order':
      // A column that merely numbers the rows groups nothing.
      return new Set(sample).size < sample.length ||
        table.columns.some((other) => headerScore(other.header, 'orderWeight'))
        ? score
        : 0;
    default:
      return score;
  }
}
