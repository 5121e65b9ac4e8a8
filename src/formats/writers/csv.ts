import Papa from 'papaparse';
import { guardFormula } from '../formula-guard';

/** Without this mark, Excel takes UTF-8 for its own code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Text never runs as a formula, and negative numbers stay numbers. */
export function csvText(rows: (string | number | null | undefined)[][]): string {
  const safe = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell)),
  );
  // A spreadsheet set to semicolons or tabs would otherwise start a new cell inside the text.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `${BYTE_ORDER_MARK}${Papa.unparse(safe, { quotes })}\r\n`;
}
