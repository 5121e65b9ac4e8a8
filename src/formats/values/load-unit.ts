import { BULK_UNITS } from '../../model/bulk-units';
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

const UNITS = BULK_UNITS.map(({ spellings, ...unit }): [LoadUnit, Phrases] => [
  unit,
  new Phrases(spellings.join()),
]);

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
