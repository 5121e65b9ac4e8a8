import * as z from 'zod';
import { parseScenario } from '../../model/parse-scenario';
import type { Scenario } from '../../model/scenario';
import { openWorkbench, type Workbench } from '../../planning/rescore';
import { type RequestContext } from '../request';
import { contextOf } from '../travel-context';

/** Checked by `parseScenario`, whose messages name the row and the field. */
export const scenario = z.custom<Scenario>();

/**
 * A screen names each scenario by a key of its own, and sends the scenario itself only after an
 * answer of null, which says that the key is not the one kept here.
 */
export const keyed = z.object({ key: z.string(), scenario: scenario.optional() });

let kept: { key: string; workbench: Workbench } | null = null;

export async function workbenchFor(
  input: z.infer<typeof keyed>,
  call: RequestContext,
): Promise<Workbench | null> {
  if (kept?.key === input.key) return kept.workbench;
  if (input.scenario === undefined) return null;
  const workbench = await openWorkbench(parseScenario(input.scenario), contextOf(call));
  kept = { key: input.key, workbench };
  return workbench;
}
