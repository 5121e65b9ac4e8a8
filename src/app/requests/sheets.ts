import * as z from 'zod';
import { travelAccess } from '../../maps/map-folder';
import { ordinal } from '../../model/fields';
import { planSchema } from '../../model/plan';
import { scenarioSchema } from '../../model/scenario';
import { printJob } from '../../sheets/print';
import { preferencesSchema } from '../../store/preferences';
import { request } from '../request';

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
  writeSheets: request(jobSchema, (job, { workers, signal, dataFolder }) =>
    printJob(job, { workers, signal, ...travelAccess(dataFolder) }),
  ),
};
