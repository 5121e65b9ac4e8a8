import type { Tags } from '../travel/roads/extract/element';
import { cleanName } from '../travel/roads/extract/names';

/** An element with none of these keys adds nothing to the index. */
export const ADDRESS_KEYS = [
  'name',
  'ref',
  'addr:housenumber',
  'addr:housename',
  'addr:interpolation',
];

const NAME_KEYS = [
  'name',
  'addr:housename',
  'alt_name',
  'official_name',
  'short_name',
  'int_name',
  ...['en', 'fr', 'es', 'pt', 'ar', 'ru', 'sv', 'sw'].map((language) => `name:${language}`),
];

const LANDMARK_KEYS = [
  'addr:housename',
  'aeroway',
  'amenity',
  'building',
  'craft',
  'emergency',
  'healthcare',
  'leisure',
  'office',
  'shop',
  'tourism',
];

/** In metres, by the value of `place`. */
const REACH = new Map([
  ['country', 5_000_000],
  ['state', 500_000],
  ['region', 300_000],
  ['province', 300_000],
  ['island', 100_000],
  ['county', 60_000],
  ['district', 60_000],
  ['municipality', 30_000],
  ['city', 20_000],
  ['town', 8000],
  ['village', 4000],
  ['suburb', 3000],
  ['quarter', 2000],
  ['hamlet', 2000],
  ['neighbourhood', 1500],
  ['isolated_dwelling', 1000],
  ['farm', 1000],
]);

/** What reaches further than a city tells places apart, but is no place to drive to. */
export const CITY_REACH = REACH.get('city')!;

export const reachOf = (tags: Tags): number | undefined => REACH.get(tags.place ?? '');

export const isLandmark = (tags: Tags): boolean => LANDMARK_KEYS.some((key) => key in tags);

export const isStreet = (tags: Tags): boolean =>
  tags.place === 'square' || ('highway' in tags && tags.highway !== 'platform');

/** The usual name first. */
export function namesOf(tags: Tags): string[] {
  const names: string[] = [];
  for (const key of NAME_KEYS) {
    if (tags[key] === undefined) continue;
    for (const name of valuesOf(tags[key]).map(cleanName))
      if (name && !names.includes(name)) names.push(name);
  }
  return names;
}

export function valuesOf(tag: string | undefined): string[] {
  if (!tag) return [];
  return tag.includes(';') ? tag.split(';').flatMap((value) => value.trim() || []) : [tag];
}

export interface Address {
  street: string;
  number: string;
  town: string;
  postcode: string;
}

/** Where streets have no names, houses are numbered within their village. */
export function addressOf(tags: Tags): Address {
  return {
    street: tags['addr:street'] ?? tags['addr:place'] ?? '',
    number: tags['addr:housenumber'] ?? '',
    town: tags['addr:city'] ?? '',
    postcode: tags['addr:postcode'] ?? '',
  };
}
