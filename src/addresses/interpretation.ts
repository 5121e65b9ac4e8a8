import type { AddressBook, BookEntry, PostTownEntry } from './address-book';
import { housesOn } from './house-numbers';
import { Difference, type Mention, type Word } from './mentions';
import { NUMBER_WORDS, PARTICLES, UNIT_WORDS } from './vocabulary';
import { isFigure } from './words';

const LONGEST_POSTCODE_WORDS = 4;
const SHORTEST_POSTCODE = 4;
/** Up to this many letters are a house's letter or half a postcode, and no name. */
const LONGEST_SUFFIX = 2;

export type Subject = Exclude<BookEntry, PostTownEntry>;

/** One way to understand a query: what it names, and what its other words then are. */
export interface Interpretation {
  subject: Mention<Subject>;
  /** For each town that is named, all that bear its name. */
  towns: BookEntry[][];
  /** The street that a landmark is said to be on. */
  streets: BookEntry[];
  postcode: string | null;
  /** The house number and what follows it, such as `20`, `bis`. */
  number: string[];
  /** Words that fit nowhere. */
  unknown: Word[];
  /** Some of those stand with the name or the number, so another street may be meant. */
  muddled: boolean;
  /** Of the subject and the towns together. */
  difference: number;
}

export function interpret(
  subject: Mention<Subject>,
  mentions: Mention[],
  words: Word[],
  book: AddressBook,
): Interpretation {
  const free = words.map((_, i) => i < subject.start || i >= subject.end);
  const ofKind = (...kinds: BookEntry['kind'][]): Mention[] =>
    mentions.filter(({ entry }) => kinds.includes(entry.kind));

  const mapped = claimMappedNumber(words, free, subject);
  const towns = claimNames(ofKind('locality', 'post-town'), free);
  const streets = subject.entry.kind === 'landmark' ? claimNames(ofKind('street'), free) : [];
  claimUnits(words, free);
  const postcode = claimPostcode(words, free, subject, book);
  const at = mapped?.start ?? numberAt(words, free, subject);
  const number = mapped ? words.slice(at, mapped.end).map(({ text }) => text) : [];
  for (let i = at; free[i] && words[i].part === words[at].part && !isName(words[i].text); i++) {
    number.push(words[i].text);
  }
  // A short word is a house's letter or half a postcode, but only in a street address.
  const isStreet = subject.entry.kind === 'street' || streets.length > 0;
  const isKnown = (text: string): boolean =>
    isStreet ? !isName(text) : isFigure(text) || PARTICLES.has(text);
  const unknown = words.filter(({ text }, i) => free[i] && !isKnown(text));
  const parts = [words[subject.start].part, words[at]?.part];
  const context = [...towns, ...streets];
  return {
    subject,
    towns: towns.map((group) => group.map(({ entry }) => entry)),
    streets: streets.flat().map(({ entry }) => entry),
    postcode,
    number,
    unknown,
    muddled: unknown.some(({ part }) => parts.includes(part)),
    difference: context.reduce((sum, [first]) => sum + first.difference, subject.difference),
  };
}

function isName(word: string): boolean {
  if (isFigure(word) || NUMBER_WORDS.has(word) || PARTICLES.has(word)) return false;
  return word.length > LONGEST_SUFFIX;
}

/** A number with words in it, such as `km 22` or `49-GR01`, that the map has on this street. */
function claimMappedNumber(
  words: Word[],
  free: boolean[],
  { entry, start, end }: Mention,
): { start: number; end: number } | null {
  if (entry.kind !== 'street') return null;
  const [longest] = housesOn(entry)
    .filter((house) => house.words.length > 1 && house.words.some(isFigure))
    .flatMap((house) =>
      [end, start - house.words.length]
        .filter((from) => house.words.every((word, i) => words[from + i]?.text === word))
        .map((from) => ({ start: from, end: from + house.words.length })),
    )
    .filter((run) => words[run.start].part === words[run.start + 1].part)
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  if (longest) free.fill(false, longest.start, longest.end);
  return longest ?? null;
}

/** Takes the longest names first, and gives the best mentions of each run of words. */
function claimNames(mentions: Mention[], free: boolean[]): Mention[][] {
  const lengthOf = ({ start, end }: Mention): number => end - start;
  const groups: Mention[][] = [];
  const fitting = mentions
    .filter(({ difference }) => difference < Difference.other)
    .sort((a, b) => lengthOf(b) - lengthOf(a) || a.difference - b.difference);
  for (const { start, end, difference } of fitting) {
    if (!free.slice(start, end).every(Boolean)) continue;
    free.fill(false, start, end);
    groups.push(
      fitting.filter((m) => m.start === start && m.end === end && m.difference === difference),
    );
  }
  return groups;
}

/** `flat 3`, and `2nd floor`. */
function claimUnits(words: Word[], free: boolean[]): void {
  words.forEach(({ text, part }, i) => {
    if (!free[i] || !UNIT_WORDS.has(text)) return;
    const isOwn = (k: number): boolean => free[k] && words[k].part === part;
    if (isOwn(i + 1) && !isName(words[i + 1].text)) free.fill(false, i, i + 2);
    else if (isOwn(i - 2) && !isFigure(words[i - 1].text) && isFigure(words[i - 2].text)) {
      free.fill(false, i - 2, i + 1);
    } else free[i] = false;
  });
}

function claimPostcode(
  words: Word[],
  free: boolean[],
  subject: Mention,
  { postcodes }: AddressBook,
): string | null {
  const figures = words.filter(({ text }, i) => free[i] && isFigure(text));
  for (let length = LONGEST_POSTCODE_WORDS; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const run = words.slice(start, start + length);
      const key = run.map(({ text }) => text).join('');
      if (key.length < SHORTEST_POSTCODE || !postcodes.has(key)) continue;
      if (!free.slice(start, start + length).every(Boolean)) continue;
      const isOnlyNumber = length === 1 && figures.length === 1;
      if (isOnlyNumber && run[0].part === words[subject.start].part) continue;
      free.fill(false, start, start + length);
      return key;
    }
  }
  return null;
}

/** The figure that starts the house number: the nearest to the name, in the name's part if any. */
function numberAt(words: Word[], free: boolean[], { start, end }: Mention): number {
  const isOwn = (i: number): boolean => words[i].part === words[start].part;
  const isFreeFigure = (i: number): boolean => free[i] && isFigure(words[i].text);
  const continues = (i: number): boolean =>
    isFreeFigure(i - 1) && words[i - 1].part === words[i].part;
  const gap = (i: number): number => (i >= end ? i - end : start - i);
  const starts = words.flatMap((_, i) => (isFreeFigure(i) && !continues(i) ? [i] : []));
  starts.sort(
    (a, b) =>
      Number(isOwn(b)) - Number(isOwn(a)) ||
      Number(words[a].text.length >= SHORTEST_POSTCODE) -
        Number(words[b].text.length >= SHORTEST_POSTCODE) ||
      gap(a) - gap(b),
  );
  return starts[0] ?? -1;
}
