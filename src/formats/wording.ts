import { allOf, anyOf, t } from '../messages';

const LISTED = 5;
const LONGEST_QUOTE = 50;

/** `1 row`, `5,536 rows`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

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
