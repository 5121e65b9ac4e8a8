import { dirname, resolve } from 'node:path';
import type { Scenario } from '../model/scenario';
import type { ScenarioFlags } from './plan-flags';
import { readScenario } from './read-scenario';
import { warnOf } from './terminal';

export interface ScenarioFile {
  scenario: Scenario;
  /** For a `TravelContext`. */
  networkFile(name: string): string;
}

/** Reads a file, applies `--roads` and `--count-return`, and prints any warnings. */
export async function openScenarioFile(file: string, flags: ScenarioFlags): Promise<ScenarioFile> {
  const { scenario, warnings } = await readScenario(file, flags);
  for (const warning of warnings) warnOf(warning);
  if (flags.countReturn) scenario.countReturn = true;
  if (flags.roads !== undefined) driveOn(scenario, flags.roads);
  const folder = flags.roads === undefined ? dirname(file) : '.';
  return { scenario, networkFile: (name) => resolve(folder, name) };
}

/** The scenario's closures and speeds hold on the other map too. */
export function driveOn(scenario: Scenario, network: string): void {
  const own = scenario.travel?.model === 'roads' ? scenario.travel : {};
  scenario.travel = { ...own, model: 'roads', network };
}
