import type { Tags } from '../extract/element';
import { isSet } from './access';
import { mappedAmountOf } from './amounts';
import { all, isOpen, judge, type Occasion, type Truth } from './conditions';

// What the tags say of the state of a way or a node, whatever the law says.

/** The lifecycle prefixes of what is gone or out of use. Each is also a key and a value. */
export const LOST = 'destroyed|collapsed|demolished|razed|removed|ruins|ruined|abandoned|disused';
const LOST_KEY = new RegExp(`^(?:${LOST}|impassable)(?::(.+))?$`);
const LOST_VALUE = new RegExp(`^(${LOST}|impassable|washed_out|closed|non_practicable)$`);
/** Keys that surveys after a disaster give such a value to. */
export const STATE_KEYS = [
  'bridge',
  'bridge:status',
  'status',
  'operational_status',
  'practicability',
  'condition',
  'damage',
];
const UNPAVED = /^(unpaved|compacted|(fine_)?gravel|pebblestone|dirt|earth|ground|laterite)$/;
const ROUGH = /^(mud|sand|grass|rock|snow|ice)$/;

const HIKING_GRADES = [
  'hiking',
  'mountain_hiking',
  'demanding_mountain_hiking',
  'alpine_hiking',
  'demanding_alpine_hiking',
  'difficult_alpine_hiking',
];
/** The grades from which a walker needs hands for balance, and to get on at all. */
export const SCRAMBLE = 3;
const CLIMB = 4;

/** A bridge that is only `damaged` may still stand, unless the road's own tag was moved there. */
export function isRuined(tags: Tags): boolean {
  const { highway, construction } = tags;
  function isLost(key: string): boolean {
    const [match, what] = LOST_KEY.exec(key) ?? [];
    if (!match || !isSet(tags[key])) return false;
    // A track may follow a highway that was given up, and a ford may stand in for a bridge.
    if (what === 'highway' && !/^(destroyed|collapsed)/.test(key)) {
      return !highway || tags[key] === highway || tags[key] === 'yes';
    }
    return what !== 'bridge' || !isFord(tags);
  }
  return (
    highway === 'construction' ||
    construction === 'yes' ||
    (!highway && tags['damaged:highway'] !== undefined) ||
    tags.passable === 'no' ||
    STATE_KEYS.some((key) => LOST_VALUE.test(tags[key] ?? '')) ||
    Object.keys(tags).some(isLost)
  );
}

export function isFord(tags: Tags): boolean {
  return isSet(tags.ford) || tags.highway === 'ford';
}

export function canFord(tags: Tags, { traveller }: Occasion): boolean {
  if (/stepping_stones|boat/.test(tags.ford ?? '')) return traveller.profile === 'foot';
  return !(mappedAmountOf(tags.depth) > traveller.wadingMetres);
}

export function roadSurfaceOf(tags: Tags): 'paved' | 'unpaved' | 'rough' {
  const { surface = '', tracktype = '', smoothness = '' } = tags;
  const isRough =
    ROUGH.test(surface) || /^grade[45]$/.test(tracktype) || /very_bad|horrible/.test(smoothness);
  if (isRough || isFord(tags) || hikingGradeOf(tags) >= SCRAMBLE) return 'rough';
  return UNPAVED.test(surface) || /^grade[23]$/.test(tracktype) ? 'unpaved' : 'paved';
}

/** Whether a road that is there or open for part of the time is so now. */
export function isInSeason(tags: Tags, occasion: Occasion): Truth {
  const { seasonal, opening_hours: hours } = tags;
  if (isSet(tags.ice_road) || isSet(tags.winter_road) || tags.surface === 'ice') {
    // Ice is never trusted on a doubt, nor called safe.
    return judge('winter', occasion) === 'yes' ? 'maybe' : 'no';
  }
  const truths: Truth[] = hours ? [isOpen(hours, occasion)] : [];
  if (tags.dry_weather_only === 'yes' || tags.all_weather === 'no') truths.push('maybe');
  // On a ford, `seasonal` tells when there is water in it.
  if (isSet(seasonal) && !isFord(tags)) truths.push(judge(seasonal!, occasion));
  return all(truths);
}

/** On the Swiss Alpine Club's scale, from 1 to 6. A path with fixed ropes or ladders is a climb. */
export function hikingGradeOf({ sac_scale: grade = '', via_ferrata_scale: ferrata }: Tags): number {
  if (ferrata !== undefined) return CLIMB;
  return Number(/^T([1-6])/i.exec(grade)?.[1] ?? Math.max(1, HIKING_GRADES.indexOf(grade) + 1));
}

/** Whether the going is too hard for this kind of traveller. */
export function isTooRough(tags: Tags, { traveller: { profile } }: Occasion): boolean {
  const { smoothness = '' } = tags;
  if (profile === 'foot') return hikingGradeOf(tags) >= CLIMB;
  if (smoothness === 'impassable' || hikingGradeOf(tags) > 1) return true;
  if (profile === '4wd' || profile === 'motorbike') return false;
  return tags['4wd_only'] === 'yes' || smoothness.endsWith('horrible');
}
