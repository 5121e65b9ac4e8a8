const LISTED = 5;

/** `1 row`, `5,536 rows`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** A piece of the planner's file inside a message, on one line and cut short. */
export function quoted(value: unknown): string {
  const text = String(value)
    .slice(0, 200)
    .replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${text.length > 50 ? `${text.slice(0, 49)}…` : text}"`;
}

/** `a, b and c`, or `a, b, c, d, e and 7 more`. */
export function listed(items: (string | number)[], joiner = 'and'): string {
  const shown = items.slice(0, LISTED).map(String);
  if (items.length > LISTED) shown.push(`${(items.length - LISTED).toLocaleString('en')} more`);
  const last = shown.pop() ?? '';
  return shown.length > 0 ? `${shown.join(', ')} ${joiner} ${last}` : last;
}
