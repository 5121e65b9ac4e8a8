import * as z from 'zod';
import { say, type Params } from '../messages';
import { amountSchema, type Amount } from './amounts';
import { legSchema, point } from './leg';
import { MODES } from './modes';
import { progressSchema } from './progress';
import { stepSchema, type Step } from './step';

export type { Hazard, Leg } from './leg';
export { idOf, idsOf, type Step } from './step';

/** Beside English text: what puts it into another language. Plans of format 1 have neither. */
const coded = z.object({
  code: z.string().optional(),
  params: z.custom<Params>((value) => typeof value === 'object' && value !== null).optional(),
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
  demand: amountSchema.optional(),
  pickup: amountSchema.optional(),
  /** `demand` and `pickup` in whole units, where they hold part of a thing that is counted. */
  handOver: amountSchema.optional(),
  takeBack: amountSchema.optional(),
  /** The part of the stop's demand, at a splittable stop and wherever it is less than 1. */
  share: z.number().optional(),
  /** With `uncertainty`: the 10th and 90th percentile of arrival. */
  likely: point.optional(),
  /** With `uncertainty`: the chance that it keeps its window. */
  onTime: z.number().optional(),
  /** The vehicle is on its way here, so planning cannot change this call. */
  heading: z.literal(true).optional(),
  /** `id` is the depot's. A night at the depot is such a call too. */
  reload: z.literal(true).optional(),
  done: z.literal(true).optional(),
  /** What was reported of a done call. */
  note: z.string().optional(),
});

const pauseSchema = z.object({
  type: z.enum(['break', 'night']),
  start: z.number(),
  end: z.number(),
  /** How many of the route's calls come before it. */
  after: z.number(),
  /** Where a night is spent. */
  at: z.string().optional(),
  /** A break that was planned sooner than it had to be. */
  early: z.literal(true).optional(),
});

const routeSchema = z.object({
  vehicle: z.string(),
  depot: z.string().nullable(),
  loss: z.number(),
  cost: z.number().default(0),
  /** Absent for a truck. */
  mode: z.enum(MODES).optional(),
  /** Up to the last stop, or back to the depot if it returns. */
  km: z.number(),
  /** The last arrival. */
  minutes: z.number(),
  /** When it sets out on the first day, if not at minute 0. */
  leavesAt: z.number().optional(),
  /** The arrival at the depot where it ends, if it returns. */
  returnAt: z.number().optional(),
  /** The way to that depot. */
  home: legSchema.extend({ id: z.string(), km: z.number() }).optional(),
  /** With `uncertainty`: the chance that it keeps its hours and its shift. */
  onTime: z.number().optional(),
  /** With `uncertainty`: the 10th and 90th percentile of its end. */
  likely: point.optional(),
  pauses: z.array(pauseSchema).optional(),
  stops: z.array(visitSchema),
});

const unservedSchema = coded.extend({
  id: z.string(),
  cause: z.enum(['no-vehicle', 'unreachable', 'too-large', 'too-late', 'no-room', 'no-stock']),
  reason: z.string(),
  /** The part that is left, at a splittable stop and wherever it is less than 1. */
  share: z.number().optional(),
  /** Where the road to it is cut, as `[lon, lat]`. */
  blockedAt: point.optional(),
});

const routingSchema = z.object({
  loss: z.number(),
  cost: z.number().default(0),
  /** `lossValue` × `loss` + `cost`. */
  total: z.number(),
  km: z.number(),
  /** The last arrival of any vehicle. */
  minutes: z.number(),
  /** One for each vehicle, used or not. */
  routes: z.array(routeSchema),
  unserved: z.array(unservedSchema),
  /** For each depot that has a stock, of the goods that it limits. */
  stock: z
    .array(z.object({ depot: z.string(), used: amountSchema, left: amountSchema }))
    .optional(),
  /** The fraction of its demand that each stop is given, for each good that is short. */
  rationed: amountSchema.optional(),
});

