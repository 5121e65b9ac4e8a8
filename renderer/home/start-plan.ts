import type { Surface } from '../../src/model/places';
import { createScenario } from '../state';
import { freeName } from '../state/library';
import { chooseSurface } from '../stops/surface';

/** Opens an empty scenario. */
export async function startPlan(kind: 'relief' | 'perishable', surface: Surface): Promise<void> {
  const { newScenario } = await import('../../src/editing/new-scenario');
  const scenario = newScenario(kind);
  if (await createScenario({ ...scenario, name: await freeName(scenario.name) }))
    chooseSurface(surface);
}
