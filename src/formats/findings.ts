import type { Choices, Target } from './choices';
import type { Field } from './columns/fields';

export type Topic = Exclude<keyof Choices, 'depots' | 'costOnly' | 'rounding'>;
export type Answer = string | number | boolean | null;

/** Something that the file leaves open. */
export interface Question {
  /** The choice that settles it. For `columns`, `field` says which. */
  topic: Topic;
  field?: Field;
  text: string;
  options: { value: Answer; label: string }[];
  /** The answer in use. Absent when no reading is safe, and nothing can come in without one. */
  value?: Answer;
  /** The planner gave `value`; otherwise it is the safe reading. */
  answered: boolean;
}

export interface RowProblem {
  row: number;
  label: string;
  /** Continues "Row 3 (Ordino): ". */
  cause: string;
  /** The stop that the row became. Absent when the row was left out. */
  id?: string;
  /** The question that asks what to do about it. */
  topic?: Topic;
}

/** Collects all that the planner should hear about one file. */
export class Findings {
  readonly questions: Question[] = [];
  readonly notes = new Set<string>();
  readonly problems: RowProblem[] = [];

  constructor(
    readonly choices: Choices,
    readonly target: Target = {},
  ) {}

  /** Returns the planner's answer, or else `safe`. With neither, the import is blocked. */
  ask<Key extends Exclude<Topic, 'columns'>, Safe extends Choices[Key]>(
    topic: Key,
    text: string,
    options: [Choices[Key] & Answer, string][],
    safe: Safe,
  ): NonNullable<Choices[Key]> | Safe {
    const given = this.choices[topic];
    const value = given ?? safe;
    this.add({
      topic,
      text,
      options: options.map(([value, label]) => ({ value, label })),
      value: value as Answer | undefined,
      answered: given !== undefined,
    });
    return value;
  }

  /** Nothing can come in until the choice is changed. */
  block(topic: Topic, text: string): void {
    this.add({ topic, text, options: [], answered: false });
  }

  /** Asks which of `columns` holds a field, where `used` is the one now taken. */
  askColumn(field: Field, text: string, columns: string[], used?: string | null): void {
    const options: Question['options'] = columns.map((name) => ({ value: name, label: name }));
    if (options.length > 0) options.push({ value: null, label: 'None' });
    const answered = used !== undefined && this.choices.columns?.[field] !== undefined;
    this.add({ topic: 'columns', field, text, options, value: used, answered });
  }

  private add(question: Question): void {
    const isSame = ({ topic, field, text }: Question): boolean =>
      topic === question.topic && field === question.field && text === question.text;
    if (!this.questions.some(isSame)) this.questions.push(question);
  }
}
