import { t } from '../../messages';
import type { Problem } from '../../model/problem';
import type { Run } from '../method';
import { Random } from '../random';
import { setting } from './heuristic';
import type { Permutation } from './instance';

export const START_SETTING = {
  start: setting(() => t('First route'), { default: 'greedy', choices: ['greedy', 'random'] }),
};

/** Thesis 3.3.1. Ties go to the earlier stop. */
export function heaviestFirst({ open, weight }: Problem): Permutation {
  return Int32Array.from(open).sort((a, b) => weight[b] - weight[a] || a - b);
}

/** An earlier plan if the run has one, with the stops that it lacks at its end; else as set. */
export function firstOrderOf({ problem, start, settings, seed }: Run, attempt = 0): Permutation {
  const order = heaviestFirst(problem);
  if (start) {
    const planned = start[0].visits.filter((place) => place < problem.stopCount);
    return Int32Array.from(new Set([...planned, ...order]));
  }
  // The third number sets this stream apart from the one that the attempt's job draws on.
  return settings.start === 'random' ? new Random(seed, attempt, 0).shuffle(order) : order;
}
