import { dp, provesQuickly } from './exact/dp';
import type { Method } from './method';
import { search } from './search/search';

export const auto: Method = {
  id: 'auto',
  title: 'Automatic',
  family: 'recommended',
  summary:
    'Proves the best plan of a small case, and searches a larger one until more time is unlikely to pay.',
  settings: {},
  refuses: () => null,
  async solve(run) {
    if (provesQuickly(run.problem)) {
      // Half of the time is kept back for the search, in case the proof gives up.
      const deadline = run.deadline && (Date.now() + run.deadline) / 2;
      const outcome = await dp.solve({ ...run, deadline });
      if (outcome.proven) return outcome;
    }
    return search.solve(run);
  },
};
