import { t } from '../messages';
import type { Plan } from '../model/plan';
import { countText, type Vocabulary } from '../model/vocabulary';
import type { Contrast } from './comparison';

/** A wider gap than this says more about the bound than about the plan. */
const USEFUL_GAP_PERCENT = 25;
/** A percentage below this would be written as 0.0. */
const LEAST_PERCENT = 0.05;
const ROUNDING_PERCENT = 1e-9;

type PercentText = (percent: number) => string;

const oneDecimal: PercentText = (percent) => percent.toFixed(1);

/** The answer in one line: `12.2 % less loss than nearest-first`, or how the stops served differ. */
export function headlineOf(
  { stops, gained, dropped, savedPercent }: Contrast,
  words: Vocabulary,
  other = 'nearest-first',
  percentText = oneDecimal,
): string {
  if (stops.length === 0) return `No ${words.stops} are served`;
  if (gained > 0 && dropped > 0) {
    return `Serves ${countText(gained, words)} that ${other} leaves out, and leaves out ${dropped} that it serves`;
  }
  if (gained > 0) return `Serves ${countText(gained, words)} that ${other} leaves out`;
  if (dropped > 0) return `Leaves out ${countText(dropped, words)} that ${other} serves`;
  if (savedPercent === null) return `There is no loss under ${other} to save`;
  if (Math.abs(savedPercent) < ROUNDING_PERCENT) return `The same loss as ${other}`;
  if (Math.abs(savedPercent) < LEAST_PERCENT) return `Almost the same loss as ${other}`;
  const direction = savedPercent > 0 ? 'less' : 'more';
  return `${percentText(Math.abs(savedPercent))} % ${direction} loss than ${other}`;
}

/** To go beside the two losses, where the lower may belong to the worse plan. */
export function caveatOf({ gained, dropped }: Contrast, words: Vocabulary): string | null {
  if (gained + dropped === 0) return null;
  return `The two serve different ${words.stops}, and one that is left out adds no loss. So their losses cannot be compared.`;
}

type Bounded = Pick<Plan, 'status' | 'total' | 'lowerBound'>;

/** How far above the best a plan can be, rounded up to a tenth so that "at most" stays true. */
export function gapPercentOf({ total, lowerBound }: Bounded): number | null {
  if (lowerBound === null || lowerBound <= 0) return null;
  return Math.max(1, Math.ceil(1000 * (total / lowerBound - 1) - 1e-9)) / 10;
}

/** `Proven best`, `At most 2.1 % above the best possible`, or null if nothing useful is known. */
export function qualityOf(plan: Bounded, percentText = oneDecimal): string | null {
  if (plan.status === 'optimal') return t('Proven best');
  const gap = gapPercentOf(plan);
  if (gap === null || gap > USEFUL_GAP_PERCENT) return null;
  return t('At most {percent} % above the best possible', { percent: percentText(gap) });
}
