import { foldWords, Phrases } from '../columns/phrases';

/** A unit in which loads are counted. */
export interface LoadUnit {
  name: string;
  /** What a vehicle's capacity would be given in, and how much of that one unit is. */
  measure: string;
  size: number;
  /** A container, and no weight or volume. */
  isPackage?: boolean;
}

const physical = (
  name: string,
  measure: string,
  size: number,
  words: string,
): [LoadUnit, Phrases] => [{ name, measure, size }, new Phrases(words)];

const UNITS = [
  physical('kg', 'kg', 1, 'kg, kgs, kilo, kilos, kilograms, кг, كغ'),
  physical('t', 'kg', 1000, 't, mt, tonne, tonnes, ton, tons, toneladas'),
  physical('lb', 'kg', 0.45359237, 'lb, lbs, pounds'),
  physical('g', 'kg', 0.001, 'g, grams, grammes, gramos'),
  physical('oz', 'kg', 0.028349523125, 'oz, ounces'),
  physical('ft³', 'm3', 0.028316846592, 'ft3, cuft'),
  physical('m³', 'm3', 1, 'm3, cbm'),
  physical('litres', 'litres', 1, 'l, litre, litres, liter, liters, litros'),
];

/** Singular and plural. The plural is the unit's name. */
const PACKAGES =
  `crate crates, box boxes, pallet pallets, parcel parcels, package packages, carton cartons,
  bag bags, sack sacks, can cans, jerrycan jerrycans, drum drums, keg kegs, tray trays, cage cages,
  caisse caisses, palette palettes, colis colis, sac sacs, bidon bidons, caja cajas, palé palés, bulto bultos,
  saco sacos, caixa caixas, kiste kisten, paletten paletten, paket pakete, krat kratten, doos dozen,
    rolcontainer rolcontainers, collo colli, cassa casse, bancale bancali`
    .split(',')
    .map((pair): [LoadUnit, Phrases] => {
      const [one, many] = pair.trim().split(' ');
      return [
        { name: many, measure: many, size: 1, isPackage: true },
        new Phrases(`${one},${many}`),
      ];
    });

const ALL = [...UNITS, ...PACKAGES];

export function loadUnitOf(word: string): LoadUnit | undefined {
  const folded = foldWords(word.toLowerCase());
  return ALL.find(([, spellings]) => spellings.is(folded))?.[0];
}
