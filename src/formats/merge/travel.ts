import { t } from '../../messages';
import { snapshot } from '../../editing/drafts';
import { labelOf, placesOf } from '../../model/places';
import type { Scenario } from '../../model/scenario';
import type { TravelSpecOf } from '../../model/travel-spec';
import { listed, quoted } from '../wording';

type ImportedTravel = TravelSpecOf<'matrix' | 'links'>;

export function idsIn(travel: ImportedTravel): string[] {
  return travel.model === 'matrix'
    ? travel.ids
    : [...new Set(travel.links.flatMap(({ from, to }) => [from, to]))];
}

/** Gives a scenario's places a table of times that names them by id or by name. Returns warnings. */
export function attachTravel(scenario: Scenario, travel: ImportedTravel): string[] {
  const places = placesOf(snapshot(scenario));
  const ids = new Set(places.map(({ id }) => id));
  const named = idsIn(travel);
  const inTable = new Set(named);
  const byLabel = new Map<string, string | null>();
  for (const place of places.filter(({ id }) => !inTable.has(id))) {
    for (const label of new Set([place.id, labelOf(place)].map((text) => text.toLowerCase()))) {
      byLabel.set(label, byLabel.has(label) ? null : place.id);
    }
  }
  const idOf = (name: string): string =>
    ids.has(name) ? name : (byLabel.get(name.toLowerCase()) ?? name);
  scenario.travel =
    travel.model === 'matrix'
      ? { ...travel, ids: travel.ids.map(idOf) }
      : {
          ...travel,
          links: travel.links.map((link) => ({
            ...link,
            from: idOf(link.from),
            to: idOf(link.to),
          })),
        };

  const covered = new Set(named.map(idOf));
  const missing = places.filter(({ id }) => !covered.has(id)).map(labelOf);
  const junctions = [...covered].filter((id) => !ids.has(id));
  return [
    missing.length > 0 &&
      t('The table has no times for {count, plural, one {# place} other {# places}}: {names}.', {
        count: missing.length,
        names: listed(missing.map(quoted)),
      }),
    junctions.length > 0 &&
      t(
        '{count, plural, one {# place in the table is no stop or depot, so it} other {# places in the table are no stop or depot, so they}} can be passed but not served: {names}.',
        { count: junctions.length, names: listed(junctions.map(quoted)) },
      ),
  ].filter((warning) => warning !== false);
}
