import { t } from '../../messages';
import { pointOf } from '../../model/places';
import type { Findings } from '../findings';
import { idKeeper } from '../id-keeper';
import { quoted } from '../wording';
import { problemOf, type PlaceEntry } from './entry';

/** Gives each entry an id of its own: the file's, or else its name, or else its row. */
export function settleIds(all: PlaceEntry[], findings: Findings): PlaceEntry[] {
  const entries = withoutRepeatedDepots(all);
  const firstRow = new Map<string, number>();
  for (const { place, row } of entries) if (!firstRow.has(place.id)) firstRow.set(place.id, row);
  const freeId = idKeeper(new Set(firstRow.keys()));
  for (const entry of entries) {
    const { place, row, isDepot } = entry;
    const given = place.id;
    if (given !== '' && firstRow.get(given) === row) continue;
    place.id = freeId(given || place.name || (isDepot ? 'depot' : `row${row}`));
    if (given)
      findings.problems.push(
        problemOf(
          entry,
          t('The id {id} is already used in row {row, number}, so it became {other}.', {
            id: quoted(given),
            row: firstRow.get(given)!,
            other: quoted(place.id),
          }),
        ),
      );
  }
  return entries;
}

/** A plan lists its depot again for every vehicle and every reload. */
function withoutRepeatedDepots(entries: PlaceEntry[]): PlaceEntry[] {
  const seen = new Set<string>();
  return entries.filter(({ isDepot, place }) => {
    if (!isDepot) return true;
    const key = JSON.stringify([place.id, place.name, pointOf(place)]);
    return !seen.has(key) && seen.add(key);
  });
}
