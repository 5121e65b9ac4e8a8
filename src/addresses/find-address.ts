import { sumOf } from '../model/lists';
import { metresBetween } from '../travel/roads/geometry';
import type { AddressBook } from './address-book';
import { locate, SAME_METRES } from './locate';
import {
  certain,
  doubtful,
  type AddressMatch,
  type AddressQuery,
  type AddressCandidate,
} from './match';
import { mentionsIn, splitQuery, type Mention } from './mentions';
import { interpret, type Interpretation, type Subject } from './interpretation';
import { CITY_REACH } from './tags';

/** Looks a row up in one extract. */
export function findAddress(
  { address = '', name = '' }: AddressQuery,
  book: AddressBook,
): AddressMatch {
  if (address.trim() === '') return findText(name, book, isDestination);
  const match = findText(address, book, isSubject);
  if (match.found?.located === 'house' || name.trim() === '') return match;

  // A clinic's or a village's own name may say more than an address such as its district.
  const named = findText(`${name}, ${address}`, book, isDestination);
  const saysMore = match.found ? named.found?.located === 'house' : named.found !== null;
  return saysMore ? named : match;
}

const isSubject = (mention: Mention): mention is Mention<Subject> => {
  const { entry } = mention;
  return entry.kind === 'locality' ? entry.reach <= CITY_REACH : entry.kind !== 'post-town';
};

/** A customer who shares a street's name does not live there for that. */
const isDestination = (mention: Mention): mention is Mention<Subject> =>
  isSubject(mention) && mention.entry.kind !== 'street';

function findText(text: string, book: AddressBook, mayBeSubject: typeof isSubject): AddressMatch {
  const words = splitQuery(text);
  const mentions = mentionsIn(words, book);
  const interpretations = mentions
    .filter(mayBeSubject)
    .map((subject) => interpret(subject, mentions, words, book));
  if (interpretations.length === 0) return doubtful('nothing');

  const answers = leastOf(interpretations, (interpretation) => [
    unknownLetters(interpretation),
  ]).map((interpretation) => ({
    interpretation,
    match: locate(interpretation, book),
  }));
  const best = leastOf(answers, ({ interpretation, match }) => rankOf(interpretation, match));
  const candidates = distinct(best.flatMap(({ match }) => match.candidates));
  const { doubt } = best.find(({ match }) => match.doubt)?.match ?? {};
  if (!doubt && candidates.length === 1) return certain(candidates[0]);
  const others = answers
    .filter(
      ({ interpretation, match }) => match.found || interpretation.subject.entry.kind === 'street',
    )
    .flatMap(({ match }) => match.candidates);
  return doubtful(doubt ?? 'several', distinct([...candidates, ...others]));
}

const unknownLetters = ({ unknown }: Interpretation): number =>
  sumOf(unknown.map(({ text }) => text.length));

/** Among interpretations that make sense of as many words, lower is likelier. */
function rankOf(
  { subject, number, towns, difference }: Interpretation,
  match: AddressMatch,
): number[] {
  const { entry } = subject;
  const hasStrayNumber = entry.kind !== 'street' && number.length > 0 && !match.found;
  const isHouse = entry.kind === 'street' && match.candidates[0].located === 'house';
  return [
    Number(hasStrayNumber),
    difference,
    Number(match.doubt === 'other-town'),
    Number(!isHouse),
    // A bare name is the village, and not the station or the school that is named after it.
    Number(entry.kind !== 'locality'),
    // Of a village and its town, the village is meant.
    entry.kind === 'locality' && towns.length > 0 ? entry.reach : 0,
    Number(entry.kind === 'landmark' && match.doubt === 'spelling'),
  ];
}

/** All that share the least rank, where ranks compare from their first figure on. */
function leastOf<Item>(items: Item[], rankOfItem: (item: Item) => number[]): Item[] {
  const ranks = items.map(rankOfItem);
  const compare = (a: number[], b: number[]): number =>
    a.map((figure, i) => figure - b[i]).find(Boolean) ?? 0;
  const least = ranks.reduce((a, b) => (compare(b, a) < 0 ? b : a));
  return items.filter((_, i) => compare(ranks[i], least) === 0);
}

export function distinct(candidates: AddressCandidate[]): AddressCandidate[] {
  const kept: AddressCandidate[] = [];
  for (const { lon, lat, located, label } of candidates) {
    const isSame = (other: AddressCandidate): boolean =>
      other.located === located &&
      metresBetween([lon, lat], [other.lon, other.lat]) <= SAME_METRES[located];
    if (!kept.some(isSame)) kept.push({ label, lon, lat, located });
  }
  return kept;
}
