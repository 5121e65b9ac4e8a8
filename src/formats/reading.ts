import type { Scenario } from '../model/scenario';
import type { Field } from './columns/fields';
import type { Question, RowProblem } from './findings';

/** How a table was understood, so that the planner can see it and change it. */
export interface TableLayout {
  sheets: string[];
  sheet: string;
  /** Every column, with what becomes of it. In a list of links, some have no field. */
  columns: { name: string; examples: string[]; field?: Field }[];
  /** The fields that this kind of table can have. */
  fields: Field[];
  /** The name of the column that holds each field, or of the first that does. */
  mapping: Partial<Record<Field, string>>;
  /** 0 when there is none, and null where the format names its fields. */
  headerRow: number | null;
  delimiter?: string;
}

export interface StopList {
  /** Has no places while a question keeps the rows from being read. */
  scenario: Scenario;
  /** Stops that weigh 1 only because the file gave them no weight. */
  unweighted: string[];
  /** Places of the scenario that have no position yet, where the target allows that. */
  unplaced?: { id: string; row: number }[];
  /** How many order lines were summed into the stops. */
  lines?: number;
}

/** All that came of reading a file with the choices made so far. */
export interface Reading extends StopList {
  format: string;
  /** A whole scenario, a list of stops, or a table of travel times. */
  kind: 'scenario' | 'stops' | 'travel';
  layout?: TableLayout;
  questions: Question[];
  problems: RowProblem[];
  notes: string[];
}

/** The questions that have no safe answer and none from the planner. */
export function blockingQuestions({ questions }: Reading): Question[] {
  return questions.filter(({ value }) => value === undefined);
}

/** Products by customer, or loads by customer with nothing to say where the customers are. */
export function looksLikeOrders({ layout }: Reading): boolean {
  const has = (...fields: Field[]): boolean => fields.some((field) => layout?.mapping[field]);
  return (
    has('id', 'name') &&
    (has('item') || (has('demand', 'value') && !has('lat', 'x', 'position', 'address')))
  );
}
