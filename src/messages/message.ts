import { currentAudience, ENGLISH, translationOf, type Audience } from './audience';
import { PSEUDO_LANGUAGE } from './languages';
import { accent, fill, joinList } from './pattern';

/** A list reads "A, B and C". A message stands for a value with words in it, such as a duration. */
export type Param = string | number | boolean | Message | (string | Message)[];
export type Params = Record<string, Param>;

/** Text as plain data, which can be stored and later put into any reader's words. */
export interface Message {
  code: string;
  params?: Params;
  /** In English: for scripts, and for a reader whose language lacks the code. */
  text: string;
}

/** A sentence in the reader's language. `pattern` must be a literal, for a script extracts it. */
export function t(pattern: string, params?: Params): string {
  return write(translationOf(pattern) ?? pattern, params, currentAudience(), say);
}

/** Programs may depend on `code`, so it never changes. Both it and `pattern` must be literals. */
export function message(code: string, pattern: string, params?: Params): Message {
  const text = write(pattern, params, ENGLISH, (inner) => inner.text);
  return { code, ...(params && { params }), text };
}

/** Text that was stored with no code stays as it is. */
export function say({ code, params, text }: Partial<Message> & { text: string }): string {
  const audience = currentAudience();
  const pattern = code === undefined ? undefined : translationOf(code);
  if (pattern !== undefined) return write(pattern, params, audience, say);
  return code !== undefined && audience.language === PSEUDO_LANGUAGE ? accent(text) : text;
}

/** Whole sentences side by side, as one message. */
export function sentences(first: Message, ...more: Message[]): Message {
  return more.reduce(
    (before, next) => message('sentences', '{before} {next}', { before, next }),
    first,
  );
}

/** "A, B and C". */
export function allOf(items: string[]): string {
  return joinList(items, currentAudience(), 'conjunction');
}

/** "A, B or C". */
export function anyOf(items: string[]): string {
  return joinList(items, currentAudience(), 'disjunction');
}

function write(
  pattern: string,
  params: Params | undefined,
  audience: Audience,
  sayInner: (inner: Message) => string,
): string {
  if (!/[{']/.test(pattern) && audience.language !== PSEUDO_LANGUAGE) return pattern;
  const textOf = (item: string | Message): string =>
    typeof item === 'string' ? item : sayInner(item);
  const values: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(params ?? {})) {
    if (Array.isArray(value)) values[name] = joinList(value.map(textOf), audience, 'conjunction');
    else if (typeof value === 'object') values[name] = sayInner(value);
    else values[name] = typeof value === 'boolean' ? String(value) : value;
  }
  return fill(pattern, values, audience);
}
