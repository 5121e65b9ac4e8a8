import type { Gazetteer } from '../src/addresses/gazetteer';
import type { Point } from '../src/model/places';
import { fold } from '../src/model/text';
import type { Random } from '../src/solver/random';

// Addresses of an extract, as people would type them.

export interface Typed {
  address: string;
  truth: Point;
}

const ABBREVIATIONS: [RegExp, string][] = [
  [/^Avinguda /, 'Av. '],
  [/^Carrer /, 'C/ '],
  [/^Carretera /, 'Ctra. '],
  [/^Plaça /, 'Pl. '],
  [/\bDoctor /, 'Dr. '],
  [/\bSant /, 'St. '],
  [/\bProfessor /, 'Prof. '],
  [/\bBurgemeester /, 'Burg. '],
  [/straat$/, 'str.'],
  [/laan$/, 'ln'],
  [/katu$/, 'k.'],
  [/ (de la|del|de) /, ' '],
];
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** How often each liberty is taken. They are drawn apart, so most addresses have several. */
const CHANCE = {
  slip: 0.5,
  short: 0.4,
  bare: 0.5,
  case: 0.3,
  numberFirst: 0.3,
  town: 0.6,
  postcode: 0.3,
};

function pickFrom<Item>(items: Item[], random: Random): Item {
  return items[random.below(items.length)];
}

/** A letter is lost, doubled, wrong, or swapped with the next. */
function withSlip(text: string, random: Random): string {
  const places = [...text.matchAll(/\p{L}(?=\p{L})/gu)].map(({ index }) => index);
  if (places.length === 0) return text;
  const i = pickFrom(places, random);
  const [a, b] = text.slice(i, i + 2);
  const slips = [b, a + a + b, pickFrom([...LETTERS], random) + b, b + a];
  return text.slice(0, i) + pickFrom(slips, random) + text.slice(i + 2);
}

function carelessly(name: string, random: Random): string {
  let text = name;
  if (random.next() < CHANCE.short) {
    for (const [long, short] of ABBREVIATIONS) text = text.replace(long, short);
  }
  if (random.next() < CHANCE.slip) text = withSlip(text, random);
  if (random.next() < CHANCE.bare) text = text.normalize('NFD').replace(/\p{M}/gu, '');
  if (random.next() >= CHANCE.case) return text;
  return random.next() < 0.5 ? text.toUpperCase() : text.toLowerCase();
}

export function typedHouses({ streets }: Gazetteer, count: number, random: Random): Typed[] {
  const houses = streets.flatMap(({ names, houses }) => houses.map((house) => ({ names, house })));
  return Array.from({ length: count }, () => {
    const { names, house } = pickFrom(houses, random);
    const [number, lon, lat, town, postcode] = house;
    const street = carelessly(names[0], random);
    const line = random.next() < CHANCE.numberFirst ? `${number} ${street}` : `${street} ${number}`;
    const where = [
      random.next() < CHANCE.postcode && postcode,
      random.next() < CHANCE.town && town,
    ];
    const parts = [line, where.filter(Boolean).join(' ')].filter(Boolean);
    if (random.next() < 0.15) parts.reverse();
    return { address: parts.join(random.next() < 0.8 ? ', ' : ' '), truth: [lon, lat] };
  });
}

/** Towns and villages by name alone, leaving out those that share their name. */
export function typedVillages({ localities }: Gazetteer, count: number, random: Random): Typed[] {
  const names = localities.map((locality) => fold(locality.names[0]));
  const villages = localities.filter(
    ({ reach }, i) => reach <= 20_000 && names.indexOf(names[i]) === names.lastIndexOf(names[i]),
  );
  return Array.from({ length: count }, () => {
    const {
      names: [name],
      point,
    } = pickFrom(villages, random);
    return { address: carelessly(name, random), truth: point };
  });
}

/** Streets of other maps, with a number and often a town of this one. */
export function foreignStreets(
  own: Gazetteer,
  others: Gazetteer[],
  count: number,
  random: Random,
): string[] {
  const ownNames = new Set(own.streets.flatMap(({ names }) => names.map(fold)));
  const names = others
    .flatMap(({ streets }) => streets.map((street) => street.names[0]))
    .filter((name) => /\p{L}{4}/u.test(name) && !ownNames.has(fold(name)));
  return Array.from({ length: count }, () => {
    const town =
      random.next() < CHANCE.town ? `, ${pickFrom(own.localities, random).names[0]}` : '';
    return `${pickFrom(names, random)} ${1 + random.below(40)}${town}`;
  });
}
