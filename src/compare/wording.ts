import type { Comparison } from './comparison';

/** What the table's gaps and hits are measured against, and what else bears on reading it. */
export function notesOn(comparison: Comparison, lossText: (loss: number) => string): string[] {
  const { best, proven, stopped, methods } = comparison;
  const leavesOut = methods.some(({ runs }) => runs.some((run) => run.stopsLeftOut > 0));
  return [
    proven
      ? `The proven optimum is ${lossText(best.loss)}.`
      : `The best found is ${lossText(best.loss)}. No optimum is proven, so hits are not counted.`,
    leavesOut &&
      'Some plans leave stops out. A method that leaves out more than the best has no gap.',
    stopped && 'Stopped early: only finished runs are counted.',
  ].filter((note) => note !== false);
}
