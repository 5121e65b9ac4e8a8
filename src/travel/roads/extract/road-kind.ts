import { PROFILES, type Profile, type RoadClass } from '../../../model/roads-spec';
import { KM_PER_MILE } from '../../../model/units';
import type { RoadKind } from '../network/network';
import { accessOf, fits, MODES, statedAccess } from './access';
import type { Tags } from './element';

const WALKWAYS = new Set(['footway', 'pedestrian', 'steps', 'cycleway', 'bridleway']);

const CLASSES = new Map<string, RoadClass>([
  ...(['motorway', 'trunk', 'primary', 'secondary', 'tertiary'] as const).flatMap(
    (name): [string, RoadClass][] => [
      [name, name],
      [`${name}_link`, name],
    ],
  ),
  ['unclassified', 'unclassified'],
  ['road', 'unclassified'],
  ['residential', 'residential'],
  ['living_street', 'residential'],
  ['service', 'service'],
  ['track', 'track'],
  ['path', 'path'],
  ...[...WALKWAYS].map((name): [string, RoadClass] => [name, 'path']),
]);

const UNPAVED = /^(unpaved|compacted|(fine_)?gravel|pebblestone|dirt|earth|ground|laterite)$/;
const ROUGH = /^(mud|sand|grass|rock|snow|ice)$/;

/** The format has no figure for these, so they stand in for a signed limit, in km/h. */
const SLIP_ROAD_KMH = 50;
const CRAWL_KMH = 10;
const NO_LIMIT_KMH = 999;

/** What a way's tags mean for travel, or null when it is not a road. */
export function roadKindOf(tags: Tags): RoadKind | null {
  let roadClass = tags.route === 'ferry' ? 'ferry' : CLASSES.get(tags.highway ?? '');
  if (!roadClass || tags.area === 'yes') return null;
  if (roadClass === 'path' && (statedAccess(tags, '4wd') ?? 'closed') !== 'closed') {
    roadClass = 'service';
  }
  const limits = PROFILES.map((profile) => [
    profile,
    [limitOf(tags, profile, 'forward'), limitOf(tags, profile, 'backward')],
  ]);
  return {
    roadClass,
    surface: surfaceOf(tags),
    tunnel: isSet(tags.tunnel) && tags.tunnel !== 'building_passage',
    bridge: isSet(tags.bridge),
    limitKmh: Object.fromEntries(limits),
  };
}

export function roadNameOf({ name, ref }: Tags): string {
  return name && ref && !name.includes(ref) ? `${name} (${ref})` : (name ?? ref ?? '');
}

const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no';

function surfaceOf(tags: Tags): RoadKind['surface'] {
  const { surface = '', tracktype = '', smoothness = '' } = tags;
  const isRough =
    ROUGH.test(surface) || /^grade[45]$/.test(tracktype) || /very_bad|horrible/.test(smoothness);
  if (isRough || isSet(tags.ford)) return 'rough';
  return UNPAVED.test(surface) || /^grade[23]$/.test(tracktype) ? 'unpaved' : 'paved';
}

type Direction = 'forward' | 'backward';

/** The most that the tags allow in one direction; 0 where the way may not be used. */
function limitOf(tags: Tags, profile: Profile, direction: Direction): number {
  const access =
    statedAccess(tags, profile, `:${direction}`) ??
    statedAccess(tags, profile) ??
    (isMeantFor(tags, profile) ? accessOf(tags.access) : 'closed');
  if (access === 'closed' || !isPassable(tags, profile) || !runs(tags, profile, direction)) {
    return 0;
  }
  if (profile === 'foot') return NO_LIMIT_KMH;
  if (access === 'local' || tags.highway === 'living_street') return CRAWL_KMH;
  return Math.min(
    speedOf(tags[`maxspeed:${direction}`] ?? tags.maxspeed),
    speedOf(profile === 'truck' ? tags['maxspeed:hgv'] : undefined),
    tags.highway?.endsWith('_link') ? SLIP_ROAD_KMH : NO_LIMIT_KMH,
  );
}

function isMeantFor(tags: Tags, profile: Profile): boolean {
  return profile === 'foot' ? tags.motorroad !== 'yes' : !WALKWAYS.has(tags.highway ?? '');
}

function isPassable(tags: Tags, profile: Profile): boolean {
  if (tags.impassable === 'yes') return false;
  if (profile === 'foot') return true;
  const { smoothness = '' } = tags;
  if (smoothness === 'impassable' || !fits(tags, profile)) return false;
  return profile === '4wd' || !(tags['4wd_only'] === 'yes' || smoothness.endsWith('horrible'));
}

function runs(tags: Tags, profile: Profile, direction: Direction): boolean {
  const own = MODES[profile].map((mode) => tags[`oneway:${mode}`]).find(Boolean);
  const implied =
    tags.highway === 'motorway' || /^(roundabout|circular)$/.test(tags.junction ?? '');
  const oneway = own ?? (profile === 'foot' ? 'no' : (tags.oneway ?? (implied ? 'yes' : 'no')));
  // A reversible road changes direction at hours that the map does not give.
  if (oneway === 'reversible') return false;
  if (/^(yes|true|1)$/.test(oneway)) return direction === 'forward';
  return /^(-1|reverse)$/.test(oneway) ? direction === 'backward' : true;
}

function speedOf(value = ''): number {
  if (value === 'walk') return CRAWL_KMH;
  if (value.endsWith(':urban')) return 50;
  const kmh = parseFloat(value) * (value.includes('mph') ? KM_PER_MILE : 1);
  return kmh > 0 ? Math.min(kmh, NO_LIMIT_KMH) : NO_LIMIT_KMH;
}
