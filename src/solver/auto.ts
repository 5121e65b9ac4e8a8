import { t } from '../messages';
import { NONE, type Problem } from '../model/problem';
import { compareRanks, score } from '../model/score';
import { bestOfWholeLoads, hasSplittableStops, quickForm } from './exact/dp';
import type { Method } from './method';
import { search } from './search/search';

export const auto: Method = {
  id: 'auto',
  get title() {
    return t('Automatic');
  },
  family: 'recommended',
  get summary() {
    return t(
      'Proves the best plan of a small case, and searches a larger one until more time brings little.',
    );
  },
  settings: {},
  refuses: () => null,
  async solve(run) {
    const { problem } = run;
    const form = quickForm(problem);
    // Half of the time is kept back for the search, in case the proof gives up.
    const deadline = run.deadline && (Date.now() + run.deadline) / 2;
    const exact = form && (await bestOfWholeLoads({ ...run, deadline }, true));
    if (!exact) return search.solve(run);

    const proven = !hasSplittableStops(problem);
    if (proven && (form.name === 'general' || !hasWeightlessStops(problem)))
      return { solution: exact, proven };
    // The search may yet split a load, or drive less for the same loss.
    const { solution } = await search.solve({ ...run, start: exact });
    const isBetter = compareRanks(score(problem, solution), score(problem, exact)) < 0;
    return { solution: isBetter ? solution : exact, proven };
  },
};

function hasWeightlessStops({ open, weight, order, orderWeight }: Problem): boolean {
  return open.some(
    (stop) => (order[stop] === NONE ? weight[stop] : orderWeight[order[stop]]) === 0,
  );
}
