import * as z from 'zod';

export const point = z.tuple([z.number(), z.number()]);

/** Something on a leg that the driver should know of. */
const hazardSchema = z.object({
  type: z.enum([
    'ferry',
    'ford',
    'track',
    'gate',
    'private',
    'oneWay',
    'seasonal',
    'flood',
    'reopened',
    'link',
    'land',
  ]),
  name: z.string().optional(),
  km: z.number().optional(),
  at: point.optional(),
});

export const legSchema = z.object({
  /** Ids of the places passed without stopping. */
  via: z.array(z.string()).optional(),
  /** The way driven, as `[lon, lat]`. Without it the leg is a straight line. */
  path: z.array(point).optional(),
  /** The main roads driven, in order. */
  roads: z.array(z.string()).optional(),
  /** The part of the leg's km that lies between a road and either end. */
  offRoadKm: z.number().optional(),
  hazards: z.array(hazardSchema).optional(),
});

export type Leg = z.infer<typeof legSchema>;
export type Hazard = z.infer<typeof hazardSchema>;

/** A leg's own fields, out of a call or a record that has more. */
export function legFieldsOf({ via, path, roads, offRoadKm, hazards }: Leg): Leg {
  const fields = Object.entries({ via, path, roads, offRoadKm, hazards });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
