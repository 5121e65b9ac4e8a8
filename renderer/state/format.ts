import { createFormat, type Format } from '../../src/display/format';
import type { Preferences } from '../../src/store/preferences';
import { usePreferences } from './preferences';
import { getScenario, useScenario } from './scenario';

export type { Format };

/** Shared, since a list may ask once for each of its rows. */
const formats = new WeakMap<Preferences, Map<string | undefined, Format>>();

/** Clock times count from the open scenario's start, or from that of the scenario given. */
export function useFormat(scenario?: { startTime?: string }): Format {
  const startTime = useScenario((open) => (scenario ?? open).startTime);
  return formatFor(usePreferences(), startTime);
}

export function getFormat(): Format {
  return formatFor(usePreferences.getState(), getScenario().startTime);
}

function formatFor(preferences: Preferences, startTime: string | undefined): Format {
  const byStart = formats.get(preferences) ?? new Map<string | undefined, Format>();
  formats.set(preferences, byStart);
  if (!byStart.has(startTime)) byStart.set(startTime, createFormat(preferences, startTime));
  return byStart.get(startTime)!;
}
