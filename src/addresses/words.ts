import { fold } from '../model/text';
import { PARTICLES, SHORT_ENDINGS, SHORT_WORDS, STREET_TYPES, TYPES_AT_END } from './vocabulary';

/** Arabic and Persian digits end in the same four bits as their values. */
const EASTERN_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;

/** Folded words, with figures apart from letters: `l'Obac 6C` gives `l`, `obac`, `6`, `c`. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/['’‘`´]/g, ' ')
    .replace(EASTERN_DIGITS, (digit) => String(digit.charCodeAt(0) & 0xf));
  return fold(spaced).match(/\d+|[^\d ]+/g) ?? [];
}

export const isFigure = (word: string): boolean => /^\d/.test(word);

function typeAt(words: string[], i: number): string | undefined {
  const atEnd = i > 0 && i === words.length - 1;
  // A lone letter after a name is part of it, as in Avenue C.
  if (i > 0 && words[i].length === 1) return undefined;
  // An abbreviation is too short for the index to forgive a key that was struck twice.
  const type = STREET_TYPES.get(words[i]) ?? STREET_TYPES.get(words[i].replace(/(.)\1/, '$1'));
  return type ?? (atEnd ? TYPES_AT_END.get(words[i]) : undefined);
}

export function streetTypesOf(words: string[]): string[] {
  return words.flatMap((_, i) => typeAt(words, i) ?? []);
}

function shorten(word: string): string {
  const ending = SHORT_ENDINGS.find(([long]) => word.endsWith(long));
  return ending ? word.slice(0, -ending[0].length) + ending[1] : (SHORT_WORDS.get(word) ?? word);
}

const withoutTypes = (words: string[]): string[] => words.filter((_, i) => !typeAt(words, i));
const withoutParticles = (words: string[]): string[] => words.filter((w) => !PARTICLES.has(w));

/** The same for all spellings of one street, such as `Av. del Dr. Roig` and `Avinguda Doctor Roig`. */
export function identityOf(words: string[]): string {
  const core = withoutParticles(withoutTypes(words)).map(shorten);
  return `${streetTypesOf(words).join()}:${core.join('')}`;
}

/**
 * The keys under which a name is filed and sought, without spaces, since people join and split
 * words. Each kind of word that may be left out or shortened is once kept and once not: a slip in
 * such a word makes it unknown, and it must then meet a key that still has it.
 */
export function keysOf(words: string[]): string[] {
  const bare = withoutTypes(words);
  const core = withoutParticles(bare);
  const forms = [words, withoutParticles(words), bare, core];
  if (!core.some(isFigure)) forms.push(core.toSorted());
  const keys = forms.flatMap((form) => [form.join(''), form.map(shorten).join('')]);
  return [...new Set(keys)].filter(Boolean);
}
