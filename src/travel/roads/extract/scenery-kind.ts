import type { SceneryKind } from '../network/scenery';
import { isSet } from '../rules/access';
import type { Tags } from './element';

export const SCENERY_KEYS = ['natural', 'waterway', 'landuse', 'barrier'];

const WALLS = new Set(['wall', 'city_wall', 'retaining_wall']);

export function isLake(tags: Tags): boolean {
  const isWater =
    tags.natural === 'water' || tags.waterway === 'riverbank' || tags.landuse === 'reservoir';
  return isWater && !isHidden(tags) && !isSet(tags.intermittent);
}

/** What a way is to someone who leaves the road, or null if it is nothing. */
export function sceneryKindOf(tags: Tags): SceneryKind | null {
  if (tags.natural === 'coastline') return 'coast';
  if (tags.natural === 'cliff') return 'cliff';
  if (isLake(tags)) return 'lake';
  if (WALLS.has(tags.barrier ?? '')) return 'wall';
  if (isHidden(tags)) return null;
  if (/^(river|canal|tidal_channel)$/.test(tags.waterway ?? '')) return 'river';
  if (tags.waterway !== 'stream') return null;
  return isSet(tags.intermittent) ? 'dryStream' : 'stream';
}

function isHidden(tags: Tags): boolean {
  return isSet(tags.tunnel) || isSet(tags.covered) || tags.location === 'underground';
}
