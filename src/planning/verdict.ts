import { t } from '../messages';
import type { Plan } from '../model/plan';

/** A wider gap than this says more about the bound than about the plan. */
const USEFUL_GAP_PERCENT = 25;

type PercentText = (percent: number) => string;

const oneDecimal: PercentText = (percent) => percent.toFixed(1);

type Bounded = Pick<Plan, 'status' | 'total' | 'lowerBound'>;

/** How far above the best a plan can be, rounded up to a tenth so that "at most" stays true. */
function gapPercentOf({ total, lowerBound }: Bounded): number | null {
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
