import { shareText } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { Pause } from '../../src/model/plan';
import type { DoneCall } from '../../src/model/progress';
import { resultOf, type CallResult } from '../../src/planning/day-routes';
import { SAME_SHARE } from '../../src/planning/deliveries';
import type { Format } from '../state';

export const OUTCOME_NAMES: Record<CallResult, () => string> = {
  done: () => t('Done'),
  part: () => t('Done in part'),
  failed: () => t('Failed'),
};

export function outcomeText(call: DoneCall): string {
  return call.assumed ? t('Taken as done') : OUTCOME_NAMES[resultOf(call)]();
}

/** Nothing for a whole demand, or for none of it. */
export function partOfNeedText(share: number | undefined, format: Format): string | undefined {
  if (!share || share > 1 - SAME_SHARE) return undefined;
  return t('{percent} of its need', { percent: shareText(share, format) });
}

export function pauseText({ type, start, end }: Pause, format: Format): string {
  return type === 'night'
    ? t('Night, until {time}', { time: format.clock(end) })
    : t('Break of {duration}', { duration: format.duration(end - start) });
}
