import * as z from 'zod';
import { ordinal } from '../../model/fields';
import { planSchema } from '../../model/plan';
import { scenarioSchema } from '../../model/scenario';
import { printJob } from '../../sheets/print';
import { preferencesSchema } from '../../store/preferences';
import { contextOf, request } from '../request';

// The plan comes with the request, so that it prints even when nothing can be saved.
const jobSchema = z.object({
  scenario: scenarioSchema,
  plan: planSchema,
  revision: ordinal,
  name: z.string().nullable(),
  createdAt: z.iso.datetime(),
  page: z.enum(['sheets', 'summary']),
  vehicles: z.array(z.string()).optional(),
  preferences: preferencesSchema,
  maxRows: ordinal.optional(),
});

export const sheetsRequests = {
  writeSheets: request(jobSchema, (job, call) => printJob(job, contextOf(call))),
};
