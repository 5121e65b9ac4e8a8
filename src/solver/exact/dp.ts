import type { Problem, Solution } from '../../model/problem';
import { defineTask, type Shared } from '../../workers/task';
import type { Method } from '../method';
import { finish } from '../steps';
import { formFor, MAX_GENERAL_STOPS, MAX_SUBSET_STOPS } from './forms';

const QUICK_SECONDS = 0.3;

/** Whether `dp` should prove the problem at once. An estimate, so still give it a deadline. */
export function provesQuickly(problem: Problem): boolean {
  return formFor(problem, QUICK_SECONDS) !== null;
}

export const dpTask = defineTask<
  { problem: Shared<Problem>; deadline: number | null },
  Solution | null,
  number | null
>('dp', ({ problem, deadline }, context) => {
  const form = formFor(context.read(problem));
  return form && finish(form.solve(), deadline, context);
});

export const dp: Method = {
  id: 'dp',
  title: 'Dynamic programming',
  family: 'exact',
  summary: `Proves the best plan for up to ${MAX_SUBSET_STOPS} stops, and for many more along a path or a tree.`,
  settings: {},
  refuses: (problem) =>
    formFor(problem)
      ? null
      : `cannot prove a plan for these ${problem.open.length} stops: it takes up to ${MAX_SUBSET_STOPS} with one vehicle, about ${MAX_GENERAL_STOPS} with a fleet or with rules such as windows, and more only along a path or a tree with few branches`,
  async solve({ shared, workers, deadline, baseline, signal, report }) {
    const solution = await workers.run(
      dpTask,
      { problem: shared, deadline },
      { signal, onProgress: (fraction) => report(null, fraction) },
    );
    return solution ? { solution, proven: true } : { solution: baseline };
  },
};