const brokenRuleSchema = coded.extend({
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
    'access',
    'needs',
    'range',
    'hours',
    'break',
    'night',
    'stock',
    'cargo',
    'split',
    'confidence',
  ]),
  vehicle: z.string(),
  stop: z.string().optional(),
  message: z.string(),
});

const planFields = routingSchema.extend({
  /** A method's id, or `edited` for a plan changed by the planner. */
  method: z.string(),
  status: z.enum(['optimal', 'feasible']),
  /** No plan that leaves out as little has a lower total. */
  lowerBound: z.number().nullable(),
  seconds: z.number(),
  seed: z.number().optional(),
  /** Nearest-first on the same scenario, under the same rules. */
  baseline: routingSchema,
  /** The travel model gives no distances, so km are driving time × speed. */
  kmEstimated: z.literal(true).optional(),
  /** With `confidence`: the best plan found without it, and its least chance to be on time. */
  withoutConfidence: z
    .object({
      loss: z.number(),
      cost: z.number(),
      total: z.number(),
      unserved: z.number(),
      leastChance: z.number(),
    })
    .optional(),
  /** What was taken to have happened, where that was worked out from an earlier plan. */
  progress: progressSchema.optional(),
  /** Only an edited plan can have any. */
  broken: z.array(brokenRuleSchema).optional(),
  warnings: z.array(z.string()).optional(),
  /** One for each of the warnings. */
  warningCodes: z.array(coded).optional(),
});

/** Also takes a plan of format 1. */
export const planSchema = z.preprocess(withTotals, planFields);

/** Routes without their times: all that is needed to score them again. */
export const sequencesSchema = z.array(
  z.object({ vehicle: z.string(), depot: z.string().nullable(), stops: z.array(stepSchema) }),
);

export type Visit = z.infer<typeof visitSchema>;
export type Pause = z.infer<typeof pauseSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Unserved = z.infer<typeof unservedSchema>;
/** Scored routes: the part that a plan and its baseline have in common. */
export type Routing = z.infer<typeof routingSchema>;
export type BrokenRule = z.infer<typeof brokenRuleSchema>;
export type Plan = z.infer<typeof planFields>;
export type Sequence = z.infer<typeof sequencesSchema>[number];

export function sequencesOf({ routes }: Pick<Routing, 'routes'>): Sequence[] {
  return routes.map(({ vehicle, depot, stops, pauses = [] }) => {
    const chosen = pauses.filter(({ type, early }) => type === 'night' || early);
    const pausesAfter = (calls: number): Step[] =>
      chosen.filter(({ after }) => after === calls).map(({ type }) => ({ pause: type }));
    const steps = stops.flatMap(({ id, share = 1 }, i): Step[] => [
      ...pausesAfter(i),
      share < 1 ? { id, share } : id,
    ]);
    return { vehicle, depot, stops: [...steps, ...pausesAfter(stops.length)] };
  });
}

/** In the reader's language, as are the next two. */
export function reasonOf({ code, params, reason }: Unserved): string {
  return say({ code, params, text: reason });
}

export function breachOf({ code, params, message }: BrokenRule): string {
  return say({ code, params, text: message });
}

export function warningsOf({
  warnings = [],
  warningCodes,
}: Pick<Plan, 'warnings' | 'warningCodes'>): string[] {
  return warnings.map((text, i) => say({ ...warningCodes?.[i], text }));
}

/** A plan of format 1 has no costs, so its total is its loss. */
function withTotals(json: unknown): unknown {
  if (typeof json !== 'object' || json === null || !('loss' in json)) return json;
  return {
    total: json.loss,
    ...json,
    ...('baseline' in json && { baseline: withTotals(json.baseline) }),
  };
}

/** What the driver is told to leave at a call. */
export function handedOver({ handOver, demand }: Visit): Amount | undefined {
  return handOver ?? demand;
}

export function takenBack({ takeBack, pickup }: Visit): Amount | undefined {
  return takeBack ?? pickup;
}
