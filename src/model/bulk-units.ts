import { fold } from './text';

/** A unit of weight or volume, of which any part can be handed over. */
export interface BulkUnit {
  name: string;
  /** What a vehicle's capacity would be given in, and how much of that one unit is. */
  measure: string;
  size: number;
  spellings: string[];
}

function unit(name: string, measure: string, size: number, spellings: string): BulkUnit {
  return { name, measure, size, spellings: spellings.split(' ') };
}

export const BULK_UNITS = [
  unit('kg', 'kg', 1, 'kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes кг كغ'),
  unit('t', 'kg', 1000, 't mt tonne tonnes ton tons tonelada toneladas'),
  unit('lb', 'kg', 0.45359237, 'lb lbs pounds'),
  unit('g', 'kg', 0.001, 'g grams grammes gramos'),
  unit('oz', 'kg', 0.028349523125, 'oz ounces'),
  unit('ft³', 'm3', 0.028316846592, 'ft3 cuft'),
  unit('m³', 'm3', 1, 'm3 cbm'),
  unit('litres', 'litres', 1, 'l litre litres liter liters litro litros'),
  // The American and the imperial gallon differ by a fifth, so neither is turned into litres.
  unit('gallons', 'gallons', 1, 'gal gallon gallons'),
];

export function isBulk(unitName: string): boolean {
  const word = fold(unitName);
  return BULK_UNITS.some(({ spellings }) => spellings.includes(word));
}
