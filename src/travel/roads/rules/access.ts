import type { Profile } from '../../../model/roads-spec';
import type { Tags } from '../extract/element';
import { mappedAmountOf } from './amounts';
import { conditionalsOf, hasQualifiedKeys, tagValueOn, type Occasion } from './conditions';
import { legalProfileOf } from './traveller';

/** OpenStreetMap's names for each profile, from the most specific to the least. */
export const ACCESS_KEYS: Record<Profile, string[]> = {
  truck: ['hgv', 'motorcar', 'motor_vehicle', 'vehicle'],
  van: ['goods', 'motorcar', 'motor_vehicle', 'vehicle'],
  '4wd': ['motorcar', 'motor_vehicle', 'vehicle'],
  motorbike: ['motorcycle', 'motor_vehicle', 'vehicle'],
  foot: ['foot'],
};

/** The kinds of `highway` that take no motor traffic unless a tag says so. */
export const WALKWAYS =
  'footway pedestrian steps cycleway bridleway corridor platform elevator'.split(' ');

/**
 * From the most open to the least. `local` is for reaching a place on the road, and `private` only
 * for those who have business there.
 */
const ACCESSES = ['open', 'local', 'private', 'closed'] as const;
export type Access = (typeof ACCESSES)[number];

const VALUES: Record<Exclude<Access, 'open'>, string[]> = {
  local: 'destination delivery customers discouraged unsuitable'.split(' '),
  private: 'private permit residents employees restricted'.split(' '),
  closed: [
    ...'no agricultural forestry military emergency police'.split(' '),
    ...'psv bus taxi use_sidepath dismount'.split(' '),
  ],
};

const LIMIT_KEYS = /^(max(?!speed)|width)/;
const WEIGHT_KEYS = ['maxweight', 'maxweightrating', 'maxgcweight', 'maxgcweightrating'];
/** The share of a vehicle's weight that rests on its heavier axle. */
const AXLE_SHARE = 2 / 3;

export type Direction = 'forward' | 'backward';

export const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no';

export function accessKeysOf({ traveller }: Occasion): string[] {
  return ACCESS_KEYS[legalProfileOf(traveller)];
}

export function accessOf(value: string | undefined): Access | null {
  if (!value || value === 'unknown') return null;
  const meaningOf = (part: string): Access =>
    (['local', 'private', 'closed'] as const).find((one) => VALUES[one].includes(part)) ?? 'open';
  const meanings = value.split(/\s*;\s*/).map(meaningOf);
  return ACCESSES.find((access) => meanings.includes(access))!;
}

/** Whether a way that is not made for cars is tagged as taking them, or goods vehicles. */
export function admitsCars(tags: Tags): boolean {
  return [ACCESS_KEYS['4wd'], ['goods'], ['hgv']].some((keys) => {
    const stated = accessOf(keys.map((key) => tags[key]).find(Boolean));
    return stated === 'open' || stated === 'local';
  });
}

/** What the first of the keys that is there says; null when none is. */
export function statedAccess(
  tags: Tags,
  keys: string[],
  occasion: Occasion,
  direction?: Direction,
): Access | null {
  const mayBeDirected = direction && hasQualifiedKeys(tags);
  for (const key of keys) {
    const directed = mayBeDirected ? tagValueOn(tags, `${key}:${direction}`, occasion) : undefined;
    const access = accessOf(directed ?? tagValueOn(tags, key, occasion));
    if (access) return access;
  }
  return null;
}

/** Whether the weather or the hour may close what is open. */
export function mayBeClosed(tags: Tags, occasion: Occasion): boolean {
  for (const key of [...accessKeysOf(occasion), 'access']) {
    const doubts = conditionalsOf(tags, key, occasion).filter(({ holds }) => holds === 'maybe');
    if (doubts.some(({ value }) => /private|closed/.test(accessOf(value)!))) return true;
    if (tags[key]) return false;
  }
  return false;
}

/** Which of a way's or a node's limits the traveller is over. */
export function excessOf(
  tags: Tags,
  occasion: Occasion,
  direction?: Direction,
): 'weight' | 'size' | null {
  const { profile, weightTonnes, heightMetres, widthMetres, lengthMetres } = occasion.traveller;
  if (profile === 'foot' || !Object.keys(tags).some((key) => LIMIT_KEYS.test(key))) return null;
  const keys = accessKeysOf(occasion);
  // A limit for goods vehicles binds the heavy ones too.
  const modes = [...keys, ...(keys.includes('hgv') ? ['goods'] : [])].map((key) => `:${key}`);
  function exceeds(key: string, own: number): boolean {
    const signed = [...modes, '']
      .flatMap((mode) => [...(direction ? [`${key}${mode}:${direction}`] : []), key + mode])
      .map((one) => tagValueOn(tags, one, occasion))
      .find(Boolean);
    const limits = [signed, tags[`${key}:physical`], tags[`${key}:legal`]];
    return limits.some((limit) => mappedAmountOf(limit) < own);
  }
  const isTooHeavy =
    WEIGHT_KEYS.some((key) => exceeds(key, weightTonnes)) ||
    exceeds('maxaxleload', AXLE_SHARE * weightTonnes);
  if (isTooHeavy) return 'weight';
  const isTooLarge =
    exceeds('maxheight', heightMetres) ||
    exceeds('maxwidth', widthMetres) ||
    exceeds('maxlength', lengthMetres) ||
    (mappedAmountOf(tags.width) > 0 && mappedAmountOf(tags.width) < widthMetres);
  return isTooLarge ? 'size' : null;
}
