import type { Point } from '../model/places';
import { metresBetween, partWay } from '../travel/roads/geometry';
import type { Site, StreetEntry } from './address-book';
import { isFigure, wordsOf } from './words';

/** Between two mapped houses that are further apart, a number is not placed. */
const LONGEST_GAP_METRES = 300;
/** `40-120` is flat 120 of number 40, and no range of houses. */
const WIDEST_RANGE = 30;

export interface HouseSite extends Site {
  number: string;
  words: string[];
  rough: boolean;
}

const sitesByStreet = new WeakMap<StreetEntry, HouseSite[]>();

export function housesOn(street: StreetEntry): HouseSite[] {
  if (!sitesByStreet.has(street)) {
    const sites = street.houses.map(([number, lon, lat, town, postcode, rough]) => ({
      point: [lon, lat] as Point,
      town,
      postcode,
      number,
      words: wordsOf(number),
      rough: rough === 1,
    }));
    sitesByStreet.set(street, sites);
  }
  return sitesByStreet.get(street)!;
}

/** The houses that bear the number, or else the nearest thing to it: 12 for 12b, 8-12 for 10. */
export function housesNumbered(houses: HouseSite[], number: string[]): HouseSite[] {
  if (number.length === 0) return [];
  const named = (words: string[]): HouseSite[] =>
    houses.filter(
      (house) => house.words.length === words.length && house.words.every((w, i) => w === words[i]),
    );
  const tries = [
    ...number.map((_, dropped) => () => {
      const sites = named(number.slice(0, number.length - dropped));
      // 12b may be another building than 12.
      return dropped > 0 ? sites.map((site) => ({ ...site, rough: true })) : sites;
    }),
    () => houses.filter(({ words }) => words[0] === number[0] || spans(words, Number(number[0]))),
  ];
  for (const attempt of tries) {
    const sites = attempt();
    if (sites.length > 0) return sites;
  }
  return [];
}

function spans(words: string[], number: number): boolean {
  if (words.length !== 2 || !words.every(isFigure)) return false;
  const [from, to] = words.map(Number);
  return to - from <= WIDEST_RANGE && from < number && number <= to && (number - from) % 2 === 0;
}

/** Where a number that the map lacks would be, if its neighbours on that side stand close. */
export function betweenNeighbours(houses: HouseSite[], number: number): Site | null {
  const valueOf = ({ words }: HouseSite): number => Number(words[0]);
  const side = houses.filter((house) => valueOf(house) % 2 === number % 2);
  side.sort((a, b) => valueOf(a) - valueOf(b));
  const above = side.find((house) => valueOf(house) > number);
  const below = side.findLast((house) => valueOf(house) < number);
  if (!above || !below || metresBetween(below.point, above.point) > LONGEST_GAP_METRES) return null;
  const share = (number - valueOf(below)) / (valueOf(above) - valueOf(below));
  return { point: partWay(below.point, above.point, share), town: below.town };
}
