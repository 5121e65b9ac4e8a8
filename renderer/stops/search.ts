import { placesOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';

/** Without case or accents, so that `julia` finds Sant Julià. */
function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The ids of the places whose name, id, notes and order do not hold every word of `query`. */
export function missedBy(query: string, scenario: Scenario): Set<string> {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return new Set();
  const missed = placesOf(scenario).filter((place) => {
    const order = 'order' in place ? place.order : '';
    const text = folded([place.name, place.id, place.notes, order].join(' '));
    return !words.every((word) => text.includes(word));
  });
  return new Set(missed.map(({ id }) => id));
}
