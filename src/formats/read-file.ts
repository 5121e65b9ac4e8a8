import type { Choices, Target } from './choices';
import { Findings } from './findings';
import { openContents } from './readers/open';
import type { SheetReading } from './read-sheet';
import type { Reading } from './reading';
import type { SourceFile } from './sheet';

/**
 * Reads any file, for every host. What the file leaves open comes back as questions; an
 * `InputError` means that it cannot be read at all.
 */
export async function readFile(
  { name, bytes }: SourceFile,
  choices: Choices = {},
  target: Target = {},
): Promise<Reading> {
  const findings = new Findings(choices, target);
  const { format, ...contents } = await openContents(bytes, findings);
  let read: SheetReading;
  if ('sheets' in contents) {
    read = await (await import('./read-sheet')).readBestSheet(contents.sheets, findings);
    read.scenario.name = name.replace(/\.\w+$/, '') || read.scenario.name;
  } else {
    read = { kind: 'scenario', scenario: contents.scenario, unweighted: [] };
    for (const warning of contents.warnings) findings.notes.add(warning);
  }
  const { questions, problems, notes } = findings;
  if (choices.depots?.length && questions.every(({ value }) => value !== undefined)) {
    (await import('./depots')).setDepots(read.scenario, choices.depots, findings);
  }
  return {
    format,
    ...read,
    questions,
    problems: problems.sort((a, b) => a.row - b.row),
    notes: [...notes],
  };
}
