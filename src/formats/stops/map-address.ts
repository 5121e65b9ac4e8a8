import type { Choices } from '../choices';
import { positionColumns, type Mapping } from '../columns/mapping';
import { Phrases } from '../columns/phrases';
import type { Column } from '../columns/table';
import { HOUSE_NUMBER_WORDS, POSTCODE_WORDS, TOWN_WORDS } from '../columns/words';

const [TOWN, POSTCODE, HOUSE_NUMBER] = [TOWN_WORDS, POSTCODE_WORDS, HOUSE_NUMBER_WORDS].map(
  (list) => new Phrases(list),
);
const OTHER_ADDRESS = /\b(e ?mail|billing|invoice|web|ip|facturation|facturacion)\b/;

/**
 * Completes an address with its house number, postcode and town, with the street first. Beside
 * positions these are an address only with a street, and a town may be the stop's name instead.
 */
export function addressColumns(
  mapping: Mapping,
  free: Column[],
  { columns: chosen = {} }: Choices,
): Mapping {
  const streets = withoutRepeats(
    (mapping.address ?? []).filter(({ header }) => !OTHER_ADDRESS.test(header.words)),
  );
  const hasPositions = positionColumns(mapping).length > 0;
  if (streets.length === 0)
    return { address: hasPositions ? [] : free.filter(({ header }) => TOWN.is(header.core)) };

  const { id, name } = mapping;
  const isTown = ({ header }: Column): boolean => TOWN.is(header.core.replace(/^addr | name$/, ''));
  const isNumber = (column: Column): boolean =>
    HOUSE_NUMBER.isIn(column.header.core) ||
    (/^(no|nr|n|num|number|numero)$/.test(column.header.core) &&
      streets.some(({ index }) => column.index === index + 1));
  const takesName = name && !chosen.name && !hasPositions && isTown(name);
  const takesId = id && !chosen.id && isNumber(id);
  const parts = [...free, ...(takesName ? [name] : []), ...(takesId ? [id] : [])].filter(
    (column) => isTown(column) || isNumber(column) || POSTCODE.isIn(column.header.core),
  );
  const isAfterStreet = (column: Column): number =>
    Number(parts.includes(column) && !isNumber(column));
  return {
    address: [...streets, ...parts].sort(
      (a, b) => isAfterStreet(a) - isAfterStreet(b) || a.index - b.index,
    ),
    ...(takesName && { name: undefined }),
    ...(takesId && { id: undefined }),
  };
}

/** Some files give the whole address, and then each of its parts again. */
function withoutRepeats(columns: Column[]): Column[] {
  const firstOf = ({ sample }: Column): string => String(sample[0] ?? '');
  const whole = columns.find((column) =>
    columns.some(
      (part) =>
        part !== column && firstOf(part).length > 1 && firstOf(column).includes(firstOf(part)),
    ),
  );
  return whole ? [whole] : columns;
}
