import * as z from 'zod';
import { LANGUAGES } from '../messages';
import { amountSchema } from './amounts';
import { curveSchema } from './curve-schema';
import { amount, between, flag, id, number, ordinal, positive, text } from './fields';
import { MAX_DAYS, MAX_VEHICLES } from './limits';
import { MODES } from './modes';
import { progressSchema } from './progress';
import { stepSchema } from './step';
import { travelSpecSchema } from './travel-spec';

// Times are minutes after the start and distances are km. The schema checks each field alone and
// accepts a draft; `findFaults` says whether the whole can be planned.

export const SCENARIO_VERSION = 1;
export const DEFAULT_SPEED_KMH = 60;
export { DEFAULT_START_TIME } from './clock';

const mode = z.enum(MODES);
const words = z.array(id);
/** `[from, to]` on the first day. It repeats every day. */
const period = z.tuple([amount, amount]);

const itemSchema = z.object({
  name: text,
  quantity: amount.optional(),
  unit: text.optional(),
  value: amount.optional(),
  details: z.record(text, text).optional(),
});

const placeSchema = z.object({
  id,
  name: text.optional(),
  x: number.optional(),
  y: number.optional(),
  lat: between(-90, 90).optional(),
  lon: between(-180, 180).optional(),
  notes: text.optional(),
  address: text.optional(),
  contact: text.optional(),
  phone: text.optional(),
  /** Columns of an imported file that planning does not use, by their headers. */
  details: z.record(text, text).optional(),
  items: z.array(itemSchema).optional(),
  /** How exact the position is, if it was looked up. */
  located: z.enum(['house', 'street', 'place']).optional(),
});

export const depotSchema = placeSchema.extend({
  /** The most of each good that may leave it in all. */
  stock: amountSchema.optional(),
});

export const stopSchema = placeSchema.extend({
  /** Loss per minute of waiting. */
  weight: amount.default(1),
  /** What the weight was derived from: people and severity, or value and spoilage per hour. */
  quantity: amount.optional(),
  rate: amount.optional(),
  serviceMinutes: amount.optional(),
  demand: amountSchema.optional(),
  pickup: amountSchema.optional(),
  splittable: flag.optional(),
  access: z.array(mode).optional(),
  needs: words.optional(),
  skip: flag.optional(),
  /** A crew may sleep here. */
  overnight: flag.optional(),
  /** A period may have begun before the start. */
  hours: z.array(z.tuple([number, number])).optional(),
  opensAt: amount.optional(),
  dueBy: amount.optional(),
  curve: curveSchema.optional(),
  order: id.optional(),
  /** `position` counts the route's stops from 1, done ones included and reloads not. */
  pin: z.object({ vehicle: id, position: ordinal.optional() }).optional(),
});

const breakSchema = z.object({ minutes: positive, from: amount, to: amount });

const costSchema = z.object({
  fixed: amount.optional(),
  perKm: amount.optional(),
  perHour: amount.optional(),
});

export const vehicleSchema = z.object({
  id,
  /** One depot, a choice of depots, or null to start at the first stop. */
  depot: z.union([id, z.array(id).min(1), z.null()]),
  speedKmh: number.min(0.001).optional(),
  count: ordinal.max(MAX_VEHICLES).optional(),
  capacity: amountSchema.optional(),
  shiftMinutes: positive.optional(),
  reloadMinutes: amount.optional(),
  /** True for the depot that it left from, or the id of another. */
  returns: z.union([flag, id]).optional(),
  cost: costSchema.optional(),
  mode: mode.optional(),
  /** Compared with the limits of roads, in place of its mode's usual figures. */
  weightTonnes: positive.optional(),
  heightMetres: positive.optional(),
  has: words.optional(),
  rangeKm: positive.optional(),
  hours: period.optional(),
  breaks: z.array(breakSchema).optional(),
  overnight: z.enum(['depot', 'stops']).optional(),
  /** Of its driver's sheets. */
  language: z.enum(LANGUAGES).optional(),
});

const goodSchema = z.object({
  id,
  unit: text.optional(),
  /** What one unit takes of each measure. Without it, the good is its own measure. */
  size: z.record(text.min(1), amount).optional(),
});

const orderSchema = z.object({ id, weight: amount.default(1) });

/** A route that planning keeps whole. A depot's id among its stops is a reload. */
const lockSchema = z.object({
  vehicle: id,
  depot: id.nullable().optional(),
  stops: z.array(stepSchema),
});

export const scenarioSchema = z.object({
  version: z.literal(SCENARIO_VERSION).default(SCENARIO_VERSION),
  name: text.default('Untitled'),
  kind: z.enum(['relief', 'perishable', 'general']).default('general'),
  notes: text.optional(),
  /** The clock time and date of minute 0. */
  startTime: z.stringFormat('clock', /^([01]\d|2[0-3]):[0-5]\d$/).optional(),
  startDate: z.iso.date().optional(),
  /** The weights are real rates, so loss is a quantity rather than an index. */
  realRates: flag.optional(),
  /** For stops that have none of their own. */
  serviceMinutes: amount.optional(),
  curve: curveSchema.optional(),
  /** Charges each vehicle's arrival back at its depot at weight 1, as benchmarks do. */
  countReturn: flag.optional(),
  /** Money for one unit of loss. */
  lossValue: amount.optional(),
  currency: z.stringFormat('currency', /^[A-Za-z]{3}$/).optional(),
  goods: z.array(goodSchema).optional(),
  rationing: z.enum(['urgent', 'equal']).optional(),
  days: ordinal.max(MAX_DAYS).optional(),
  /** Goods on board are not bound to the stops that they were loaded for. */
  interchangeable: flag.optional(),
  /** The standard deviation of the log-normal factor, with mean 1, on each leg's time. */
  uncertainty: between(0, 5).optional(),
  confidence: between(0, 0.9999).optional(),
  depots: z.array(depotSchema).default([]),
  stops: z.array(stopSchema),
  vehicles: z.array(vehicleSchema).default([]),
  orders: z.array(orderSchema).optional(),
  travel: travelSpecSchema.optional(),
  locks: z.array(lockSchema).optional(),
  progress: progressSchema.optional(),
});

export type Scenario = z.infer<typeof scenarioSchema>;
export type ScenarioKind = Scenario['kind'];
export type Depot = z.infer<typeof depotSchema>;
export type Stop = z.infer<typeof stopSchema>;
export type Place = Depot | Stop;
export type Vehicle = z.infer<typeof vehicleSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Lock = z.infer<typeof lockSchema>;
export type Good = z.infer<typeof goodSchema>;
export type Item = z.infer<typeof itemSchema>;
export type Break = z.infer<typeof breakSchema>;
export type Period = z.infer<typeof period>;
export type { Progress } from './progress';
