import * as z from 'zod';
import { parseScenario } from '../../model/parse-scenario';
import { sequencesSchema, type Plan } from '../../model/plan';
import { toSolution } from '../../model/routing';
import { planFleetSizes, type FleetSize } from '../../planning/fleet-sizes';
import { infoOf } from '../../planning/method-info';
import { planOptionsSchema } from '../../planning/options';
import { planScenario, type PlanProgress } from '../../planning/plan-scenario';
import { destinationSchema, reassign } from '../../planning/reassign';
import { rescore } from '../../planning/rescore';
import { RouteEditor } from '../../planning/route-editor';
import { serveFirst } from '../../planning/serve-first';
import { methodById, METHODS } from '../../solver/methods';
import { request, type RequestContext } from '../request';
import { contextOf } from '../travel-context';
import { keyed, scenario, workbenchFor } from './workbench';

const itineraries = z.array(sequencesSchema.element.extend({ settled: z.number().int().min(0) }));

export const planningRequests = {
  listMethods: request(z.object({}), (_, { workers }) => ({
    methods: METHODS.map(infoOf),
    workers: workers.size,
  })),

  /** Stopping it answers with the best plan so far. */
  planRoutes: request(
    z.object({ scenario, options: planOptionsSchema }),
    (input, call: RequestContext<PlanProgress>): Promise<Plan> =>
      planScenario(parseScenario(input.scenario), input.options, {
        ...contextOf(call),
        onProgress: call.report,
      }),
  ),

  checkMethod: request(keyed.extend({ method: z.string() }), async (input, call) => {
    const workbench = await workbenchFor(input, call);
    return workbench && { refusal: methodById(input.method).refuses(workbench.problem) };
  }),

  scoreRoutes: request(keyed.extend({ routes: sequencesSchema }), async (input, call) => {
    const workbench = await workbenchFor(input, call);
    return workbench && rescore(workbench, input.routes, contextOf(call));
  }),

  reassignStops: request(
    keyed.extend({ routes: itineraries, stops: z.array(z.string()), to: destinationSchema }),
    async (input, call) => {
      const workbench = await workbenchFor(input, call);
      if (!workbench) return null;
      const editor = new RouteEditor(workbench.scenario, workbench.problem);
      const routes = reassign(editor, input.routes, input.stops, input.to);
      return rescore(workbench, routes, contextOf(call));
    },
  ),

  explainStop: request(
    keyed.extend({ routes: sequencesSchema, stop: z.string() }),
    async (input, call) => {
      const workbench = await workbenchFor(input, call);
      if (!workbench) return null;
      const { problem } = workbench;
      return serveFirst(problem, toSolution(workbench.scenario, problem, input.routes), input.stop);
    },
  ),

  /** Reports the sizes planned so far as each one is added. */
  planFleetSizes: request(
    z.object({
      scenario,
      like: z.string(),
      start: sequencesSchema.optional(),
      seconds: planOptionsSchema.shape.seconds.unwrap(),
    }),
    async (input, call: RequestContext<FleetSize[]>) => {
      const sizes: FleetSize[] = [];
      const planned = planFleetSizes(parseScenario(input.scenario), input, contextOf(call));
      for await (const size of planned) {
        sizes.push(size);
        call.report([...sizes]);
      }
      return sizes;
    },
  ),
};
