import type { HeuristicSteps, Trial } from './heuristic';
import { SwapRoute } from './swap-route';

const TRIALS_PER_STEP = 200;

/** Thesis 4.4.2. Despite its name there, it is one descent and never perturbs. */
export function* localSearch(
  { instance, starts, random, elite }: Trial,
  _settings: unknown,
  patience: number,
): HeuristicSteps {
  const walk = new SwapRoute(instance, starts[0]);
  let failures = 0;

  function descend(): void {
    for (let i = 0; i < TRIALS_PER_STEP && failures < patience; i++) {
      failures++;
      if (walk.propose(random) >= 0) continue;
      walk.swap();
      // Rounding can price a tie as a gain, so only a new best counts as success.
      if (walk.loss < elite.best.loss) failures = 0;
      elite.offer(walk.order, walk.loss);
    }
  }

  while (failures < patience) {
    descend();
    yield null;
  }
}
