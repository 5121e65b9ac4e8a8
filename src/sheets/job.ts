import { createFormat, type Format } from '../display/format';
import { currentLanguage, inLanguage, type Language, type LANGUAGES } from '../messages';
import { fleetOf } from '../model/fleet';
import { labelOf, placesById } from '../model/places';
import type { BrokenRule, Plan, Route } from '../model/plan';
import type { Stop } from '../model/scenario';
import type { Preferences } from '../store/preferences';
import type { StoredPlan } from '../store/records';

/** For paper. */
export const PRINTED_PAGES = ['sheets', 'pick-list', 'summary'] as const;
/** For one driver's phone. */
export const PHONE_FILES = ['phone', 'message', 'gpx'] as const;

export type PrintedPage = (typeof PRINTED_PAGES)[number];
export type PhoneFile = (typeof PHONE_FILES)[number];

/** What to print or hand out. */
export interface PrintJob extends Pick<
  StoredPlan,
  'scenario' | 'plan' | 'revision' | 'name' | 'createdAt'
> {
  page: PrintedPage | PhoneFile;
  /** Without it, every vehicle that has stops. A phone's file is for the first. */
  vehicles?: string[];
  /** Counted from 1. Without it, every day that is not over. */
  day?: number;
  /** By vehicle, in place of its own `language`. */
  languages?: Record<string, (typeof LANGUAGES)[number]>;
  /** The planner knows that the plan breaks a rule. */
  acceptBroken?: boolean;
  preferences: Preferences;
  /** Cuts long lists short, for a preview. */
  maxRows?: number;
}

/** A job with what every part of its pages needs to look up. */
export interface Printing extends PrintJob {
  format: Format;
  /** A depot has none of a stop's own fields, and a junction in a table of links has only its id. */
  placeOf(id: string): Partial<Stop> & { id: string };
  nameOf(id: string): string;
}

export function printingOf(job: PrintJob): Printing {
  const { scenario, preferences } = job;
  const places = placesById(scenario);
  const placeOf: Printing['placeOf'] = (id) => places.get(id) ?? { id };
  return {
    ...job,
    format: createFormat(preferences, scenario.startTime, scenario.currency),
    placeOf,
    nameOf: (id) => labelOf(placeOf(id)),
  };
}

/** A vehicle that is named gets a sheet even with no stops, to replace one that had some. */
export function chosenRoutes({ plan, vehicles }: Pick<PrintJob, 'plan' | 'vehicles'>): Route[] {
  return plan.routes.filter(
    ({ vehicle, stops }) => vehicles?.includes(vehicle) ?? stops.length > 0,
  );
}

export function languageOf(
  { scenario, languages = {} }: Pick<PrintJob, 'scenario' | 'languages'>,
  vehicle: string,
): Language {
  if (Object.hasOwn(languages, vehicle)) return languages[vehicle];
  return fleetOf(scenario).find(({ id }) => id === vehicle)?.language ?? currentLanguage();
}

/** Writes in a driver's language, which must be loaded. Figures and dates follow it too. */
export function forDriver<Result>(
  printing: Printing,
  vehicle: string,
  write: (printing: Printing) => Result,
): Result {
  const language = languageOf(printing, vehicle);
  if (language === currentLanguage()) return write(printing);
  const { scenario, preferences } = printing;
  return inLanguage(language, () => {
    const own = { ...preferences, locale: language };
    return write({ ...printing, format: createFormat(own, scenario.startTime, scenario.currency) });
  });
}

/** A crate too many is the planner's to allow. A leg with no way to go cannot be driven at all. */
export function impossibleIn({ broken = [] }: Plan): BrokenRule[] {
  return broken.filter(({ rule }) => rule === 'way');
}
