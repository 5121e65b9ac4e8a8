/** The zero of each script whose digits planners' files use; one to nine follow it. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xed0, 0x1040, 0x17e0];

/** No number, position or time is longer. The limit also bounds what any pattern can cost. */
const LONGEST_VALUE = 120;

/** A value with ASCII digits, signs and spaces, and without invisible marks. */
export function plainValue(text: string): string {
  if (text.length > LONGEST_VALUE && text.trim().length > LONGEST_VALUE) return '';
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[º˚]/g, '°')
    .replace(/[’‘′´`]/g, "'")
    .normalize('NFKC')
    .replace(/[”“]|′′|''/g, '"')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[−‐-—]/g, '-')
    .replaceAll('⁄', '/')
    .replaceAll('٫', '.')
    .replaceAll('٬', ' ')
    .replaceAll('٪', '%')
    .replace(/\s+/g, ' ')
    .trim();
}

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? digit : String(code - zero);
}
