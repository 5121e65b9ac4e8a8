import { t } from '../../messages';
import type { Link } from '../../model/travel-spec';
import { foldWords } from '../columns/phrases';
import type { Findings } from '../findings';
import { listed, quoted } from '../wording';

// One place spelt in two ways would quietly cut the network in two.

/** Joins names that differ only in how they were typed, and tells of others that look alike. */
export function withOneSpelling(links: Link[], findings: Findings): Link[] {
  const usual = respellings(placesIn(links), typedKey);
  // No link leads from a place to itself.
  for (const { from, to } of links) {
    if ((usual.get(from) ?? from) === (usual.get(to) ?? to))
      for (const end of [from, to]) usual.delete(end);
  }
  const isJoined = usual.size > 0 && askToJoin(usual, findings);
  const spelt = (name: string): string => usual.get(name) ?? name;
  const joined = links.map((link) => ({ ...link, from: spelt(link.from), to: spelt(link.to) }));
  for (const [other, first] of respellings(placesIn(joined), looseKey)) {
    findings.notes.add(
      t('{a} and {b} are taken as two places. If they are one, spell them alike.', {
        a: quoted(first),
        b: quoted(other),
      }),
    );
  }
  return isJoined ? joined : links;
}

function askToJoin(usual: Map<string, string>, findings: Findings): boolean {
  const text = t(
    'Some places are spelt in more than one way: {names}. {joins, select, true {Each is taken as one place.} other {Each spelling is taken as a place of its own.}}',
    {
      names: listed([...usual].map(([other, first]) => `${quoted(first)} / ${quoted(other)}`)),
      joins: findings.choices.merge ?? true,
    },
  );
  return findings.ask(
    'merge',
    text,
    [
      [true, t('One place')],
      [false, t('Keep them apart')],
    ],
    true,
  );
}

function placesIn(links: Link[]): Set<string> {
  return new Set(links.flatMap(({ from, to }) => [from, to]));
}

/** For each name that has the key of an earlier one, that earlier one. */
function respellings(
  names: Set<string>,
  keyOf: (name: string) => string | null,
): Map<string, string> {
  const firsts = new Map<string, string>();
  const found = new Map<string, string>();
  for (const name of names) {
    const key = keyOf(name);
    if (key === null) continue;
    if (firsts.has(key)) found.set(name, firsts.get(key)!);
    else firsts.set(key, name);
  }
  return found;
}

/** Without case, odd spaces or a full stop. Null for a code such as `a` or `xK3`, whose case may count. */
function typedKey(name: string): string | null {
  const plain = name.normalize('NFKC').replace(/\s+/g, ' ').replace(/\.$/, '');
  const isWords = /\p{L}{3}/u.test(plain) && !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(plain);
  return isWords ? plain.toLowerCase() : null;
}

/** Also without accents and punctuation, which do tell some places apart. */
function looseKey(name: string): string | null {
  return /\p{L}/u.test(name) ? foldWords(name.toLowerCase()) : null;
}
