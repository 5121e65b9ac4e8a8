import * as z from 'zod';
import { choicesSchema, targetSchema } from '../../formats/choices';
import { PLAN_FORMAT_NAMES } from '../../formats/exports';
import {
  readFileTask,
  writePlanTask,
  writeTemplateTask,
  writeUnweightedTask,
} from '../../formats/tasks';
import { planSchema } from '../../model/plan';
import { scenarioSchema } from '../../model/scenario';
import { prepare } from '../../planning/prepare';
import { contextOf, request } from '../request';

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
