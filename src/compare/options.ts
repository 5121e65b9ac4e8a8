import * as z from 'zod';
import { ordinal, text } from '../model/fields';
import { planOptionsSchema } from '../planning/options';
import { MAX_RUNS } from './defaults';

/** The budget is that of each run. The runs of a method take `seed`, `seed` + 1, and so on. */
export const compareOptionsSchema = planOptionsSchema
  .pick({ seconds: true, iterations: true, seed: true, workers: true })
  .extend({
    methods: z.array(text).min(1, 'must name a method'),
    runs: ordinal.max(MAX_RUNS, `must be at most ${MAX_RUNS}`),
    /** By method. */
    settings: z.record(z.string(), planOptionsSchema.shape.settings.unwrap()).optional(),
  });

export type CompareOptions = z.infer<typeof compareOptionsSchema>;
