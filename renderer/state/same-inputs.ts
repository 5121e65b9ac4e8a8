import type { Scenario } from '../../src/model/scenario';

/** Whether a plan made from one scenario holds for the other. Their names, and their drivers' languages, may differ. */
export function sameInputs(a: Scenario, b: Scenario): boolean {
  return a === b || same(inputsOf(a), inputsOf(b));
}

function inputsOf(scenario: Scenario): Scenario {
  return {
    ...scenario,
    name: '',
    vehicles: scenario.vehicles.map((vehicle) => ({ ...vehicle, language: undefined })),
  };
}

/** Equality of JSON, in which an undefined field is an absent one. Shared parts cost nothing. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => same(item, b[i]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!same(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
