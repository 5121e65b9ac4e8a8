import { currentLanguage } from '../messages';

// Figures in tables have no separator of thousands, so that they can be copied into a spreadsheet.

const marks = new Map<string, string>();

export function fixed(value: number, decimals: number): string {
  return withLocalMark(value.toFixed(decimals));
}

export function tenths(value: number): string {
  return fixed(value, 1);
}

/** Gives a number, as JavaScript writes it, the decimal mark of the language. */
export function withLocalMark(written: string): string {
  const language = currentLanguage();
  if (!marks.has(language)) marks.set(language, (0.5).toLocaleString(language)[1]);
  return written.replace('.', marks.get(language)!);
}
