import { allOf, anyOf, t } from '../messages';

const LISTED = 5;
const COLUMNS_NAMED = 60;
const LONGEST_QUOTE = 50;

/** A piece of the planner's file inside a message, on one line and cut short. */
export function quoted(value: unknown): string {
  const line = String(value)
    .slice(0, 4 * LONGEST_QUOTE)
    .replace(/[\s\p{Cc}]+/gu, ' ');
  const text = line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 1)}…` : line;
  return t('“{text}”', { text });
}

/** `a, b, and c`, or `a, b, c, d, e, and 7 more`. */
export function listed(items: (string | number)[], most = LISTED): string {
  return allOf(firstOf(items, most));
}

/** `a, b, or c`. */
export function alternatives(items: string[]): string {
  return anyOf(firstOf(items, LISTED));
}

function firstOf(items: (string | number)[], most: number): string[] {
  const shown = items.slice(0, most).map(String);
  const count = items.length - most;
  return count > 0 ? [...shown, t('{count, number} more', { count })] : shown;
}

/** Stands before a sentence about that spot of a text. */
export function placeText(line: number, column: number): string {
  return t('Line {line}, column {column}:', { line, column });
}

export function columnsText(columns: { name: string }[]): string {
  const names = listed(
    columns.map(({ name }) => quoted(name)),
    COLUMNS_NAMED,
  );
  return t('The columns are {names}.', { names });
}
