import { Immer } from 'immer';
import type { Target } from '../../src/formats/choices';
import { mergeStops, type ImportMode } from '../../src/formats/merge/stops';
import { attachTravel } from '../../src/formats/merge/travel';
import type { Reading } from '../../src/formats/reading';
import { counted } from '../../src/formats/wording';
import { InputError } from '../../src/model/errors';
import { surfaceOf } from '../../src/model/places';
import { DEFAULT_START_TIME, type Scenario } from '../../src/model/scenario';

const { produce } = new Immer({ autoFreeze: false });

/** What the readers should know of the open scenario; null stands for a new one. */
export function targetOf(open: Scenario | null, mode: ImportMode): Target {
  if (!open) return {};
  const kept = mode === 'replace' ? [] : open.stops;
  const hasWindows = kept.some(({ opensAt, dueBy }) => (opensAt ?? dueBy) !== undefined);
  const model = open.travel?.model;
  return {
    surface: mode === 'replace' ? null : surfaceOf(open),
    positionsOptional: mode === 'update' || model === 'matrix' || model === 'links',
    startTime: open.startTime ?? (hasWindows || open.progress ? DEFAULT_START_TIME : undefined),
    startDate: open.startDate,
  };
}

export type Outcome = { scenario: Scenario; summary: string } | { obstacle: string };

/** The scenario that an import would give, so that the preview says exactly what will happen. */
export function outcomeOf(open: Scenario | null, reading: Reading, mode: ImportMode): Outcome {
  const file = reading.scenario;
  if (reading.kind === 'scenario')
    return {
      scenario: file,
      summary: `Opens as a new scenario of ${counted(file.stops.length, 'stop')}.`,
    };
  const { travel } = file;
  const base = open ?? { ...file, depots: [], stops: [], vehicles: [] };
  const lines: string[] = [];
  try {
    const scenario = produce(base, (draft) => {
      const isTable = travel?.model === 'matrix' || travel?.model === 'links';
      if (!isTable || base.stops.length === 0)
        lines.push(...mergeStops(draft, reading, isTable ? 'update' : mode));
      if (isTable)
        lines.push('Travel times will come from this table.', ...attachTravel(draft, travel));
    });
    const leftOut = reading.problems.filter(({ id }) => id === undefined).length;
    if (leftOut > 0) lines.push(`Leaves out ${counted(leftOut, 'row')}.`);
    return { scenario, summary: lines.join(' ') };
  } catch (error) {
    if (error instanceof InputError) return { obstacle: error.message };
    throw error;
  }
}
