import type { AddressBook, BookEntry } from './address-book';
import { PARTICLES } from './vocabulary';
import { isFigure, keysOf, streetTypesOf, wordsOf } from './words';

const MOST_WORDS = 40;
const LONGEST_NAME_WORDS = 9;
/** With one letter changed, a shorter name is as likely to be another. */
const SHORTEST_FORGIVEN = 5;

export interface Word {
  text: string;
  /** Which of the parts between commas it stands in. */
  part: number;
}

/** How a run of words differs from a name. From a sum of `other` up, it may be another name. */
export const Difference = { none: 0, typeLeftOut: 1, typeAdded: 2, slip: 2, other: 4 } as const;

/** The words from `start` up to `end` may name `entry`. */
export interface Mention<Kind extends BookEntry = BookEntry> {
  entry: Kind;
  start: number;
  end: number;
  /** A sum of `Difference`s. */
  difference: number;
}

export function splitQuery(text: string): Word[] {
  return text
    .split(/[,;\n،()]/)
    .flatMap((words, part) => wordsOf(words).map((word) => ({ text: word, part })))
    .slice(0, MOST_WORDS);
}

/** Every name in the book that some run of the words may stand for. */
export function mentionsIn(words: Word[], book: AddressBook): Mention[] {
  const mentions: Mention[] = [];
  for (let start = 0; start < words.length; start++) {
    const last = Math.min(words.length, start + LONGEST_NAME_WORDS);
    for (let end = start + 1; end <= last && words[end - 1].part === words[start].part; end++) {
      const run = words.slice(start, end).map(({ text }) => text);
      if (run.every((word) => isFigure(word) || PARTICLES.has(word))) continue;
      // A lone letter is a house’s, or short for a street type, even where a road bears it as its name.
      if (run.join('').length === 1 && /^[a-z]/.test(run[0])) continue;
      for (const [entry, difference] of entriesNamed(run, book)) {
        mentions.push({ entry, start, end, difference });
      }
    }
  }
  return mentions;
}

function entriesNamed(run: string[], { names }: AddressBook): Map<BookEntry, number> {
  const keys = keysOf(run);
  const types = streetTypesOf(run);
  const entries = new Map<BookEntry, number>();
  function note(entry: BookEntry, spelling: number): void {
    const difference = typeDifference(types, entry);
    if (difference !== null && !entries.has(entry)) entries.set(entry, spelling + difference);
  }
  for (const key of keys) for (const entry of names.exactly(key)) note(entry, Difference.none);
  for (const key of keys) {
    for (const entry of names.withSlip(key)) {
      const isShort = entry.name.length < SHORTEST_FORGIVEN;
      note(entry, isShort ? Difference.other : Difference.slip);
    }
  }
  return entries;
}

/** Null where it cannot be meant: Arinsal Road is not Arinsal. */
function typeDifference(typed: string[], { kind, types }: BookEntry): number | null {
  if (typed.length === 0) return types.length > 0 ? Difference.typeLeftOut : Difference.none;
  if (typed.every((type) => types.includes(type))) {
    return types.every((type) => typed.includes(type)) ? Difference.none : Difference.typeLeftOut;
  }
  if (kind !== 'street') return null;
  return types.length === 0 ? Difference.typeAdded : Difference.other;
}
