import { percentText, type Cell } from '../sheet';
import { serialText } from '../values/date';

/** What a spreadsheet's format makes of the number in a cell. */
export type NumberKind = 'date' | 'percent' | 'plain';

/** Some workbooks count their dates from 1904, and not from 1900. */
export const DAYS_TO_1904 = 1462;

const BUILT_IN: [first: number, last: number, kind: NumberKind][] = [
  [9, 10, 'percent'],
  [14, 22, 'date'],
  [27, 36, 'date'],
  [45, 47, 'date'],
  [50, 58, 'date'],
];

export function kindOfFormat(code: string): NumberKind {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
  return /[dmyhs]/i.test(symbols) ? 'date' : symbols.includes('%') ? 'percent' : 'plain';
}

export function kindOfBuiltIn(id: number): NumberKind {
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'plain';
}

export function shownAs(kind: NumberKind | undefined, number: number, epochShift: number): Cell {
  if (kind === 'date') return serialText(number, epochShift);
  return kind === 'percent' ? percentText(number) : number;
}
