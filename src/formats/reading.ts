import type { Scenario } from '../model/scenario';
import type { Field } from './columns/fields';
import type { Question, RowProblem } from './findings';

/** How a table was understood, so that the planner can see it and change it. */
export interface Layout {
  sheets: string[];
  sheet: string;
  columns: { name: string; examples: string[] }[];
  /** The fields that this kind of table can have. */
  fields: Field[];
  /** The name of the column that holds each field. */
  mapping: Partial<Record<Field, string>>;
  /** 0 when there is none, and null where the format names its fields. */
  headerRow: number | null;
  delimiter?: string;
}

/** All that came of reading a file with the choices made so far. */
export interface Reading {
  format: string;
  /** A whole scenario, a list of stops, or a table of travel times. */
  kind: 'scenario' | 'stops' | 'travel';
  /** Has no places while a question keeps the rows from being read. */
  scenario: Scenario;
  /** Stops that weigh 1 only because the file gave them no weight. */
  unweighted: string[];
  layout?: Layout;
  questions: Question[];
  problems: RowProblem[];
  notes: string[];
}

/** The questions that have no safe answer and none from the planner. */
export function blockingQuestions({ questions }: Reading): Question[] {
  return questions.filter(({ value }) => value === undefined);
}
