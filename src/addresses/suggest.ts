import { distance } from 'fastest-levenshtein';
import type { AddressBook } from './address-book';
import { distinct, findAddress } from './find-address';
import { MOST_CANDIDATES, type AddressCandidate } from './match';
import { isFigure, keysOf, wordsOf } from './words';

const SHORTEST_BEGINNING = 3;
/** Of a name's letters, the share that may be wrong in a suggestion. */
const MOST_WRONG = 0.3;

/** For someone who is still typing: what the text names, then names that it begins or resembles. */
export function suggest(text: string, book: AddressBook): AddressCandidate[] {
  const { found, candidates } = findAddress({ address: text }, book);
  if (found?.located === 'house') return candidates;

  const words = wordsOf(text.split(',')[0]);
  const number = words.filter(isFigure).join(' ');
  const typed = keysOf(words.filter((word) => !isFigure(word))).filter(
    (key) => key.length >= SHORTEST_BEGINNING,
  );
  const likeNames = [...book.names.keys()]
    .map((key) => ({ key, unlike: Math.min(...typed.map((start) => unlikeness(start, key))) }))
    .filter(({ unlike }) => unlike <= MOST_WRONG)
    .sort((a, b) => a.unlike - b.unlike || a.key.length - b.key.length)
    .flatMap(({ key }) => book.names.exactly(key));
  const completed = [...new Set(likeNames)].slice(0, MOST_CANDIDATES).flatMap(({ kind, name }) => {
    const address = kind === 'street' ? `${name} ${number}` : name;
    return findAddress({ address }, book).candidates.slice(0, 2);
  });
  return distinct([...candidates, ...completed]).slice(0, MOST_CANDIDATES);
}

function unlikeness(typed: string, key: string): number {
  if (key.startsWith(typed)) return 0;
  const isOtherLength = Math.abs(key.length - typed.length) > MOST_WRONG * typed.length;
  return isOtherLength ? 1 : distance(typed, key) / typed.length;
}
