import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Choices, Target } from '../formats/choices';
import { foldWords } from '../formats/columns/phrases';
import { assertSize } from '../formats/limits';
import { problemLines } from '../formats/problem-lines';
import { readFile } from '../formats/read-file';
import { blockingQuestions, type Reading, type TableLayout } from '../formats/reading';
import { listed, quoted } from '../formats/wording';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { askOnCommandLine } from './file-flags';

const COLUMNS_NAMED = 50;

const noSuchFile = (): string => t('There is no such file.');

const CAUSES: Record<string, () => string> = {
  ENOENT: noSuchFile,
  ENOTDIR: noSuchFile,
  EISDIR: () => t('This is a folder, not a file.'),
  EACCES: () => t('You may not read this file.'),
};

/**
 * Reads a file of which something can be used, and puts the file's name in front of any error.
 * `place` gives positions to the rows that have none.
 */
export async function readAnswered(
  path: string,
  choices: Choices,
  target: Target,
  place?: (reading: Reading) => Promise<Reading>,
): Promise<Reading> {
  try {
    let reading = await readFile(
      { name: basename(path), bytes: await bytesOf(path) },
      choices,
      target,
    );
    const blocking = blockingQuestions(reading).map(askOnCommandLine);
    if (blocking.length > 0) throw new InputError(blocking.map((message) => ({ message })));
    if (place && reading.unplaced?.length) reading = await place(reading);
    if (
      reading.scenario.stops.length === 0 &&
      reading.problems.some(({ id }) => id === undefined)
    ) {
      const lines = [
        t('No stop can be read. Fix the rows, or choose other columns with --column.'),
        ...warningsOf(reading),
      ];
      throw new InputError(lines.map((message) => ({ message })));
    }
    return { ...reading, notes: [...reading.notes, ...unusedLevels(reading, choices)] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [first, ...rest] = error.faults;
    throw new InputError([{ ...first, message: `${path}: ${first.message}` }, ...rest]);
  }
}

export function warningsOf({ questions, notes, problems, layout }: Reading): string[] {
  const open = questions.filter(({ answered }) => !answered).map(askOnCommandLine);
  return [
    // Rows that come in and that a question is about are named by the question.
    ...problemLines(problems.filter(({ topic, id }) => !topic || id === undefined)),
    ...notes,
    ...open,
    ...(layout ? unusedColumns(layout) : []),
  ];
}

function unusedColumns({ columns, fields }: TableLayout): string[] {
  const unused = columns
    .filter(({ field, examples }) => (field ?? 'details') === 'details' && examples.length > 0)
    .map(({ name }) => quoted(name));
  if (unused.length === 0) return [];
  const params = { count: unused.length, names: listed(unused, COLUMNS_NAMED) };
  return [
    fields.includes('details')
      ? t(
          '{count, plural, one {The column {names} is not used in planning, and is kept as a detail.} other {The columns {names} are not used in planning, and are kept as details.}} To use one, give --column FIELD=NAME.',
          params,
        )
      : t(
          '{count, plural, one {The column {names} is} other {The columns {names} are}} not used.',
          params,
        ),
  ];
}

/** A misspelt word in a flag would otherwise change nothing, and say nothing. */
function unusedLevels({ questions }: Reading, choices: Choices): string[] {
  return (['priorities', 'spoilage'] as const).flatMap((topic) => {
    const levels = questions.find((question) => question.topic === topic)?.levels ?? [];
    return Object.keys(choices[topic] ?? {})
      .filter(
        (word) =>
          !levels.some(
            ({ name }) => foldWords(name.toLowerCase()) === foldWords(word.toLowerCase()),
          ),
      )
      .map((word) =>
        t('No row has {word}, so the number given for it is not used.', { word: quoted(word) }),
      );
  });
}

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    assertSize((await stat(path)).size);
    // A pipe has no size until it has been read.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      assertSize((size += chunk.length), 'partial');
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(CAUSES[code]?.() ?? message) : error;
  }
}
