import {
  doubtText,
  type AddressMatch,
  type AddressQuery,
  type AddressCandidate,
} from '../addresses/match';
import { t } from '../messages';
import { labelOf, placesById, placesOf, pointOf, type Point } from '../model/places';
import type { Place } from '../model/scenario';
import type { RowProblem } from './findings';
import type { Reading } from './reading';
import { alternatives, quoted } from './wording';

/** What to look up for each of a reading's unplaced rows, in their order. */
export function queriesOf({ scenario, unplaced = [] }: Reading): AddressQuery[] {
  const places = placesById(scenario);
  return unplaced.map(({ id }) => {
    const { address, name } = places.get(id) ?? {};
    return { address, name };
  });
}

export function knownPoints(places: Place[]): Point[] {
  return places.map(pointOf).filter((point) => point !== null);
}

/** Gives the unplaced rows the positions that are certain or `chosen` by id, and leaves the others out. */
export function placeRows(
  reading: Reading,
  matches: AddressMatch[],
  chosen: Record<string, AddressCandidate> = {},
): Reading {
  const { scenario, unplaced = [] } = reading;
  const places = placesById(scenario);
  const found = new Map<string, AddressCandidate | null>();
  const problems: RowProblem[] = [];
  for (const [i, { id, row }] of unplaced.entries()) {
    const place = places.get(id);
    if (!place) continue;
    const candidate = Object.hasOwn(chosen, id) ? chosen[id] : (matches[i]?.found ?? null);
    found.set(id, candidate);
    if (candidate || !matches[i]) continue;
    const sought = t('{address} was not found for certain.', {
      address: quoted(place.address ?? labelOf(place)),
    });
    const names = [...new Set(matches[i].candidates.map(({ label }) => quoted(label)))];
    const offer =
      names.length > 0 ? ` ${t('It may be {names}.', { names: alternatives(names) })}` : '';
    problems.push({
      row,
      label: labelOf(place),
      cause: `${sought} ${doubtText(matches[i])}${offer}`,
      topic: 'address',
    });
  }
  const placed = <Kind extends Place>(list: Kind[]): Kind[] =>
    list.flatMap((place) => {
      const candidate = found.get(place.id);
      if (!candidate) return candidate === null ? [] : [place];
      const { lat, lon, located } = candidate;
      return [{ ...place, lat, lon, located }];
    });
  const [depots, stops] = [placed(scenario.depots), placed(scenario.stops)];
  const kept = new Set(placesOf({ depots, stops }).map(({ id }) => id));
  return {
    ...reading,
    scenario: { ...scenario, depots, stops },
    unplaced: [],
    problems: [
      ...reading.problems.filter(({ id }) => id === undefined || kept.has(id)),
      ...problems,
    ].sort((a, b) => a.row - b.row),
  };
}

/** How exact the positions that were looked up are, in sentences. Null if none was. */
export function exactnessText({ scenario }: Reading): string | null {
  const [house, street, place] = (['house', 'street', 'place'] as const).map(
    (wanted) => placesOf(scenario).filter(({ located }) => located === wanted).length,
  );
  const sentences = [
    house > 0 &&
      t('{count, plural, one {# row was} other {# rows were}} found at the building.', {
        count: house,
      }),
    street > 0 &&
      t('{count, plural, one {# row is} other {# rows are}} only somewhere on the street.', {
        count: street,
      }),
    place > 0 &&
      t('{count, plural, one {# row is} other {# rows are}} at the middle of a town or village.', {
        count: place,
      }),
  ];
  return sentences.filter(Boolean).join(' ') || null;
}
