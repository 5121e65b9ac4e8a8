import * as z from 'zod';
import { curveSchema } from './curve-schema';
import { amount, between, flag, id, number, ordinal, positive, text } from './fields';
import { MAX_VEHICLES } from './limits';
import { travelSpecSchema } from './travel-spec';

// Times are minutes after the start and distances are km. The schema checks each field alone and
// accepts a draft; `findFaults` says whether the whole can be planned.

export const SCENARIO_VERSION = 1;
export const DEFAULT_SPEED_KMH = 60;
export const DEFAULT_START_TIME = '08:00';

export const depotSchema = z.object({
  id,
  name: text.optional(),
  x: number.optional(),
  y: number.optional(),
  lat: between(-90, 90).optional(),
  lon: between(-180, 180).optional(),
  notes: text.optional(),
});

export const stopSchema = depotSchema.extend({
  /** Loss per minute of waiting. */
  weight: amount.default(1),
  /** What the weight was derived from: people and severity, or value and spoilage per hour. */
  quantity: amount.optional(),
  rate: amount.optional(),
  serviceMinutes: amount.optional(),
  demand: amount.optional(),
  opensAt: amount.optional(),
  dueBy: amount.optional(),
  curve: curveSchema.optional(),
  order: id.optional(),
  /** `position` counts the route's stops from 1, done ones included and reloads not. */
  pin: z.object({ vehicle: id, position: ordinal.optional() }).optional(),
});

export const vehicleSchema = z.object({
  id,
  /** One depot, a choice of depots, or null to start at the first stop. */
  depot: z.union(
    [id, z.array(id).min(1, 'must name a depot'), z.null()],
    'must be the id of a depot, a list of them, or null',
  ),
  speedKmh: number.min(0.001, 'must be more than 0').optional(),
  count: ordinal.max(MAX_VEHICLES, `must be at most ${MAX_VEHICLES}`).optional(),
  capacity: amount.optional(),
  shiftMinutes: positive.optional(),
  reloadMinutes: amount.optional(),
});

const orderSchema = z.object({ id, weight: amount.default(1) });

/** A route that planning keeps whole. A depot's id among its stops is a reload. */
const lockSchema = z.object({ vehicle: id, depot: id.nullable().optional(), stops: z.array(id) });

const progressSchema = z.object({
  now: amount,
  /** A depot's id as `stop` records a reload. */
  done: z.array(z.object({ stop: id, vehicle: id, arrival: amount })).default([]),
  /** Vehicles that make no more stops. */
  withdrawn: z.array(id).optional(),
  /** Where each vehicle that had a choice of depots set out from. */
  starts: z.array(z.object({ vehicle: id, depot: id })).optional(),
});

export const scenarioSchema = z.object(
  {
    version: z.literal(SCENARIO_VERSION, `must be ${SCENARIO_VERSION}`).default(SCENARIO_VERSION),
    name: text.default('Untitled'),
    kind: z
      .enum(['relief', 'perishable', 'general'], 'must be relief, perishable or general')
      .default('general'),
    notes: text.optional(),
    /** The clock time and date of minute 0. */
    startTime: text.regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 08:00').optional(),
    startDate: z.iso.date('must be a date such as 2026-03-22').optional(),
    /** The weights are real rates, so loss is a quantity rather than an index. */
    realRates: flag.optional(),
    /** For stops that have none of their own. */
    serviceMinutes: amount.optional(),
    curve: curveSchema.optional(),
    /** Charges each vehicle's arrival back at its depot at weight 1, as benchmarks do. */
    countReturn: flag.optional(),
    depots: z.array(depotSchema, 'must be a list').default([]),
    stops: z.array(stopSchema, 'must be a list'),
    vehicles: z.array(vehicleSchema, 'must be a list').default([]),
    orders: z.array(orderSchema, 'must be a list').optional(),
    travel: travelSpecSchema.optional(),
    locks: z.array(lockSchema, 'must be a list').optional(),
    progress: progressSchema.optional(),
  },
  'must be a JSON object',
);

export type Scenario = z.infer<typeof scenarioSchema>;
export type ScenarioKind = Scenario['kind'];
export type Depot = z.infer<typeof depotSchema>;
export type Stop = z.infer<typeof stopSchema>;
export type Place = Depot | Stop;
export type Vehicle = z.infer<typeof vehicleSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Lock = z.infer<typeof lockSchema>;
export type Progress = z.infer<typeof progressSchema>;
