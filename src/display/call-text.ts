import { shareText } from './figures';
import { t } from '../messages';
import type { Visit } from '../model/plan';
import type { Format } from './format';

/** A shorter wait is not worth a word. */
export const LEAST_WAIT_MINUTES = 1;

/** When a call is made, how sure that is and how much it brings, as phrases to be listed. */
export function callText(
  { arrival, likely, onTime, share, wait }: Partial<Visit>,
  format: Format,
): string[] {
  return [
    arrival !== undefined && format.clock(arrival),
    likely &&
      t('likely {from} to {to}', {
        from: format.timeOfDay(likely[0]),
        to: format.clock(likely[1]),
      }),
    onTime !== undefined &&
      onTime < 1 &&
      t('{chance} on time', { chance: shareText(onTime, format) }),
    share !== undefined &&
      share < 1 &&
      t('{percent} of its need', { percent: shareText(share, format) }),
    wait !== undefined &&
      wait >= LEAST_WAIT_MINUTES &&
      t('after a wait of {time}', { time: format.duration(wait) }),
  ].filter((phrase) => typeof phrase === 'string');
}
