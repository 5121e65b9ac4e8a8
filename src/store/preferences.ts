import * as z from 'zod';
import { LANGUAGES, PSEUDO_LANGUAGE } from '../messages';
import { DEFAULT_PREFERENCES } from './default-preferences';

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** A value that is missing or not understood takes its default, so stored preferences always open. */
export const preferencesSchema = z.object({
  theme: z.enum(['auto', 'light', 'dark']).catch(DEFAULT_PREFERENCES.theme),
  units: z.enum(['km', 'miles']).catch(DEFAULT_PREFERENCES.units),
  /** Null follows the system. */
  language: z
    .enum([...LANGUAGES, PSEUDO_LANGUAGE])
    .nullable()
    .catch(DEFAULT_PREFERENCES.language),
  /** For numbers and dates. Null follows the system. */
  locale: z.string().refine(isLocale).nullable().catch(DEFAULT_PREFERENCES.locale),
  clock: z.enum(['auto', '24', '12']).catch(DEFAULT_PREFERENCES.clock),
  paper: z.enum(['A4', 'Letter']).catch(DEFAULT_PREFERENCES.paper),
  onlineTiles: z.boolean().catch(DEFAULT_PREFERENCES.onlineTiles),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export { DEFAULT_PREFERENCES };
