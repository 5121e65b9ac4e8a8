import * as z from 'zod';
import { LANGUAGES, PSEUDO_LANGUAGE } from '../messages';

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** A value that is missing or not understood takes its default, so stored preferences always open. */
export const preferencesSchema = z.object({
  theme: z.enum(['auto', 'light', 'dark']).catch('auto'),
  units: z.enum(['km', 'miles']).catch('km'),
  /** Null follows the system. */
  language: z
    .enum([...LANGUAGES, PSEUDO_LANGUAGE])
    .nullable()
    .catch(null),
  /** For numbers and dates. Null follows the system. */
  locale: z.string().refine(isLocale).nullable().catch(null),
  clock: z.enum(['auto', '24', '12']).catch('24'),
  paper: z.enum(['A4', 'Letter']).catch('A4'),
  onlineTiles: z.boolean().catch(false),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = preferencesSchema.parse({});
