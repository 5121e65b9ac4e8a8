import * as z from 'zod';

const point = z.tuple([z.number(), z.number()]);

const legSchema = z.object({
  /** Ids of the places passed without stopping. */
  via: z.array(z.string()).optional(),
  /** The way driven, as `[lon, lat]`. Without it the leg is a straight line. */
  path: z.array(point).optional(),
  /** The main roads driven, in order. */
  roads: z.array(z.string()).optional(),
  /** The part of the leg's km that lies between a road and either end. */
  offRoadKm: z.number().optional(),
});

/** A call at a stop, with the leg that leads to it. */
const visitSchema = legSchema.extend({
  id: z.string(),
  /** The start of service. */
  arrival: z.number(),
  departure: z.number(),
  km: z.number(),
  /** An order's loss is shown at the stop that completes it. */
  loss: z.number(),
  /** Minutes spent waiting for the stop to open. */
  wait: z.number().optional(),
  /** The load left here. */
  demand: z.number().optional(),
  /** `id` is the depot's. */
  reload: z.literal(true).optional(),
  done: z.literal(true).optional(),
});

const routeSchema = z.object({
  vehicle: z.string(),
  depot: z.string().nullable(),
  loss: z.number(),
  /** Up to the last stop, or back to the depot when the return counts. */
  km: z.number(),
  /** The last arrival. */
  minutes: z.number(),
  /** The arrival back at the depot, when the return counts. */
  returnAt: z.number().optional(),
  stops: z.array(visitSchema),
});

const unservedSchema = z.object({
  id: z.string(),
  cause: z.enum(['no-vehicle', 'unreachable', 'too-large', 'too-late', 'no-room']),
  reason: z.string(),
});

const routingSchema = z.object({
  loss: z.number(),
  km: z.number(),
  /** The last arrival of any vehicle. */
  minutes: z.number(),
  /** One for each vehicle, used or not. */
  routes: z.array(routeSchema),
  unserved: z.array(unservedSchema),
});

const brokenRuleSchema = z.object({
  rule: z.enum([
    'way',
    'capacity',
    'deadline',
    'shift',
    'reload',
    'pin',
    'lock',
    'depot',
    'repeat',
  ]),
  vehicle: z.string(),
  stop: z.string().optional(),
  message: z.string(),
});

export const planSchema = routingSchema.extend({
  /** A method's id, or `edited` for a plan changed by the planner. */
  method: z.string(),
  status: z.enum(['optimal', 'feasible']),
  /** No plan that leaves out as little has a lower loss. */
  lowerBound: z.number().nullable(),
  seconds: z.number(),
  seed: z.number().optional(),
  /** Nearest-neighbour on the same scenario, under the same rules. */
  baseline: routingSchema,
  /** The travel model gives no distances, so km are driving time × speed. */
  kmEstimated: z.literal(true).optional(),
  /** Only an edited plan can have any. Such a plan is never printed or exported. */
  broken: z.array(brokenRuleSchema).optional(),
  warnings: z.array(z.string()).optional(),
});

/** Routes as bare ids: all that is needed to score them again. */
export const sequencesSchema = z.array(
  z.object({ vehicle: z.string(), depot: z.string().nullable(), stops: z.array(z.string()) }),
);

export type Leg = z.infer<typeof legSchema>;
export type Visit = z.infer<typeof visitSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Unserved = z.infer<typeof unservedSchema>;
/** Scored routes: the part that a plan and its baseline have in common. */
export type Routing = z.infer<typeof routingSchema>;
export type BrokenRule = z.infer<typeof brokenRuleSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Sequence = z.infer<typeof sequencesSchema>[number];

export function sequencesOf({ routes }: Routing): Sequence[] {
  return routes.map(({ vehicle, depot, stops }) => ({
    vehicle,
    depot,
    stops: stops.map(({ id }) => id),
  }));
}
