import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Choices, Target } from '../formats/choices';
import { countCostOnly } from '../formats/cost-only';
import { assertSize } from '../formats/limits';
import { addPinnedVehicles } from '../formats/merge/stops';
import { attachTravel } from '../formats/merge/travel';
import { problemLines } from '../formats/problem-lines';
import { readFile } from '../formats/read-file';
import { blockingQuestions, type Reading } from '../formats/reading';
import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { surfaceOf } from '../model/places';
import type { Scenario } from '../model/scenario';
import { askOnCommandLine, choicesOf, type FileFlags } from './file-flags';

export interface ScenarioRead {
  scenario: Scenario;
  warnings: string[];
}

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** For commands that plan: the scenario must have somewhere to start. */
export async function readScenario(file: string, flags: FileFlags): Promise<ScenarioRead> {
  const read = await readDraft(file, flags);
  const { scenario } = read;
  if (scenario.depots.length > 0 || fleetOf(scenario).every(({ depot }) => depot === null))
    return read;
  const surface = surfaceOf(scenario);
  const position = surface ? `--depot ${surface === 'plane' ? 'X,Y' : 'LAT,LON'}, or with ` : '';
  const warnings = read.warnings.map((warning) => `Warning: ${warning}\n`).join('');
  throw new InputError(
    `${warnings}${file}: There is no depot. Give one with ${position}--depot and a stop's id or name.`,
  );
}

/** The scenario that any readable file becomes, which may still lack a depot. */
export async function readDraft(file: string, flags: FileFlags): Promise<ScenarioRead> {
  const { travel: travelFile, encoding, decimal, timeUnit } = flags;
  const reading = await readAnswered(file, choicesOf(flags), {
    positionsOptional: travelFile !== undefined,
  });
  const { scenario } = reading;
  const warnings = warningsOf(reading);
  if (reading.kind === 'stops') {
    const added = addPinnedVehicles(scenario);
    if (added.length > 0)
      warnings.push(`The fleet is the vehicles that stops are pinned to: ${added.join(', ')}.`);
  }
  if (travelFile !== undefined) {
    const table = await readAnswered(
      travelFile,
      { encoding, decimal, timeUnit },
      { wantsTravel: true },
    );
    const { travel } = table.scenario;
    if (travel?.model !== 'matrix' && travel?.model !== 'links') {
      throw new InputError(
        `${travelFile}: --travel needs a square table of times, or columns from, to and minutes.`,
      );
    }
    const lines = [...warningsOf(table), ...attachTravel(scenario, travel)];
    for (const line of lines) warnings.push(`${travelFile}: ${line}`);
  }
  if (flags.costOnly) countCostOnly(scenario);
  return { scenario, warnings };
}

function warningsOf({ questions, notes, problems }: Reading): string[] {
  // Rows that come in and that a question is about are named by the question.
  const open = questions.filter(({ answered }) => !answered).map(askOnCommandLine);
  return [
    ...problemLines(problems.filter(({ topic, id }) => !topic || id === undefined)),
    ...notes,
    ...open,
  ];
}

/** Reads a file of which something can be used, and puts the file's name in front of any error. */
async function readAnswered(path: string, choices: Choices, target: Target): Promise<Reading> {
  try {
    const reading = await readFile(
      { name: basename(path), bytes: await bytesOf(path) },
      choices,
      target,
    );
    const blocking = blockingQuestions(reading).map(askOnCommandLine);
    if (blocking.length > 0) throw new InputError(blocking.map((message) => ({ message })));
    if (
      reading.scenario.stops.length === 0 &&
      reading.problems.some(({ id }) => id === undefined)
    ) {
      const lines = [
        'No stop can be read. Mend the rows, or choose other columns with --column.',
        ...warningsOf(reading),
      ];
      throw new InputError(lines.map((message) => ({ message })));
    }
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [first, ...rest] = error.faults;
    throw new InputError([{ ...first, message: `${path}: ${first.message}` }, ...rest]);
  }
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
    throw code ? new InputError(CAUSES[code] ?? message) : error;
  }
}
