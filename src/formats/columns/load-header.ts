import { loadUnitOf, type LoadUnit } from '../values/load-unit';
import { foldWords, Phrases } from './phrases';
import { GOODS_WORDS, LOAD_FILLER, NOT_A_LOAD, WORDS } from './words';

/** What a header such as `Water (kg)` says about a load. */
export interface LoadHeader {
  /** The good's name in lower case; '' where the header names only a unit or a quantity. */
  good: string;
  unit?: LoadUnit;
  /** Written as exports write it, `demand: water`, so the name is to be taken as it stands. */
  isExact?: boolean;
}

const [GOODS, FILLER, NOT_LOAD] = [
  GOODS_WORDS,
  [LOAD_FILLER, WORDS.demand.sure, WORDS.demand.likely, WORDS.pickup.sure].join(),
  NOT_A_LOAD,
].map((list) => new Phrases(list));

export function parseLoadHeader(text: string): LoadHeader {
  const exact = /^(?:demand|pickup): (.+)$/.exec(text);
  if (exact) return { good: exact[1], isExact: true };
  const words = text
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .match(/[([]?[\p{L}\p{M}\p{N}]+/gu);
  const parts = (words ?? []).map((word) => {
    const bare = word.replace(/^[([]/, '').toLowerCase();
    // Outside brackets, the T of Pop_T is no tonne.
    return {
      bare,
      unit: bare.length > 1 || bare !== word.toLowerCase() ? loadUnitOf(bare) : undefined,
    };
  });
  const units = parts.flatMap(({ unit }) => unit ?? []);
  const unit = units.find(({ isPackage }) => !isPackage) ?? units[0];
  const good = parts
    .filter((part) => (part.unit ? part.unit !== unit : !FILLER.is(foldWords(part.bare))))
    .map(({ bare }) => bare)
    .join(' ');
  return { good, unit };
}

/** Stock, capacities and prices are counted in the same units as loads. */
export function deniesLoad(words: string): boolean {
  return NOT_LOAD.isIn(words);
}

/** `Tents` and `Hygiene kits` are loads without a unit. `Water points` is none. */
export function isKnownGood(good: string): boolean {
  const words = foldWords(good);
  return GOODS.is(words) || /\bkits\b/.test(words);
}
