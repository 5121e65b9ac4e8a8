import { compareMethods } from '../compare/compare-methods';
import type { Comparison } from '../compare/comparison';
import { comparisonCsv, type CsvTable } from '../compare/csv';
import type { CompareOptions } from '../compare/options';
import { thesisInstance, type Recipe } from '../compare/recipe';
import { notesOn } from '../compare/wording';
import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Scenario } from '../model/scenario';
import type { TravelContext } from '../travel/travel-model';
import { openScenarioFile } from './open-scenario-file';
import { fixed } from './numbers';
import type { ScenarioFlags } from './plan-flags';
import { runWithWorkers } from './run-with-workers';
import { formatTable, harmless, print, printJson, progressLine } from './terminal';

export interface CompareFlags extends ScenarioFlags, Omit<CompareOptions, 'settings'> {
  /** Keyed by `method.setting`. */
  set?: Record<string, string>;
  vertices?: number;
  weights?: Recipe['weights'];
  mapSeed?: number;
  json?: boolean;
  csv?: CsvTable;
}

export async function printComparison(
  file: string | undefined,
  flags: CompareFlags,
): Promise<void> {
  const options = { ...flags, settings: settingsByMethod(flags.set) };
  const { scenario, networkFile } = await scenarioOf(file, flags);
  const comparison = await runWithWorkers(flags.workers, (workers, signal) =>
    compareMethods(scenario, options, { workers, signal, networkFile, report: progressLine }),
  );
  if (flags.json) printJson(comparison);
  // For a pipe: plain line ends, and no byte order mark.
  else if (flags.csv) print(comparisonCsv(comparison, flags.csv).trim().replaceAll('\r\n', '\n'));
  else print(reportOn(comparison));
}

async function scenarioOf(
  file: string | undefined,
  flags: CompareFlags,
): Promise<{ scenario: Scenario } & Pick<TravelContext, 'networkFile'>> {
  const { vertices, weights, mapSeed, countReturn } = flags;
  if (file !== undefined) {
    if ((vertices ?? weights ?? mapSeed) === undefined) return openScenarioFile(file, flags);
    throw new InputError(
      t('--vertices, --weights and --map-seed make a scenario in place of a file.'),
    );
  }
  if (vertices === undefined || (flags.roads ?? flags.depot) !== undefined) {
    throw new InputError(
      t('Name a file, or generate a scenario with --vertices, which takes no --roads or --depot.'),
    );
  }
  return { scenario: { ...thesisInstance({ vertices, weights, seed: mapSeed }), countReturn } };
}

function settingsByMethod(given: Record<string, string> = {}): CompareOptions['settings'] {
  const settings = new Map<string, Record<string, string>>();
  for (const [key, value] of Object.entries(given)) {
    const [, method, name] = /^([^.]+)\.(.+)$/.exec(key) ?? [];
    if (!name)
      throw new InputError(t('--set {key} must name its method, as in ga.population=50.', { key }));
    settings.set(method, { ...settings.get(method), [name]: value });
  }
  return Object.fromEntries(settings);
}

function reportOn(comparison: Comparison): string {
  const lossText = (loss: number): string => fixed(loss, comparison.best.loss < 100 ? 4 : 2);
  const table = formatTable([
    [
      t('Method'),
      t('Runs'),
      t('Mean'),
      t('Best'),
      t('Worst'),
      t('Std. dev.'),
      t('Seconds'),
      t('Hits'),
      t('Gap'),
    ],
    ...comparison.methods.map((result) => [
      result.method,
      result.runs.length,
      ...[result.mean, result.best, result.worst, result.standardDeviation].map(lossText),
      fixed(result.meanSeconds, 3),
      result.hits ?? '–',
      result.gap === null ? '–' : `${fixed(100 * result.gap, 2)} %`,
    ]),
  ]);
  return [harmless(comparison.name), '', table, '', ...notesOn(comparison, lossText)].join('\n');
}
