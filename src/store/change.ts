import * as z from 'zod';
import { MAX_STOPS } from '../model/limits';
import { planSchema } from '../model/plan';
import { scenarioSchema, stopSchema, type Scenario } from '../model/scenario';

const count = z.number().int().min(0);

export const recordId = z.string().min(1).max(64);

/** The difference between two scenarios. It stays small when one stop among thousands changes. */
const changeSchema = z.object({
  /** Top-level fields, other than the stops, that are new or different. Checked as they are saved. */
  set: z.record(z.string(), z.unknown()),
  unset: z.array(z.string()),
  /** As `Array.prototype.splice`. */
  stops: z
    .object({ start: count, remove: count, insert: z.array(stopSchema).max(MAX_STOPS) })
    .optional(),
});

const newPlanSchema = z.object({
  id: recordId,
  revision: count,
  name: z.string().nullable(),
  createdAt: z.iso.datetime(),
  basedOn: recordId.nullable(),
  printedAt: z.iso.datetime().nullable(),
  /** Left out when the plan was made from the scenario as it is being saved. */
  scenario: scenarioSchema.optional(),
  plan: planSchema,
});

export const planMarksSchema = newPlanSchema.pick({ name: true, printedAt: true }).partial();

export const saveSchema = z.object({
  id: recordId,
  /** The revision that the change builds on; null for a new scenario. */
  revision: z.number().nullable(),
  change: changeSchema,
  plans: z.array(newPlanSchema),
  shownPlan: recordId.nullable(),
  deletedPlans: z.array(recordId).optional(),
});

export type ScenarioChange = z.infer<typeof changeSchema>;
export type NewPlan = z.infer<typeof newPlanSchema>;
export type Save = z.infer<typeof saveSchema>;

/** Compares by identity, which is enough because edits share whatever they leave alone. */
export function changeBetween(before: Scenario | null, after: Scenario): ScenarioChange {
  const change: ScenarioChange = { set: {}, unset: [] };
  for (const field of scenarioSchema.keyof().options) {
    if (field === 'stops' || before?.[field] === after[field]) continue;
    if (after[field] === undefined) change.unset.push(field);
    else change.set[field] = after[field];
  }
  if (before?.stops === after.stops) return change;

  const [old, now] = [before?.stops ?? [], after.stops];
  const shortest = Math.min(old.length, now.length);
  let start = 0;
  while (start < shortest && old[start] === now[start]) start++;
  let tail = 0;
  while (start + tail < shortest && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const insert = now.slice(start, now.length - tail);
  return { ...change, stops: { start, remove: old.length - tail - start, insert } };
}
