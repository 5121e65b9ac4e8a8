import { t } from '../messages';
import { placesOf } from '../model/places';
import type { Scenario, Stop } from '../model/scenario';
import { metresBetween } from '../travel/roads/geometry';
import type { Settlement } from '../travel/roads/network/network';

/** A place of the same name this near is the same settlement, put there by hand or from a list. */
const SAME_PLACE_METRES = 1000;

/** Those that the scenario does not have yet. */
export function newSettlements(scenario: Scenario, settlements: Settlement[]): Settlement[] {
  const places = placesOf(scenario);
  const ids = new Set(places.map(({ id }) => id));
  const names = new Set(places.map(({ name }) => name));
  const hasNamesake = ({ name, lon, lat }: Settlement): boolean =>
    names.has(name) &&
    places.some(
      (place) =>
        place.name === name &&
        metresBetween([lon, lat], [place.lon ?? NaN, place.lat ?? NaN]) < SAME_PLACE_METRES,
    );
  return settlements.filter((one) => !ids.has(one.id) && !hasNamesake(one));
}

/** A weight to offer for settlements of unknown size: the median of the smallest kind known. */
export function typicalPopulation(settlements: Settlement[]): number {
  const known = settlements.filter(({ population }) => population !== null);
  // Settlements come with the most important first, and so in order of kind and then of size.
  const smallest = known.filter(({ kind }) => kind === known.at(-1)!.kind);
  return smallest[smallest.length >> 1]?.population ?? 1;
}

export function stopOf(settlement: Settlement, unknownWeight: number): Stop {
  const { id, name, kind, population, lon, lat } = settlement;
  return {
    id,
    name:
      name ||
      t(
        '{kind, select, city {Unnamed city} town {Unnamed town} village {Unnamed village} suburb {Unnamed suburb} hamlet {Unnamed hamlet} other {Unnamed dwelling}}',
        { kind },
      ),
    lon,
    lat,
    weight: population ?? unknownWeight,
    ...(population === null && { notes: t('Population not known') }),
  };
}
