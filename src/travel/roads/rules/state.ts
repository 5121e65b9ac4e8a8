import type { Tags } from '../extract/element';
import { isSet } from './access';
import { amountOf } from './amounts';
import { any, judge, type Occasion, type Truth } from './conditions';

// What the tags say of the state of a way or a node, whatever the law says.

const RUINED = /^(destroyed|collapsed|impassable|washed_out|abandoned|ruins)$/;
const RUINED_KEYS = /^(destroyed|collapsed|impassable|abandoned|disused|ruins)(:|$)/;
const UNPAVED = /^(unpaved|compacted|(fine_)?gravel|pebblestone|dirt|earth|ground|laterite)$/;
const ROUGH = /^(mud|sand|grass|rock|snow|ice)$/;

/** A bridge that is only `damaged` may still stand, unless the road's own tag was moved there. */
export function isRuined(tags: Tags): boolean {
  return (
    tags.highway === 'construction' ||
    (!tags.highway && tags['damaged:highway'] !== undefined) ||
    [tags.bridge, tags.status, tags.damage].some((value) => RUINED.test(value ?? '')) ||
    Object.keys(tags).some((key) => RUINED_KEYS.test(key) && isSet(tags[key]))
  );
}

export function isFord(tags: Tags): boolean {
  return isSet(tags.ford) || tags.highway === 'ford';
}

export function canFord(tags: Tags, { traveller }: Occasion): boolean {
  if (/stepping_stones|boat/.test(tags.ford ?? '')) return traveller.profile === 'foot';
  return !(amountOf(tags.depth) > traveller.wadingMetres);
}

export function surfaceOf(tags: Tags): 'paved' | 'unpaved' | 'rough' {
  const { surface = '', tracktype = '', smoothness = '' } = tags;
  const isRough =
    ROUGH.test(surface) || /^grade[45]$/.test(tracktype) || /very_bad|horrible/.test(smoothness);
  if (isRough || isFord(tags)) return 'rough';
  return UNPAVED.test(surface) || /^grade[23]$/.test(tracktype) ? 'unpaved' : 'paved';
}

/** Whether a road that is there for part of the year is there now. */
export function isInSeason(tags: Tags, occasion: Occasion): Truth {
  if (isSet(tags.ice_road) || isSet(tags.winter_road)) {
    // Ice is never trusted on a doubt, nor called safe.
    return judge('winter', occasion) === 'yes' ? 'maybe' : 'no';
  }
  if (!isSet(tags.seasonal)) return 'yes';
  // On a ford, `seasonal` tells when there is water in it.
  if (isFord(tags)) return 'yes';
  return any(tags.seasonal!.split(';').map((season) => judge(season, occasion)));
}

/** Whether the going is too hard for this kind of traveller. */
export function isTooRough(tags: Tags, { traveller: { profile } }: Occasion): boolean {
  const { smoothness = '', sac_scale: grade = 'hiking' } = tags;
  if (profile === 'foot') return grade.includes('alpine');
  if (smoothness === 'impassable' || /mountain|alpine/.test(grade)) return true;
  if (profile === '4wd' || profile === 'motorbike') return false;
  return tags['4wd_only'] === 'yes' || smoothness.endsWith('horrible');
}
