import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import { columnsText, quoted } from '../wording';
import { isListField, POSITION_FORMS, type Field, type SingleField } from './fields';
import { fieldsByColumn, type Mapping } from './mapping';
import { foldWords } from './phrases';
import { scoreOf } from './score';
import type { Column, Table } from './table';

export interface Guess {
  field: Field;
  column: Column;
  score: number;
}

/** The planner's columns and `settled`, and then the best guesses for the other fields. */
export function mapColumns(
  table: Table,
  fields: Field[],
  choices: Choices,
  settled: Mapping = {},
): Mapping {
  const { columns = {} } = choices;
  const mapping = { ...settled, ...chosenColumns(table, fields, choices) };
  const taken = new Set(fieldsByColumn(mapping).keys());
  const open = fields.filter((field) => columns[field] === undefined && !mapping[field]);
  for (const { field, column } of rankGuesses(table, open)) {
    if (taken.has(column)) continue;
    if (isListField(field)) (mapping[field] ??= []).push(column);
    else if (mapping[field]) continue;
    else mapping[field] = column;
    taken.add(column);
  }
  // Of several ways to give a position, keep the planner's, or else the first that is complete.
  const isChosen = (form: SingleField[]): boolean => form.some((field) => columns[field]);
  const isComplete = (form: SingleField[]): boolean =>
    form.every((field) => mapping[field]?.sample.length);
  const isBegun = (form: SingleField[]): boolean => form.some((field) => mapping[field]);
  const kept =
    POSITION_FORMS.find(isChosen) ??
    POSITION_FORMS.find(isComplete) ??
    POSITION_FORMS.find(isBegun);
  for (const field of POSITION_FORMS.filter((form) => form !== kept).flat()) delete mapping[field];
  return mapping;
}

export function chosenColumns(table: Table, fields: Field[], { columns = {} }: Choices): Mapping {
  const mapping: Mapping = {};
  for (const field of fields) {
    const chosen = [columns[field] ?? []].flat().map((name) => findColumn(table, name));
    if (chosen.length === 0) continue;
    if (isListField(field)) mapping[field] = chosen;
    else mapping[field] = chosen[0];
  }
  return mapping;
}

function findColumn(table: Table, name: string): Column {
  const { columns } = table;
  const column =
    columns.find((each) => each.name === name) ??
    columns.find(({ header }) => header.words !== '' && header.words === foldWords(name)) ??
    columns.find(
      ({ header, index }) => header.tag === name.toLowerCase() || String(index + 1) === name,
    );
  if (column) return column;
  throw new InputError(
    `${t('There is no column {name}.', { name: quoted(name) })} ${columnsText(columns)}`,
  );
}

/** All but those that stand for a feature's geometry. */
export function ownColumns({ columns, hasGeometry }: Table): Column[] {
  return columns.slice(hasGeometry ? 2 : 0);
}

/** Every pairing of a field with a column that its header and its values both allow, best first. */
export function rankGuesses(table: Table, fields: Field[]): Guess[] {
  return ownColumns(table)
    .flatMap((column) =>
      fields.map((field) => ({ field, column, score: scoreOf(column, field, table) })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}
