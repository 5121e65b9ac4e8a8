import * as z from 'zod';
import { LANGUAGES } from '../../messages';
import { ordinal } from '../../model/fields';
import { planSchema } from '../../model/plan';
import { scenarioSchema } from '../../model/scenario';
import { PHONE_FILES, PRINTED_PAGES } from '../../sheets/job';
import { printJob } from '../../sheets/print';
import { preferencesSchema } from '../../store/preferences';
import { request } from '../request';
import { contextOf } from '../travel-context';

// The plan comes with the request, so that it prints even when nothing can be saved.
const jobSchema = z.object({
  scenario: scenarioSchema,
  plan: planSchema,
  revision: ordinal,
  name: z.string().nullable(),
  createdAt: z.iso.datetime(),
  page: z.enum([...PRINTED_PAGES, ...PHONE_FILES]),
  vehicles: z.array(z.string()).optional(),
  day: ordinal.optional(),
  languages: z.record(z.string(), z.enum(LANGUAGES)).optional(),
  acceptBroken: z.boolean().optional(),
  preferences: preferencesSchema,
  maxRows: ordinal.optional(),
});

export const sheetsRequests = {
  writeSheets: request(jobSchema, (job, call) => printJob(job, contextOf(call))),
};
