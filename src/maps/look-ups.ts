import type { Point } from '../model/places';
import { fold } from '../model/text';
import { Area } from '../travel/roads/area';
import { metresBetween } from '../travel/roads/geometry';
import { loadNetwork } from '../travel/roads/loaded';
import type { Network, Settlement } from '../travel/roads/network/network';
import type { NetworkFile } from '../travel/roads/network/prepare-network';
import { defineTask } from '../workers/task';
import { searchNames, type Searchable } from './name-search';
import { townEntries, townOf } from './towns';

const MAX_FOUND = 8;
/** A town of the world's list this near to a namesake in the extract is the same town. */
const SAME_TOWN_METRES = 5000;

export interface FoundPlace {
  name: string;
  /** A kind of settlement in the extract, or the country code of a town in the world's list. */
  source: { kind: Settlement['kind'] } | { country: string };
  population: number | null;
  lon: number;
  lat: number;
}

const entriesByNetwork = new WeakMap<Network, Searchable<Settlement>[]>();

function entriesOf(network: Network): Searchable<Settlement>[] {
  if (!entriesByNetwork.has(network)) {
    const entries = network.settlements.map((settlement, i) => ({
      names: [settlement.name, ...settlement.otherNames].map(fold),
      importance: -i,
      value: settlement,
    }));
    entriesByNetwork.set(network, entries);
  }
  return entriesByNetwork.get(network)!;
}

/** The extract's settlements, then the world's towns. */
export const searchTask = defineTask<{ file: NetworkFile | null; query: string }, FoundPlace[]>(
  'maps.search',
  async ({ file, query }) => {
    const local = file ? searchNames(entriesOf(await loadNetwork(file)), query, MAX_FOUND) : [];
    const towns = searchNames(townEntries(), query, MAX_FOUND)
      .map(townOf)
      .filter(
        (town) =>
          !local.some(
            ({ name, lon, lat }) =>
              fold(name) === fold(town.name) &&
              metresBetween([lon, lat], [town.lon, town.lat]) < SAME_TOWN_METRES,
          ),
      );
    return [
      ...local.map(({ name, kind, population, lon, lat }) => ({
        name,
        source: { kind },
        population,
        lon,
        lat,
      })),
      ...towns.map(({ country, population, ...town }) => ({
        ...town,
        source: { country },
        population: population || null,
      })),
    ];
  },
);

export const settlementsTask = defineTask<{ file: NetworkFile; outline: Point[] }, Settlement[]>(
  'maps.settlements',
  async ({ file, outline }) => {
    const area = new Area([outline]);
    const { settlements } = await loadNetwork(file);
    return settlements.filter(({ lon, lat }) => area.contains([lon, lat]));
  },
);
