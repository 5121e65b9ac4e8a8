import * as z from 'zod';
import { parseScenario } from '../../model/parse-scenario';
import { planSchema } from '../../model/plan';
import { nextDay } from '../../planning/day/next-day';
import { replan } from '../../planning/day/replan';
import { suggestionOf } from '../../planning/day/review';
import { drivingOf } from '../../planning/driving';
import { planOptionsSchema } from '../../planning/options';
import type { PlanProgress } from '../../planning/plan-scenario';
import { request, type RequestContext } from '../request';
import { contextOf } from '../travel-context';
import { keyed, scenario, workbenchFor } from './workbench';

export const dayRequests = {
  /** Stopping it answers with the best plans so far. */
  replanRoutes: request(
    z.object({
      scenario,
      shown: planSchema,
      options: planOptionsSchema.extend({ isChanged: z.boolean().optional() }),
    }),
    (input, call: RequestContext<PlanProgress>) =>
      replan(parseScenario(input.scenario), input.shown, input.options, {
        ...contextOf(call),
        onProgress: call.report,
      }),
  ),

  startNextDay: request(
    keyed.extend({ shown: z.object({ scenario, plan: planSchema }) }),
    async (input, call) => {
      const workbench = await workbenchFor(input, call);
      const shown = { ...input.shown, scenario: parseScenario(input.shown.scenario) };
      return workbench && nextDay(workbench.scenario, shown, drivingOf(workbench.problem));
    },
  ),

  suggestTimes: request(keyed, async (input, call) => {
    const workbench = await workbenchFor(input, call);
    return (
      workbench && { suggestion: suggestionOf(workbench.scenario, drivingOf(workbench.problem)) }
    );
  }),
};
