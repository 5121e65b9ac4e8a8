import { t } from '../messages';
import type { Choices, Target } from './choices';
import type { Field } from './columns/fields';
import { foldWords } from './columns/phrases';

type ChoiceTopic = Exclude<keyof Choices, 'depots' | 'costOnly' | 'rounding'>;
/** `orders` is settled by no choice, but by where the file goes. */
export type Topic = ChoiceTopic | 'orders';
export type ChoiceValue = string | number | boolean | null;

/** Topics whose answer is a small table of numbers. */
export type LevelTopic = 'priorities' | 'spoilage';

/** The one level of a file that does not tell kinds of goods apart. */
export const ALL_GOODS = 'all';

/** A word that stands in a column, and the number that it is read as. */
export interface Level {
  name: string;
  rows: number;
  value?: number;
}

/** Something that the file leaves open. */
export interface Question {
  /** The choice that settles it. For `columns`, `field` says which. */
  topic: Topic;
  field?: Field;
  text: string;
  options: { value: ChoiceValue; label: string }[];
  levels?: Level[];
  /** The answer in use. Absent when no reading is safe, and nothing can come in without one. */
  value?: ChoiceValue;
  /** The planner gave `value`; otherwise it is the safe reading. */
  answered: boolean;
}

export interface RowProblem {
  row: number;
  label: string;
  /** In whole sentences. */
  cause: string;
  /** The stop that the row became. Absent when the row was left out. */
  id?: string;
  /** The question that asks what to do about it. */
  topic?: Topic | 'address';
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
  ask<Key extends Exclude<ChoiceTopic, 'columns' | LevelTopic>, Safe extends Choices[Key]>(
    topic: Key,
    text: string,
    options: [Choices[Key] & ChoiceValue, string][],
    safe: Safe,
  ): NonNullable<Choices[Key]> | Safe {
    const given = this.choices[topic];
    const value = given ?? safe;
    this.add({
      topic,
      text,
      options: options.map(([value, label]) => ({ value, label })),
      value: value as ChoiceValue | undefined,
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
    if (options.length > 0) options.push({ value: null, label: t('None') });
    const answered = used !== undefined && this.choices.columns?.[field] !== undefined;
    this.add({ topic: 'columns', field, text, options, value: used, answered });
  }

  /** Shows the number taken for each word, and returns those in use by the words as given. */
  askLevels(topic: LevelTopic, text: string, usual: Level[]): Map<string, number | undefined> {
    const keyOf = (name: string): string => foldWords(name.toLowerCase()) || name;
    const given = new Map(
      Object.entries(this.choices[topic] ?? {}).map(([name, value]) => [keyOf(name), value]),
    );
    const levels = usual.map((level) => ({
      ...level,
      value: given.get(keyOf(level.name)) ?? level.value,
    }));
    const answered = levels.every(({ name }) => given.has(keyOf(name)));
    this.add({ topic, text, options: [], levels, value: true, answered });
    return new Map(levels.map(({ name, value }) => [name, value]));
  }

  private add(question: Question): void {
    const isSame = ({ topic, field, text }: Question): boolean =>
      topic === question.topic && field === question.field && text === question.text;
    if (!this.questions.some(isSame)) this.questions.push(question);
  }
}
