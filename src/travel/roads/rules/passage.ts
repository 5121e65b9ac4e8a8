import type { Tags } from '../extract/element';
import type { RoadKind } from '../network/network';
import type { Speeds } from '../speeds';
import {
  accessKeysOf,
  excessOf,
  isSet,
  mayBeClosed,
  statedAccess,
  WALKWAYS,
  type Access,
  type Direction,
} from './access';
import { CRAWL_KMH, speedLimitOf } from './amounts';
import { tagValueOn, type Occasion } from './conditions';
import { canFord, isFord, isInSeason, isRuined, isTooRough, roadSurfaceOf } from './state';
import type { Traveller } from './traveller';

/** What keeps a traveller off a road or from a node. The last two give way near its own stops. */
export type Bar =
  | 'unsuited'
  | 'ruined'
  | 'season'
  | 'ford'
  | 'surface'
  | 'weight'
  | 'size'
  | 'access'
  | 'barrier'
  | 'oneWay'
  | 'private';

export interface Passage {
  bar: Bar | null;
  /** It is open, unless the weather or the hour closes it. */
  isDoubtful: boolean;
}

/** The format has no figure for a slip road, so this stands in for a signed limit. */
const SLIP_ROAD_KMH = 50;

const FERRIED_ROADS = /^(motorway|trunk|primary|secondary|tertiary|unclassified|residential)$/;
const GATES = /^((lift|swing|sliding|hampshire|bump)_)?gate$|^(sally_port|sliding_beam)$/;
/** Barriers that anyone passes, unless their tags say otherwise. */
const OPENINGS =
  /^(no|entrance|toll_booth|border_control|checkpoint|cattle_grid|height_restrictor|kerb)$/;
const SOLID_BARRIERS = /^(wall|city_wall|fence|hedge|retaining_wall)$/;
const DIRECTED_KEYS = /^oneway|:(forward|backward)/;
const VARYING_KEYS = /conditional|seasonal|_road$|opening_hours|weather/;

export function isGate({ barrier = '' }: Tags): boolean {
  return GATES.test(barrier) || barrier === 'checkpoint' || barrier === 'border_control';
}

/** Whether the rules of a way may differ between its two directions. */
export function isDirected(tags: Tags): boolean {
  const isImplied = tags.highway === 'motorway' || tags.junction !== undefined;
  return isImplied || Object.keys(tags).some((key) => DIRECTED_KEYS.test(key));
}

/** The rules of the road for one traveller. What is shut on any day of the plan is shut for all. */
export class RoadRules {
  private readonly occasions: Occasion[];

  constructor(
    traveller: Traveller,
    private readonly speeds: Speeds,
    isSouth: boolean,
  ) {
    const dates = traveller.dates.length > 0 ? traveller.dates : [null];
    this.occasions = dates.map((date) => ({ traveller, date, isSouth, isDestination: false }));
  }

  along(kind: RoadKind, direction: Direction): Passage {
    return this.overAllDays(kind.tags, (occasion) => this.barAlong(kind, direction, occasion));
  }

  through(tags: Tags): Passage {
    return this.overAllDays(tags, (occasion) => this.barAtNode(tags, occasion));
  }

  /** On a road that is open, or once its bar is lifted. */
  kmhOn(kind: RoadKind, direction: Direction): number {
    const { roadClass, tags, ferryKmh } = kind;
    const [occasion] = this.occasions;
    if (roadClass === 'ferry') return ferryKmh || this.speeds.ferry;
    const surface = roadSurfaceOf(tags);
    const kmh = Math.min(
      this.speeds[roadClass],
      surface === 'paved' ? Infinity : this.speeds[surface],
    );
    if (occasion.traveller.profile === 'foot') return kmh;
    const limit = (key: string): number => speedLimitOf(tagValueOn(tags, key, occasion));
    const isCrawled =
      accessAlong(kind, direction, occasion) !== 'open' || tags.highway === 'living_street';
    return Math.min(
      kmh,
      isCrawled ? CRAWL_KMH : Infinity,
      limit(tags[`maxspeed:${direction}`] ? `maxspeed:${direction}` : 'maxspeed'),
      ...accessKeysOf(occasion).map((key) => limit(`maxspeed:${key}`)),
      tags.highway?.endsWith('_link') ? SLIP_ROAD_KMH : Infinity,
    );
  }

  private overAllDays(tags: Tags, barOn: (occasion: Occasion) => Bar | null): Passage {
    const varies =
      Object.keys(tags).some((key) => VARYING_KEYS.test(key)) || tags.surface === 'ice';
    const occasions = varies ? this.occasions : this.occasions.slice(0, 1);
    const bars = occasions.map((occasion): Bar | null => {
      const bar = barOn(occasion);
      if (!bar || !varies || bar === 'oneWay') return bar;
      // A limit may be lifted for deliveries, which opens the road as a private one is open.
      const isForDeliveries = barOn({ ...occasion, isDestination: true }) === null;
      if (isForDeliveries) return 'private';
      return bar === 'access' && Object.keys(tags).some(isConditional) ? 'season' : bar;
    });
    const isDoubtful = (occasion: Occasion): boolean =>
      mayBeClosed(tags, occasion) || isInSeason(tags, occasion) === 'maybe';
    return {
      bar: bars.find((bar) => bar && bar !== 'private') ?? bars.find(Boolean) ?? null,
      isDoubtful: varies && occasions.some(isDoubtful),
    };
  }

