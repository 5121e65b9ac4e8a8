import { plainValue } from './plain';

export type DecimalMark = '.' | ',';

function numberPattern(decimal: string, thousands: string): RegExp {
  // Groups of three, or of two before the last as in 1,00,000.
  const grouped = `[1-9]\\d{0,2}(?:[${thousands} ']\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  return new RegExp(`^(${grouped}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, 'i');
}

const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };
const CURRENCY = /^(?:[A-Z]{1,2}\$|\p{Sc}) ?| ?\p{Sc}$/u;
const FRACTION = /^(?:(\d+) )?([\d.,]+) ?\/ ?([\d.,]+)$/;

/** Reads `1,234.5`, `1 234`, `1/4`, `25%` or `$12` with this decimal mark and no other. */
function readNumber(text: string, decimal: DecimalMark): number | null {
  const [, sign, unsigned] = /^'?([+-]?) ?(.*)$/.exec(plainValue(text).replace(CURRENCY, ''))!;
  const isPercent = unsigned.endsWith('%');
  const size = readSize(unsigned.replace(CURRENCY, '').replace(/ ?%$/, ''), decimal);
  if (size === null || !Number.isFinite(size)) return null;
  // Dividing by 100 would turn 1.1% into 0.011000000000000001.
  const value = isPercent ? Number((size / 100).toPrecision(15)) : size;
  return sign === '-' && value !== 0 ? -value : value;
}

function readSize(text: string, decimal: DecimalMark): number | null {
  const fraction = text.includes('/') && FRACTION.exec(text);
  if (fraction) {
    const [above, below] = [fraction[2], fraction[3]].map((part) => readSize(part, decimal));
    return above === null || !below ? null : Number(fraction[1] ?? 0) + above / below;
  }
  const [, whole, part = '', exponent = ''] = PATTERNS[decimal].exec(text) ?? [];
  return whole || part ? Number(`${whole.replace(/\D/g, '')}.${part}0${exponent}`) : null;
}

/** Reads a number however it is written. `preferred` settles only such cases as `1,234`. */
export function parseNumber(text: string, preferred: DecimalMark = '.'): number | null {
  return readNumber(text, preferred) ?? readNumber(text, preferred === '.' ? ',' : '.');
}

/** The decimal mark that a number proves, `either` for one like `1,234`, null if it has no say. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | null {
  if (!/[.,]/.test(text)) return null;
  const [withPoint, withComma] = [readNumber(text, '.'), readNumber(text, ',')];
  if (withPoint === withComma) return null;
  if (withPoint === null) return ',';
  return withComma === null ? '.' : 'either';
}
