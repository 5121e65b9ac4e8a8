import type { Problem, Solution } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { contextOf } from '../fleet/context';
import { ScheduleKernel, type Climate } from './kernel';

/** A plan that is being annealed, between two tasks. */
export interface Melt {
  /** It may have excess. */
  solution: Solution;
  /** Of excess: one for each limit, or the same for all. */
  prices: Float64Array | number;
}

export interface Spell {
  problem: Shared<Problem>;
  melt: Melt;
  /** The money that an ordinary leg causes. */
  legPrice: number;
  /** In turn, each for an equal part of the effort. */
  climates: Climate[];
  effort: number;
  seed: number;
  deadline: number;
}

export interface SpellResult {
  melt: Melt;
  /** Of that plan, with the price of its excess. */
  total: number;
  /** The best plan without excess that it passed. */
  best: { solution: Solution; total: number } | null;
  work: number;
}

/** Work between looks at the clock: about a hundredth of a second. */
const SLICE = 100_000;

const kernels = new WeakMap<Problem, ScheduleKernel>();

export const scheduleTask = defineTask('search.schedule', (spell: Spell, task): SpellResult => {
  const { melt, legPrice, climates, effort, deadline } = spell;
  const problem = task.read(spell.problem);
  if (!kernels.has(problem)) kernels.set(problem, new ScheduleKernel(contextOf(problem)));
  const kernel = kernels.get(problem)!;
  const before = kernel.work;
  kernel.start(melt.solution, melt.prices, spell.seed);
  for (const [i, climate] of climates.entries()) {
    const end = before + ((i + 1) * effort) / climates.length;
    while (kernel.work < end && Date.now() < deadline)
      kernel.anneal(Math.min(SLICE, end - kernel.work + 1), legPrice, climate);
  }
  return {
    melt: { solution: kernel.present, prices: kernel.prices.slice() },
    total: kernel.presentTotal,
    best: kernel.best,
    work: kernel.work - before,
  };
});