  private barAlong(kind: RoadKind, direction: Direction, occasion: Occasion): Bar | null {
    const { roadClass, tags } = kind;
    const access = accessAlong(kind, direction, occasion);
    if (this.speeds[roadClass] === 0 || access === 'unsuited') return 'unsuited';
    const bar = this.barOfState(tags, occasion, direction);
    if (bar) return bar;
    const surface = roadClass === 'ferry' ? 'paved' : roadSurfaceOf(tags);
    if (isTooRough(tags, occasion) || (surface !== 'paved' && this.speeds[surface] === 0)) {
      return 'surface';
    }
    if (access === 'closed') return 'access';
    if (!runs(tags, direction, occasion)) return 'oneWay';
    return access === 'private' ? 'private' : null;
  }

  private barAtNode(tags: Tags, occasion: Occasion): Bar | null {
    const { barrier = 'no' } = tags;
    const bar = this.barOfState(tags, occasion);
    if (bar) return bar;
    const own = statedAccess(tags, accessKeysOf(occasion), occasion);
    const general = statedAccess(tags, ['access'], occasion);
    const opens =
      GATES.test(barrier) ||
      OPENINGS.test(barrier) ||
      (occasion.traveller.profile === 'foot'
        ? !SOLID_BARRIERS.test(barrier)
        : tags.access === 'yes');
    const access = own ?? (opens ? general : 'closed');
    // A gate that is shut to the public at all times is opened for those whom it guards.
    const isGuard = GATES.test(barrier) && !own && !tags['access:conditional'];
    if (access === 'closed') return isGuard ? 'private' : opens ? 'access' : 'barrier';
    const isLocked = tagValueOn(tags, 'locked', occasion) === 'yes';
    return access === 'private' || (isLocked && !own) ? 'private' : null;
  }

  private barOfState(tags: Tags, occasion: Occasion, direction?: Direction): Bar | null {
    if (isRuined(tags)) return 'ruined';
    if (isInSeason(tags, occasion) === 'no') return 'season';
    if (isFord(tags) && (this.speeds.rough === 0 || !canFord(tags, occasion))) return 'ford';
    return excessOf(tags, occasion, direction);
  }
}

const isConditional = (key: string): boolean =>
  !key.startsWith('max') && key.endsWith(':conditional');

function accessAlong(
  kind: RoadKind,
  direction: Direction,
  occasion: Occasion,
): Access | 'unsuited' {
  const { tags } = kind;
  const own = statedAccess(tags, accessKeysOf(occasion), occasion, direction);
  if (own) return own;
  if (!isMeantFor(kind, occasion.traveller)) return 'unsuited';
  const isForEmergencies =
    tags.service === 'emergency_access' && occasion.traveller.profile !== 'foot';
  return (
    statedAccess(tags, ['access'], occasion, direction) ?? (isForEmergencies ? 'closed' : 'open')
  );
}

/** Where no tag speaks of this traveller. */
function isMeantFor({ roadClass, tags }: RoadKind, { profile }: Traveller): boolean {
  if (profile === 'foot') return tags.motorroad !== 'yes';
  if (roadClass !== 'ferry') return !WALKWAYS.includes(tags.highway ?? 'footway') || isRuined(tags);
  // A ferry that lists smaller traffic and no cars takes no cars, unless it carries a road.
  const { ferry = '' } = tags;
  const isSmall = [tags.foot, tags.bicycle, tags.motorcycle].some(isSet);
  if (isSet(tags.motorcar) || isSet(tags.hgv) || FERRIED_ROADS.test(ferry)) return true;
  return !isSmall && ferry !== 'path' && !WALKWAYS.includes(ferry);
}

function runs(tags: Tags, direction: Direction, occasion: Occasion): boolean {
  const own = accessKeysOf(occasion)
    .map((key) => tagValueOn(tags, `oneway:${key}`, occasion))
    .find(Boolean);
  const implied =
    tags.highway === 'motorway' || /^(roundabout|circular)$/.test(tags.junction ?? '');
  const general = tagValueOn(tags, 'oneway', occasion) ?? (implied ? 'yes' : 'no');
  const oneway = own ?? (occasion.traveller.profile === 'foot' ? 'no' : general);
  // A reversible road changes direction at hours that the map does not give.
  if (oneway === 'reversible') return false;
  if (/^(yes|true|1)$/.test(oneway)) return direction === 'forward';
  return /^(-1|reverse)$/.test(oneway) ? direction === 'backward' : true;
}
