import { createFormat, type Format } from '../../src/display/format';
import type { Scenario } from '../../src/model/scenario';
import type { Preferences } from '../../src/store/preferences';
import { usePreferences } from './preferences';
import { getScenario, useScenario } from './scenario';

export type { Format };

type Basis = Pick<Scenario, 'startTime' | 'currency'>;

/** Shared, since a list may ask once for each of its rows. */
const formats = new WeakMap<Preferences, Map<string, Format>>();

/** The start of the clock and the currency are the open scenario's, or those of the one given. */
export function useFormat(scenario?: Basis): Format {
  const startTime = useScenario((open) => (scenario ?? open).startTime);
  const currency = useScenario((open) => (scenario ?? open).currency);
  return formatFor(usePreferences(), { startTime, currency });
}

export function getFormat(): Format {
  return formatFor(usePreferences.getState(), getScenario());
}

function formatFor(preferences: Preferences, { startTime, currency }: Basis): Format {
  const made = formats.get(preferences) ?? new Map<string, Format>();
  formats.set(preferences, made);
  const key = `${startTime} ${currency}`;
  if (!made.has(key)) made.set(key, createFormat(preferences, startTime, currency));
  return made.get(key)!;
}
