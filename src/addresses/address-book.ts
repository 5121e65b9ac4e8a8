import Flatbush from 'flatbush';
import type { Point } from '../model/places';
import { boundsOf, metresBetween } from '../travel/roads/geometry';
import type { Gazetteer, House, Landmark, Locality, Street } from './gazetteer';
import { NameIndex } from './name-index';
import { CITY_REACH } from './tags';
import { identityOf, keysOf, streetTypesOf, wordsOf } from './words';

/** A spot that a name may stand for. Only houses say their town and postcode. */
export interface Site {
  point: Point;
  town?: string;
  postcode?: string;
}

interface Named {
  name: string;
  /** Such as `avenue`, from any of its names. */
  types: string[];
}

export interface StreetEntry extends Named {
  kind: 'street';
  points: Point[];
  houses: House[];
}

export type LandmarkEntry = Named & Landmark & { kind: 'landmark' };
export type LocalityEntry = Named & Locality & { kind: 'locality' };

/** A town as houses name it, whether or not the map has it as a place. */
export interface PostTownEntry extends Named {
  kind: 'post-town';
}

export type BookEntry = StreetEntry | LandmarkEntry | LocalityEntry | PostTownEntry;

export const postcodeKey = (postcode: string): string => wordsOf(postcode).join('');

/** A gazetteer, made ready for looking up. */
export class AddressBook {
  readonly names = new NameIndex<BookEntry>();
  readonly postcodes = new Set<string>();
  private readonly settlements: LocalityEntry[];
  private readonly settlementIndex: Flatbush | null;

  constructor({ streets, landmarks, localities }: Gazetteer) {
    this.addStreets(streets);
    for (const landmark of landmarks) {
      this.add(
        { kind: 'landmark', name: landmark.names[0], types: [], ...landmark },
        landmark.names,
      );
    }
    this.settlements = localities
      .map((at) => this.add({ kind: 'locality', name: at.names[0], types: [], ...at }, at.names))
      .filter(({ reach }) => reach <= CITY_REACH);
    this.settlementIndex = indexOf(this.settlements);
  }

  /** The town or village that a point most likely belongs to: a city reaches further than a farm. */
  settlementAt(point: Point): LocalityEntry | null {
    let best: LocalityEntry | null = null;
    let least = 1;
    for (const i of this.settlementIndex?.search(...point, ...point) ?? []) {
      const settlement = this.settlements[i];
      const share = metresBetween(point, settlement.point) / settlement.reach;
      if (share < least) [best, least] = [settlement, share];
    }
    return best;
  }

  /** Where the job is: at the known positions, or else somewhere in this extract. */
  anchors(known: Point[]): Point[] {
    return known.length > 0 ? known : this.settlements.slice(0, 1).map(({ point }) => point);
  }

  private add<Kind extends BookEntry>(entry: Kind, names: string[]): Kind {
    for (const words of names.flatMap(byScript).map(wordsOf)) {
      entry.types.push(...streetTypesOf(words));
      for (const key of keysOf(words)) this.names.add(key, entry);
    }
    return entry;
  }

  private addStreets(streets: Street[]): void {
    const merged = new Map<string, Street>();
    const towns = new Set<string>();
    const postcodes = new Set<string>();
    // The spelling on the road itself is more careful than those on its houses.
    for (const street of streets.toSorted((a, b) => b.points.length - a.points.length)) {
      const identity = identityOf(wordsOf(street.names[0]));
      const { names = [], points = [], houses = [] } = merged.get(identity) ?? {};
      merged.set(identity, {
        names: names.concat(street.names),
        points: points.concat(street.points),
        houses: houses.concat(street.houses),
      });
      for (const [, , , town, postcode] of street.houses) {
        towns.add(town);
        postcodes.add(postcode);
      }
    }
    for (const { names, points, houses } of merged.values()) {
      this.add({ kind: 'street', name: names[0], types: [], points, houses }, names);
    }
    for (const name of towns) this.add({ kind: 'post-town', name, types: [] }, [name]);
    for (const postcode of postcodes) this.postcodes.add(postcodeKey(postcode));
  }
}

/** Where two scripts are official, mappers often write both into one name. */
function byScript(name: string): string[] {
  const arabic = name.match(/\p{Script=Arabic}+/gu);
  if (!arabic || !/\p{Script=Latin}/u.test(name)) return [name];
  return [name, arabic.join(' '), name.replace(/\p{Script=Arabic}/gu, '')];
}

function indexOf(settlements: LocalityEntry[]): Flatbush | null {
  if (settlements.length === 0) return null;
  const index = new Flatbush(settlements.length);
  for (const { point, reach } of settlements) index.add(...boundsOf([point], reach));
  index.finish();
  return index;
}
