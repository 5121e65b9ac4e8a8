import { createFormat, type Format } from '../display/format';
import { placesById, labelOf } from '../model/places';
import type { Route } from '../model/plan';
import type { Place } from '../model/scenario';
import { vocabularyOf, type Vocabulary } from '../model/vocabulary';
import type { Preferences } from '../store/preferences';
import type { StoredPlan } from '../store/records';

/** What to print. */
export interface PrintJob extends Pick<
  StoredPlan,
  'scenario' | 'plan' | 'revision' | 'name' | 'createdAt'
> {
  page: 'sheets' | 'summary';
  /** Without it, every vehicle that has stops. */
  vehicles?: string[];
  preferences: Preferences;
  /** Cuts long lists short, for a preview. */
  maxRows?: number;
}

/** A job with what every part of its pages needs to look up. */
export interface Printing extends PrintJob {
  format: Format;
  words: Vocabulary;
  places: Map<string, Place>;
  /** A junction in a table of links has no name but its id. */
  nameOf(id: string): string;
}

export function printingOf(job: PrintJob): Printing {
  const { scenario, preferences } = job;
  const places = placesById(scenario);
  return {
    ...job,
    format: createFormat(preferences, scenario.startTime),
    words: vocabularyOf(scenario),
    places,
    nameOf: (id) => labelOf(places.get(id) ?? { id }),
  };
}

/** A vehicle that is named gets a sheet even with no stops, to replace one that had some. */
export function chosenRoutes({ plan, vehicles }: PrintJob): Route[] {
  return plan.routes.filter(
    ({ vehicle, stops }) => vehicles?.includes(vehicle) ?? stops.length > 0,
  );
}
