import * as z from 'zod';
import { amount, flag, id, number } from './fields';
import { osrmSpecSchema, roadsSpecSchema } from './roads-spec';

export const TSPLIB_METRICS = [
  'EUC_2D',
  'CEIL_2D',
  'TENTHS_2D',
  'MAN_2D',
  'MAX_2D',
  'ATT',
  'GEO',
] as const;
export type TsplibMetric = (typeof TSPLIB_METRICS)[number];

const straight = z.object({
  model: z.literal('straight'),
  /** Road km per straight km. */
  detour: number.min(1).optional(),
  /** Measures `x`, `y` by one of TSPLIB's rounded rules. */
  tsplib: z.enum(TSPLIB_METRICS).optional(),
});

const rows = z.array(z.array(amount.nullable()));

const matrix = z.object({
  model: z.literal('matrix'),
  ids: z.array(id),
  minutes: rows,
  km: rows.optional(),
  /** Takes each entry as it stands, even where a way through other places is quicker. */
  direct: flag.optional(),
});

const linkSchema = z.object({
  from: id,
  to: id,
  minutes: amount,
  km: amount.optional(),
  oneWay: flag.optional(),
});

const links = z.object({ model: z.literal('links'), links: z.array(linkSchema) });

export const travelSpecSchema = z.discriminatedUnion('model', [
  straight,
  matrix,
  links,
  roadsSpecSchema,
  osrmSpecSchema,
]);

/** How a scenario says that its travel times are found. */
export type TravelSpec = z.infer<typeof travelSpecSchema>;
export type TravelSpecOf<Model extends TravelSpec['model']> = Extract<TravelSpec, { model: Model }>;
export type Link = z.infer<typeof linkSchema>;
