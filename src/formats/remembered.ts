import * as z from 'zod';
import { choicesSchema, type Choices } from './choices';
import { foldWords } from './columns/phrases';
import type { LevelTopic } from './findings';
import type { Reading } from './reading';

/** How files of one layout were last imported, so that tomorrow's needs no answers. */
export const memorySchema = z.object({
  choices: choicesSchema,
  mode: z.enum(['new', 'add', 'update', 'replace', 'orders']),
  /** The scenario that it went into. */
  scenarioId: z.string().nullable(),
});

export type LayoutMemory = z.infer<typeof memorySchema>;

/** Choices about one day's rows, and not about the layout. */
const PASSING = { depots: true, dropStrays: true, start: true, weekday: true } as const;

/** The same for every export of one system. Null where there are no headers to go by. */
export function layoutKey({ layout }: Reading): string | null {
  if (!layout || layout.headerRow === 0 || layout.columns.length === 0) return null;
  return JSON.stringify(layout.columns.map(({ name }) => foldWords(name) || name));
}

/** The planner's choices and the safe readings that they let stand. */
export function lastingChoices({ questions }: Reading, given: Choices): Choices {
  const all: Record<string, unknown> = {};
  const columns: Choices['columns'] = {};
  for (const { topic, field, value, levels, options } of questions) {
    const numbers = levels?.flatMap((level) =>
      level.value === undefined ? [] : [[level.name, level.value]],
    );
    if (numbers) all[topic] = { ...given[topic as LevelTopic], ...Object.fromEntries(numbers) };
    else if (!field) all[topic] = value;
    else if (options.length > 0) columns[field] = value as string | null;
  }
  return choicesSchema
    .omit(PASSING)
    .parse({ ...given, ...all, columns: { ...columns, ...given.columns } });
}

/** Those of the remembered choices that suit this file, going by its reading without any. */
export function suitableChoices(
  { choices }: LayoutMemory,
  { layout, questions }: Reading,
): Choices {
  const { sheet, encoding, swap, delimiter, ...rest } = choices;
  const isAsked = (wanted: string): boolean => questions.some(({ topic }) => topic === wanted);
  return {
    ...rest,
    ...(sheet !== undefined && layout?.sheets.includes(sheet) && { sheet }),
    // Today's file may have been saved as Unicode, or with its coordinates put right.
    ...(isAsked('encoding') && { encoding }),
    ...(isAsked('swap') && { swap }),
    ...(layout?.columns.length === 1 && { delimiter }),
  };
}
