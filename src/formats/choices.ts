import * as z from 'zod';
import { amount, number } from '../model/fields';
import { FIELD_NAMES } from './columns/fields';
import { ROUNDINGS } from './tsplib/conventions';
import { WEEKDAYS } from './weekdays';

/** The planner's answers about a file. Whatever is left out is worked out from the file. */
export const choicesSchema = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    delimiter: z.string().length(1),
    /** 0 when the table has no header. */
    headerRow: z.int().min(0),
    /** A column's header or its number from 1; null for none. Some fields take a list. */
    columns: z.partialRecord(
      z.enum(FIELD_NAMES),
      z.union([z.string(), z.array(z.string())]).nullable(),
    ),
    decimal: z.enum(['.', ',']),
    /** `degrees`, `km`, `m`, an EPSG code, a UTM zone, or a PROJ or WKT definition. */
    crs: z.string(),
    swap: z.boolean(),
    dropStrays: z.boolean(),
    merge: z.boolean(),
    defaultWeight: amount,
    /** Which end of a column of ranks is the most urgent. */
    mostUrgent: z.enum(['lowest', 'highest']),
    /** The number for each word or rank of a column of priorities. */
    priorities: z.record(z.string(), amount),
    /** The percentage of its value that each kind of goods loses in an hour. */
    spoilage: z.record(z.string(), amount),
    hiddenRows: z.boolean(),
    /** What `8` or `1430` means as an opening time or a deadline. */
    bareTimes: z.enum(['clock', 'minutes']),
    /** For opening hours that differ by day, where the plan has no date. */
    weekday: z.enum(WEEKDAYS),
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
    /** Travel times come from a table. */
    positionsOptional: z.boolean(),
    /** Rows with these ids only update their places, and so need no position. */
    knownIds: z.array(z.string()),
    startTime: z.string(),
    /** A start that may still move earlier, since no stop's times count from it yet. */
    usualStart: z.string(),
    startDate: z.string(),
    days: z.int(),
    /** The names of its goods and measures, with '' for bare numbers. */
    loadNames: z.array(z.string()),
    /** What its vehicles have. */
    equipment: z.array(z.string()),
    /** The rows are a day's orders of customers whom it knows. */
    orders: z.boolean(),
    /** Rows with an address or a name but no position come in, for the caller to look up. */
    looksUp: z.enum(['always', 'withoutPositions']),
    /** Prefer a sheet of travel times to a sheet of stops. */
    wantsTravel: z.boolean(),
  })
  .partial();

export type Target = z.infer<typeof targetSchema>;
