import { placesOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { matcherOf } from '../../src/model/text';

/** The ids of the places whose name, id, address, notes and order do not hold every word of `query`. */
export function missedBy(query: string, scenario: Scenario): Set<string> {
  if (query.trim() === '') return new Set();
  const matches = matcherOf(query);
  const missed = placesOf(scenario).filter((place) => {
    const order = 'order' in place ? place.order : '';
    return !matches([place.name, place.id, place.address, place.notes, order].join(' '));
  });
  return new Set(missed.map(({ id }) => id));
}
