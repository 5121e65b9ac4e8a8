import type { Surface } from '../../src/model/places';
import { createScenario } from '../state';
import { chooseSurface } from '../stops/surface';

/** Opens an empty scenario. */
export async function startPlan(kind: 'relief' | 'perishable', surface: Surface): Promise<void> {
  const name = kind === 'relief' ? 'New relief plan' : 'New delivery plan';
  const scenario = { version: 1 as const, name, kind, depots: [], stops: [], vehicles: [] };
  if (await createScenario(scenario)) chooseSurface(surface);
}
