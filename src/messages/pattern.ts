import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import type { Audience } from './audience';
import { directionOf, PSEUDO_LANGUAGE } from './languages';

/** `{load, number, amount}` keeps small quantities, which the plain style would round to 0. */
const FORMATS = { number: { amount: { maximumSignificantDigits: 6 } } };

const ISOLATE_START = '\u2068';
const ISOLATE_END = '\u2069';

/** Making a formatter costs a hundred times as much as using one. */
const made = new Map<string, unknown>();

function once<Value>(key: string, make: () => Value): Value {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as Value;
}

/** Fills an ICU pattern. */
export function fill(
  pattern: string,
  values: Record<string, string | number>,
  audience: Audience,
): string {
  const { language, locale } = audience;
  const format = once(`${language} ${locale} ${pattern}`, () => {
    let elements = parse(pattern, { ignoreTag: true, shouldParseSkeletons: true });
    if (language === PSEUDO_LANGUAGE) elements = rewrite(elements, accented);
    if (directionOf(language) === 'rtl') elements = rewrite(elements, isolated);
    return new IntlMessageFormat(elements, language, FORMATS, {
      formatters: formattersFor(audience),
    });
  });
  return String(format.format(values));
}

export function joinList(
  items: string[],
  { language }: Audience,
  type: Intl.ListFormatType,
): string {
  return once(`list ${language} ${type}`, () => new Intl.ListFormat(language, { type })).format(
    items,
  );
}

/** Plurals follow the language, whatever the figures follow. */
function formattersFor({ language, locale = language }: Audience): Formatters {
  const keyOf = (kind: string, options: unknown): string =>
    `${kind} ${language} ${locale} ${JSON.stringify(options)}`;
  return {
    getNumberFormat: (_, options) =>
      once(
        keyOf('number', options),
        () => new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions),
      ),
    getDateTimeFormat: (_, options) =>
      once(keyOf('date', options), () => new Intl.DateTimeFormat(locale, options)),
    getPluralRules: (_, options) =>
      once(keyOf('plural', options), () => new Intl.PluralRules(language, options)),
  };
}

type Rewriter = (element: MessageFormatElement) => MessageFormatElement[];

function rewrite(elements: MessageFormatElement[], rewriter: Rewriter): MessageFormatElement[] {
  return elements.flatMap((element) => {
    if (element.type !== TYPE.plural && element.type !== TYPE.select) return rewriter(element);
    for (const option of Object.values(element.options))
      option.value = rewrite(option.value, rewriter);
    return [element];
  });
}

/** A Latin name inside an Arabic sentence must not pull the punctuation around it out of order. */
const isolated: Rewriter = (element) =>
  element.type === TYPE.argument
    ? [
        { type: TYPE.literal, value: ISOLATE_START },
        element,
        { type: TYPE.literal, value: ISOLATE_END },
      ]
    : [element];

const ACCENTED = 'áƀçďéƒĝĥíĵķļḿñóṕɋŕšţúṽŵẋýž';

/** A text in the pseudo-language. */
export function accent(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => {
    const small = ACCENTED[letter.toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0)];
    return letter < 'a' ? small.toUpperCase() : small;
  });
}

const accented: Rewriter = (element) => [
  element.type === TYPE.literal ? { ...element, value: accent(element.value) } : element,
];
