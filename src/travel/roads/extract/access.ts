import { PROFILES, type Profile } from '../../../model/roads-spec';
import type { Tags } from './element';

/** OpenStreetMap's names for each profile, from the most specific to the least. */
export const MODES: Record<Profile, string[]> = {
  truck: ['hgv', 'motorcar', 'motor_vehicle', 'vehicle'],
  '4wd': ['motorcar', 'motor_vehicle', 'vehicle'],
  foot: ['foot'],
};

/** Tonnes and metres, by the tag that limits each. */
const SIZES: Record<Profile, Record<string, number>> = {
  truck: { maxweight: 7.5, maxheight: 3.2, maxwidth: 2.3 },
  '4wd': { maxweight: 3, maxheight: 2, maxwidth: 1.9 },
  foot: {},
};

const CLOSED = new Set(
  'no private agricultural forestry military emergency psv bus permit use_sidepath'.split(' '),
);
const LOCAL = new Set(['destination', 'delivery', 'customers']);

/** Barriers that anyone passes or can open, unless their tags say otherwise. */
const OPEN_BARRIERS = new Set(
  `no entrance gate lift_gate swing_gate sliding_gate hampshire_gate bump_gate toll_booth
  border_control checkpoint cattle_grid sally_port height_restrictor kerb`.split(/\s+/),
);
const SOLID_BARRIERS = new Set(['wall', 'fence', 'hedge', 'retaining_wall']);

/** `local` is for reaching a place on the road, and not for driving through. */
export type Access = 'open' | 'local' | 'closed';

/** What the most specific of the profile's tags says, or null when there is none. */
export function statedAccess(tags: Tags, profile: Profile, suffix = ''): Access | null {
  const value = MODES[profile].map((mode) => tags[mode + suffix]).find(Boolean);
  return accessOf(value);
}

export function accessOf(value: string | undefined): Access | null {
  if (!value) return null;
  const allowed = value.split(/\s*;\s*/).filter((part) => !CLOSED.has(part));
  if (allowed.length === 0) return 'closed';
  return allowed.every((part) => LOCAL.has(part)) ? 'local' : 'open';
}

export function fits(tags: Tags, profile: Profile): boolean {
  return Object.entries(SIZES[profile]).every(([key, size]) => !(limitOf(tags[key]) < size));
}

/** In tonnes or metres; NaN where there is no limit. */
function limitOf(value: string | undefined): number {
  if (!value) return NaN;
  const feet = /^(\d+)\s*(?:'|ft)\s*(\d*)/.exec(value);
  if (feet) return Number(feet[1]) * 0.3048 + Number(feet[2]) * 0.0254;
  const amount = parseFloat(value.replace(',', '.'));
  if (value.endsWith('kg')) return amount / 1000;
  return value.endsWith('lbs') ? amount / 2204.6 : amount;
}

/** The profiles that cannot pass a node. */
export function barredAt(tags: Tags): Profile[] {
  const { barrier } = tags;
  if (!barrier) return [];
  return PROFILES.filter((profile) => {
    if (!fits(tags, profile)) return true;
    const own = statedAccess(tags, profile);
    if (own) return own === 'closed';
    if (tags.locked === 'yes' || accessOf(tags.access) === 'closed') return true;
    if (profile === 'foot') return SOLID_BARRIERS.has(barrier);
    return !OPEN_BARRIERS.has(barrier) && tags.access !== 'yes';
  });
}
