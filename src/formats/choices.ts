import * as z from 'zod';
import { amount, number } from '../model/fields';
import { FIELD_NAMES } from './columns/fields';
import { ROUNDINGS } from './tsplib/conventions';

/** The planner's answers about a file. Whatever is left out is worked out from the file. */
export const choicesSchema = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    delimiter: z.string().length(1),
    /** 0 when the table has no header. */
    headerRow: z.int().min(0),
    /** A column's header or its number from 1; null for none. */
    columns: z.partialRecord(z.enum(FIELD_NAMES), z.string().nullable()),
    decimal: z.enum(['.', ',']),
    /** `degrees`, `km`, `m`, an EPSG code, a UTM zone, or a PROJ or WKT definition. */
    crs: z.string(),
    swap: z.boolean(),
    dropStrays: z.boolean(),
    merge: z.boolean(),
    defaultWeight: amount,
    dateOrder: z.enum(['dmy', 'mdy']),
    /** Minute 0, as a clock time or a date-time. */
    start: z.string(),
    timeUnit: z.enum(['seconds', 'minutes', 'hours']),
    costOnly: z.boolean(),
    rounding: z.enum(ROUNDINGS),
    /** Each is the id or name of a place in the file, a position as text, or `[east, north]`. */
    depots: z.array(z.union([z.string(), z.tuple([number, number])])),
  })
  .partial();

export type Choices = z.infer<typeof choicesSchema>;

/** What a reader needs to know of the scenario that a file is going into. */
export const targetSchema = z
  .object({
    surface: z.enum(['plane', 'globe']).nullable(),
    /** Rows only update stops, or travel times come from a table. */
    positionsOptional: z.boolean(),
    startTime: z.string(),
    startDate: z.string(),
    /** Prefer a sheet of travel times to a sheet of stops. */
    wantsTravel: z.boolean(),
  })
  .partial();

export type Target = z.infer<typeof targetSchema>;
