import { t } from '../../messages';
import { NONE } from '../../model/problem';
import { count, setting, type HeuristicSteps, type Trial, type ValuesOf } from './heuristic';
import { SwapRoute } from './swap-route';

export const TABU_SETTINGS = {
  candidates: count(() => t('Swaps tried in each round'), 100, 1, 100_000),
  tenure: count(() => t('Rounds that a swap stays tabu; 0 for √(n²/2)'), 0, 0, 100_000),
  aspiration: setting(() => t('Allow a tabu swap that beats the best'), { default: true }),
};

/** Thesis 3.2.4. What becomes tabu is swapping the same two stops again. */
export function* tabu(
  { instance, starts, random, elite }: Trial,
  settings: ValuesOf<typeof TABU_SETTINGS>,
  rounds: number,
): HeuristicSteps {
  const { size } = instance;
  const walk = new SwapRoute(instance, starts[0]);
  const { order } = walk;
  const tenure = settings.tenure || Math.round(size / Math.SQRT2);
  const tabuUntil = new Int32Array(size * size);
  const pairAt = (i: number, j: number): number =>
    Math.min(order[i], order[j]) * size + Math.max(order[i], order[j]);

  function move(round: number): void {
    let least = Infinity;
    let first = NONE;
    let second = NONE;
    for (let i = 0; i < settings.candidates; i++) {
      const rise = walk.propose(random);
      if (rise >= least) continue;
      const aspires = settings.aspiration && walk.loss + rise < elite.best.loss;
      if (tabuUntil[pairAt(walk.first, walk.second)] >= round && !aspires) continue;
      least = rise;
      ({ first, second } = walk);
    }
    if (first === NONE) return;
    tabuUntil[pairAt(first, second)] = round + tenure;
    walk.swap(first, second);
    elite.offer(order, walk.loss);
  }

  for (let round = 1; round <= rounds; round++) {
    move(round);
    yield round / rounds;
  }
}
