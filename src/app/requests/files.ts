import { createHash } from 'node:crypto';
import * as z from 'zod';
import { choicesSchema, targetSchema } from '../../formats/choices';
import { PLAN_FORMAT_NAMES } from '../../formats/exports';
import { memorySchema } from '../../formats/remembered';
import {
  readFileTask,
  writePlanTask,
  writeTemplateTask,
  writeUnweightedTask,
} from '../../formats/tasks';
import { planSchema } from '../../model/plan';
import { scenarioSchema } from '../../model/scenario';
import { prepare } from '../../planning/prepare';
import { request } from '../request';
import { contextOf } from '../travel-context';

const layout = z.string();

function settingFor(layoutKey: string): string {
  return `layout ${createHash('sha256').update(layoutKey).digest('hex')}`;
}

// Files come and go as bytes, so no request can name a path.
export const filesRequests = {
  readFile: request(
    z.object({
      file: z.object({ name: z.string(), bytes: z.instanceof<new () => Uint8Array>(Uint8Array) }),
      choices: choicesSchema,
      target: targetSchema,
    }),
    (input, { workers, signal }) => workers.run(readFileTask, input, { signal }),
  ),

  recallLayout: request(
    z.object({ layout }),
    (input, { store }) =>
      memorySchema.safeParse(store.settings.get(settingFor(input.layout))).data ?? null,
  ),
  /** A null memory forgets the layout. */
  rememberLayout: request(
    z.object({ layout, memory: memorySchema.nullable() }),
    (input, { store }) => store.settings.set(settingFor(input.layout), input.memory),
  ),

  writePlan: request(
    z.object({ format: z.enum(PLAN_FORMAT_NAMES), scenario: scenarioSchema, plan: planSchema }),
    (input, { workers, signal }) => workers.run(writePlanTask, input, { signal }),
  ),

  writeTemplate: request(z.object({}), (_, { workers }) => workers.run(writeTemplateTask, null)),

  writeUnweighted: request(z.object({ scenario: scenarioSchema }), async ({ scenario }, call) => {
    const { workers, signal } = call;
    const { problem } = await prepare(scenario, contextOf(call));
    return workers.run(writeUnweightedTask, { problem, name: scenario.name }, { signal });
  }),
};
