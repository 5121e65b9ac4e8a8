import { t } from '../messages';
import type { Comparison } from './comparison';
import { totalOf } from './statistics';

/** What the table's gaps and hits are measured against, and what else bears on reading it. */
export function notesOn(comparison: Comparison, lossText: (loss: number) => string): string[] {
  const { best, proven, stopped, methods } = comparison;
  const leavesOut = methods.some(({ runs }) => runs.some((run) => run.stopsLeftOut > 0));
  return [
    proven
      ? t('The proven optimum is {total}.', { total: lossText(totalOf(best)) })
      : t('The best found is {total}. No optimum is proven, so hits are not counted.', {
          total: lossText(totalOf(best)),
        }),
    leavesOut &&
      t('Some plans leave stops out. A method that leaves out more than the best has no gap.'),
    stopped && t('Stopped early: only finished runs are counted.'),
  ].filter((note) => note !== false);
}
