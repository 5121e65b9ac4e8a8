import * as z from 'zod';
import { text } from './fields';

export const roadsSpecSchema = z.object({
  model: z.literal('roads'),
  /** An OpenStreetMap extract. In a scenario file the path is relative to that file. */
  network: text,
});

export const osrmSpecSchema = z.object({ model: z.literal('osrm'), url: text });
