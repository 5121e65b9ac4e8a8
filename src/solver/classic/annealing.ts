import { t } from '../../messages';
import { real, type HeuristicSteps, type Trial, type ValuesOf } from './heuristic';
import { SwapRoute } from './swap-route';

export const ANNEALING_SETTINGS = {
  firstTemperature: real(() => t('First temperature'), 1000, 0.000001, 1e9),
  lastTemperature: real(() => t('Last temperature'), 0.001, 0.000001, 1e9),
  cooling: real(() => t('Cooling factor'), 0.9, 0.01, 0.9999),
};

const TRIALS_PER_STEP = 500;

/** Thesis 3.2.2. Temperatures are losses with the heaviest stop at weight 1. */
export function* annealing(
  { instance, starts, random, elite }: Trial,
  { firstTemperature, lastTemperature, cooling }: ValuesOf<typeof ANNEALING_SETTINGS>,
  trials: number,
): HeuristicSteps {
  const walk = new SwapRoute(instance, starts[0]);
  const coolings = Math.log(lastTemperature / firstTemperature) / Math.log(cooling);
  const levels = 1 + Math.max(0, Math.floor(coolings));

  function wander(temperature: number, length: number): void {
    for (let i = 0; i < length; i++) {
      const rise = walk.propose(random);
      if (rise > 0 && random.next() >= Math.exp(-rise / temperature)) continue;
      walk.swap();
      elite.offer(walk.order, walk.loss);
    }
  }

  for (let level = 0; level < levels; level++) {
    for (let done = 0; done < trials; done += TRIALS_PER_STEP) {
      wander(firstTemperature * cooling ** level, Math.min(TRIALS_PER_STEP, trials - done));
      yield (level + done / trials) / levels;
    }
  }
}
