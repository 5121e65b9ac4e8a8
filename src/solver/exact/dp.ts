import { t } from '../../messages';
import type { Problem, Solution } from '../../model/problem';
import { defineTask, type Shared } from '../../workers/task';
import { refusalBeyond, type Method, type Run } from '../method';
import { finish } from '../steps';
import { takenBy } from '../takers';
import { formFor, MAX_GENERAL_STOPS, MAX_SUBSET_STOPS, type Programme } from './forms';

const QUICK_SECONDS = 0.3;
/** Where the estimate was wrong, labels give up after about twice that time. */
const QUICK_WORK = 5e7;

/** The form that should solve the problem at once. An estimate, so still give it a deadline. */
export function quickForm(problem: Problem): Programme | null {
  return formFor(problem, QUICK_SECONDS);
}

export function provesQuickly(problem: Problem): boolean {
  return !hasSplittableStops(problem) && quickForm(problem) !== null;
}

export function hasSplittableStops({ open, splittable }: Problem): boolean {
  return open.some((stop) => splittable[stop]);
}

export const dpTask = defineTask<
  { problem: Shared<Problem>; deadline: number | null; isQuick: boolean },
  Solution | null,
  number | null
>('dp', ({ problem, deadline, isQuick }, context) => {
  const form = formFor(context.read(problem));
  return form && finish(form.solve(isQuick ? QUICK_WORK : Infinity), deadline, context);
});

/** The best plan that splits no stop; null if that could not be found in time. */
export function bestOfWholeLoads(
  { shared, workers, deadline, signal, report }: Run,
  isQuick: boolean,
): Promise<Solution | null> {
  return workers.run(
    dpTask,
    { problem: shared, deadline, isQuick },
    { signal, onProgress: (fraction) => report(null, fraction) },
  );
}

export const dp: Method = {
  id: 'dp',
  get title() {
    return t('Dynamic programming');
  },
  family: 'exact',
  get summary() {
    return t(
      'Proves the best plan for up to {most, number} stops, and for many more along a path or a tree.',
      { most: MAX_SUBSET_STOPS },
    );
  },
  settings: {},
  refuses(problem) {
    const refusal = refusalBeyond('dp', problem, {
      ...takenBy('labels'),
      splits: !hasSplittableStops(problem),
    });
    if (refusal || formFor(problem)) return refusal;
    return t(
      'dp cannot prove a plan for these {count, number} stops: it takes up to {alone, number} with one vehicle, about {general, number} with a fleet or with rules such as windows, and more only along a path or a tree with few branches.',
      { count: problem.open.length, alone: MAX_SUBSET_STOPS, general: MAX_GENERAL_STOPS },
    );
  },
  async solve(run) {
    const solution = await bestOfWholeLoads(run, false);
    return solution ? { solution, proven: true } : { solution: run.baseline };
  },
};
