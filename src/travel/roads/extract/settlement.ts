import { SETTLEMENT_KINDS, type Settlement } from '../network/network';
import type { Tags } from './element';
import { cleanName } from './names';

export type Unplaced = Omit<Settlement, 'lon' | 'lat'>;

/** `reference` is OpenStreetMap's short form, such as `n42` for a node. */
export function settlementOf(reference: string, tags: Tags): Unplaced | null {
  const kind = SETTLEMENT_KINDS.find((candidate) => candidate === tags.place);
  if (!kind) return null;
  const names = Object.keys(tags)
    .filter((key) => /^(name(:(en|fr|es|pt|ar|ru))?|(alt|int)_name)$/.test(key))
    .map((key) => cleanName(tags[key]))
    .filter(Boolean);
  const name = cleanName(tags.name) || (names[0] ?? '');
  const otherNames = [...new Set(names)].filter((other) => other !== name);
  return { id: reference, name, otherNames, kind, population: populationOf(tags.population) };
}

/** Mappers write `1200`, `1,200`, `1.200`, `1 200`, `~1200` and `1200 (2011)`. */
function populationOf(value = ''): number | null {
  const digits = /^\D{0,8}(\d{1,3}(?:[\s,.']\d{3})+(?!\d)|\d+)/.exec(value)?.[1];
  return digits ? Number(digits.replace(/\D/g, '')) : null;
}
