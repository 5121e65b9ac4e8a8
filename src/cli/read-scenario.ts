import { countCostOnly } from '../formats/cost-only';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { surfaceOf } from '../model/places';
import type { Scenario } from '../model/scenario';
import { choicesOf, type FileFlags } from './file-flags';
import { readAnswered, warningsOf } from './read-answered';
import { warnOf } from './terminal';

export interface ScenarioRead {
  scenario: Scenario;
  warnings: string[];
}

/** For commands that plan: the scenario must have somewhere to start. */
export async function readScenario(file: string, flags: FileFlags): Promise<ScenarioRead> {
  const read = await readDraft(file, flags);
  const { scenario } = read;
  if (scenario.depots.length > 0 || fleetOf(scenario).every(({ depot }) => depot === null))
    return read;
  const advice = t(
    'There is no depot. {surface, select, plane {Give one with --depot X,Y, or with --depot and a stop’s id or name.} globe {Give one with --depot LAT,LON, or with --depot and a stop’s id or name.} other {Give one with --depot and a stop’s id or name.}}',
    { surface: surfaceOf(scenario) ?? 'none' },
  );
  for (const warning of read.warnings) warnOf(warning);
  throw new InputError(`${file}: ${advice}`);
}

/** The scenario that any readable file becomes, which may still lack a depot. */
export async function readDraft(file: string, flags: FileFlags): Promise<ScenarioRead> {
  const { travel: travelFile, roads } = flags;
  const reading = await readAnswered(
    file,
    choicesOf(flags),
    {
      positionsOptional: travelFile !== undefined,
      looksUp: roads === undefined ? 'withoutPositions' : 'always',
    },
    async (unplaced) => (await import('./look-up-rows')).lookUpRows(unplaced, roads),
  );
  const { scenario } = reading;
  const warnings = warningsOf(reading);
  if (reading.kind === 'stops') {
    const { addPinnedVehicles, pinnedVehiclesText } = await import('../formats/merge/stops');
    const added = addPinnedVehicles(scenario);
    if (added.length > 0) warnings.push(pinnedVehiclesText(added));
  }
  if (travelFile !== undefined)
    warnings.push(...(await attachTravelFile(scenario, travelFile, flags)));
  if (flags.costOnly) countCostOnly(scenario);
  return { scenario, warnings };
}

async function attachTravelFile(
  scenario: Scenario,
  file: string,
  { encoding, decimal, timeUnit, merge }: FileFlags,
): Promise<string[]> {
  const table = await readAnswered(
    file,
    { encoding, decimal, timeUnit, merge },
    { wantsTravel: true },
  );
  const { travel } = table.scenario;
  if (travel?.model !== 'matrix' && travel?.model !== 'links')
    throw new InputError(
      `${file}: ${t('--travel needs a square table of times, or columns from, to and minutes.')}`,
    );
  const { attachTravel } = await import('../formats/merge/travel');
  return [...warningsOf(table), ...attachTravel(scenario, travel)].map(
    (line) => `${file}: ${line}`,
  );
}
