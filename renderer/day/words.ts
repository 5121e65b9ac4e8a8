import { t } from '../../src/messages';
import type { Pause } from '../../src/model/plan';
import { outcomeOf, SHARE_TOLERANCE, type PastCall } from '../../src/planning/day-routes';
import type { Format } from '../state';

export function outcomeText(call: PastCall): string {
  return { done: t('Done'), part: t('Done in part'), failed: t('Failed') }[outcomeOf(call)];
}

/** Nothing for a whole demand, or for none of it. */
export function shareText(share: number | undefined, format: Format): string | undefined {
  if (!share || share > 1 - SHARE_TOLERANCE) return undefined;
  return t('{percent} of its need', { percent: format.percent(share, 0) });
}

export function pauseText({ type, start, end }: Pause, format: Format): string {
  return type === 'night'
    ? t('Night, until {time}', { time: format.clock(end) })
    : t('Break of {duration}', { duration: format.duration(end - start) });
}
