import * as z from 'zod';
import { amount, between, flag, ordinal, text } from '../model/fields';
import { sequencesSchema } from '../model/plan';

const DAY_SECONDS = 86_400;

export const planOptionsSchema = z.object({
  /** `auto` unless given. */
  method: text.optional(),
  /** The whole budget. Without it or `iterations`, the method ends by its own rule. */
  seconds: between(0.001, DAY_SECONDS).optional(),
  /** With the same seed and workers, the same iterations give the same plan. */
  iterations: ordinal.optional(),
  seed: amount.int().optional(),
  workers: ordinal.max(256).optional(),
  settings: z.record(z.string(), z.union([z.number(), z.boolean(), z.string()])).optional(),
  /** An earlier plan to go on from. */
  start: sequencesSchema.optional(),
  /** Spends most of the budget on the lower bound rather than on the search. */
  prove: flag.optional(),
});

export type PlanOptions = z.infer<typeof planOptionsSchema>;
