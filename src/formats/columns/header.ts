import { FIELD_NAMES, type Field } from './fields';
import { foldWords, Phrases } from './phrases';
import { WORDS } from './words';

const UNITS = {
  seconds: new Phrases('s, sec, secs, seconds, secondes, segundos, sekunden, сек, 秒'),
  minutes: new Phrases('min, mins, minutes, minutos, minuten, мин, 分'),
  hours: new Phrases('h, hr, hrs, hours, heures, horas, stunden, ч, часы'),
  metres: new Phrases('m, metres, meters, metros, м'),
  km: new Phrases('km, kilometres, kilometers, км'),
  miles: new Phrases('mi, miles'),
  degrees: new Phrases('deg, degrees, dd, dms, decimal'),
  mass: new Phrases('kg, kgs, t, tonnes, tons, lb, lbs, кг'),
};

export type Unit = keyof typeof UNITS;

export const MINUTES_IN: Partial<Record<Unit, number>> = { seconds: 1 / 60, minutes: 1, hours: 60 };

export interface Header {
  /** As it is written. */
  text: string;
  /** All of it, folded. */
  words: string;
  /** Without units or anything in brackets. */
  core: string;
  unit?: Unit;
  /** The column's HXL hashtag and attributes, in lower case. */
  tag?: string;
}

export function unitOf(words: string): Unit | undefined {
  const units = Object.keys(UNITS) as Unit[];
  return words
    .split(' ')
    .reverse()
    .flatMap((word) => units.filter((unit) => UNITS[unit].is(word)))[0];
}

export function parseHeader(text: string, tag?: string): Header {
  // The sign in `Store #` is a word.
  const spelt = text.slice(0, 200).replace(/(?<=\p{L} ?)[#№]$/u, ' no');
  const words = foldWords(spelt);
  const core = foldWords(spelt.replace(/[([（].*[)\]）]/, ' '))
    .split(' ')
    .filter((word, i) => i === 0 || !unitOf(word))
    .join(' ');
  return { text, words, core, unit: unitOf(words), tag: tag?.toLowerCase().replace(/\s/g, '') };
}

const PHRASES = new Map(
  FIELD_NAMES.map((field) => {
    const { sure, likely, alone, beside, doubtful } = WORDS[field];
    const known = [sure, likely, alone, beside].join();
    return [field, [sure, likely, alone, known, doubtful].map((list) => new Phrases(list))];
  }),
);

/** dBase cuts names to ten capitals, as in FACILITNAM and PCODE. */
const RUN_TOGETHER: Partial<Record<Field, RegExp>> = { name: /\wnam(e|$)/, id: /\wcode?$/ };

/** The header is the field's own name, or a plain translation. */
export const CERTAIN = 1;
/** The header is a word that means the field only at times, such as `start`. */
export const WEAK = 0.6;
/** The header has one of a rule's words among others that may change its sense: `Opening stock`. */
export const LOOSE = 0.3;

/** How strongly a header suggests a field, from 0 for not at all. */
export function headerScore({ words, core, tag }: Header, field: Field): number {
  const [sure, likely, alone, known, doubtful] = PHRASES.get(field)!;
  if (doubtful.isIn(core)) return LOOSE;
  if (sure.is(words) || sure.is(core)) return CERTAIN;
  if (tag && WORDS[field].tag?.test(tag)) return /^#(adm|country|org)/.test(tag) ? 0.7 : 0.9;
  if (likely.is(core)) return 0.75;
  if (alone.is(core) && !sure.isIn(core)) return WEAK;
  if (WORDS[field].beside && /[a-zа-я]/.test(known.restOf(core)))
    return sure.isIn(core) || likely.isIn(core) ? LOOSE : 0;
  // "Name of village" and "village name" say more together than either word does alone.
  if (sure.isIn(core)) return likely.isIn(core) ? 0.8 : 0.7;
  if (likely.isIn(core)) return 0.5;
  if (WORDS[field].beside && alone.isIn(core)) return WEAK;
  return RUN_TOGETHER[field]?.test(core) ? 0.4 : 0;
}

/** The header is the field's name in a scenario, give or take case and spaces. */
export function isOwnName({ core }: Header, field: Field): boolean {
  return core.replaceAll(' ', '') === field.toLowerCase();
}
