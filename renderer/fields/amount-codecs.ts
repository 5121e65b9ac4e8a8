import type { Format } from '../../src/display/format';
import { plainValue } from '../../src/formats/values/plain';
import { t } from '../../src/messages';
import { amountOf, entriesOf, UNNAMED, type Amount } from '../../src/model/amounts';
import { fold } from '../../src/model/text';
import { numberCodec, refuse, type Codec } from './codecs';

/** Between two quantities. A comma parts them only after a unit, since numbers have commas too. */
const BETWEEN = /[;+،]|(?<=\p{L}\d?)(?: ?,| (?:(?:and|or) )?(?=[\d.,]+ ?\p{L}))/u;
const QUANTITY = /^([^\p{L}]+)(.*)$/u;

/** `m3` as people write it. */
export function unitText(unit: string): string {
  return unit === 'm3' ? 'm³' : unit;
}

/**
 * Quantities with their units, such as `8000 kg, 20 m3`. A unit is spelt as it is in `known`. A
 * number alone is in the only known unit, and stays bare where there is none.
 */
export function amountCodec(format: Format, known: string[]): Codec<Amount> {
  const number = numberCodec(format);
  const textOf = (amount: Amount, part: (name: string, quantity: number) => string): string =>
    entriesOf(amount)
      .map((entry) => part(...entry).trim())
      .join(', ');
  const named = known.filter((name) => name !== UNNAMED);
  const examples = named.length > 0 ? named.slice(0, 2) : ['kg', 'm3'];
  const advice = t('Type each number with its unit, such as “{example}”.', {
    example: examples.map((name, i) => `${i === 0 ? 800 : 20} ${name}`).join(', '),
  });
  const nameOf = (unit: string, isAlone: boolean): string => {
    if (unit !== '') return named.find((name) => fold(name) === fold(unit)) ?? unit;
    if (!isAlone) refuse(advice);
    if (named.length === 0 || known.includes(UNNAMED)) return UNNAMED;
    return named.length === 1 ? named[0] : refuse(advice);
  };
  return {
    read(text, mark) {
      const parts = plainValue(text).split(BETWEEN);
      return amountOf(
        parts.map((part) => {
          const [, quantity, unit] = QUANTITY.exec(part.trim()) ?? refuse(advice);
          return [nameOf(unit, parts.length === 1), number.read(quantity.trim(), mark)];
        }),
      );
    },
    write: (amount) => textOf(amount, (name, quantity) => `${number.write(quantity)} ${name}`),
    show: (amount) =>
      textOf(amount, (name, quantity) => `${format.number(quantity)} ${unitText(name)}`),
  };
}

/** A number in a column of one unit, which may be typed after it. */
export function quantityCodec(format: Format, unit: string): Codec<number> {
  const number = numberCodec(format);
  return {
    ...number,
    read(text, mark) {
      const [, quantity, typedUnit] = QUANTITY.exec(plainValue(text)) ?? [];
      return number.read(typedUnit && fold(typedUnit) === fold(unit) ? quantity : text, mark);
    },
  };
}
