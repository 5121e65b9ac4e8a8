import { t } from '../messages';
import { labelOf, placesById } from '../model/places';
import type { Scenario } from '../model/scenario';
import type { PlanSummary } from '../store/records';

export function revisionText({ revision, name }: Pick<PlanSummary, 'revision' | 'name'>): string {
  return name
    ? t('Revision {revision, number}: {name}', { revision, name })
    : t('Revision {revision, number}', { revision });
}

/** `day` counts from 0. */
export function dayName(day: number): string {
  return t('Day {day, number}', { day: day + 1 });
}

export type Namer = (id: string) => string;

const namers = new WeakMap<Scenario, Namer>();

/** A junction in a table of links is no place of the scenario's, and goes by its id. */
export function namerOf(scenario: Scenario): Namer {
  if (!namers.has(scenario)) {
    const places = placesById(scenario);
    namers.set(scenario, (id) => labelOf(places.get(id) ?? { id }));
  }
  return namers.get(scenario)!;
}
