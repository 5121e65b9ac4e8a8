import { t } from '../../messages';
import { Breeder } from './breeder';
import type { Scored } from './elite';
import { count, type HeuristicSteps, type Trial, type ValuesOf } from './heuristic';
import type { Permutation } from './instance';

export const SWARM_SETTINGS = { particles: count(() => t('Particles'), 100, 2, 2000) };

/** Thesis 3.2.3. A particle moves even when that makes it worse, so the two bests can differ. */
export function* swarm(
  trial: Trial,
  settings: ValuesOf<typeof SWARM_SETTINGS>,
  rounds: number,
): HeuristicSteps {
  const { random, elite, starts } = trial;
  const breeder = new Breeder(trial);
  const particles = breeder.populate(settings.particles);
  const guide = starts[0].slice();
  let spare: Permutation = starts[0].slice();

  function follow(leader: Scored): void {
    // A copy, because the overall best may be overtaken while the others are following it.
    guide.set(leader.order);
    for (const particle of particles) {
      if (particle === leader) continue;
      const { order } = particle;
      breeder.cross(guide, order, spare);
      particle.order = spare;
      spare = order;
      breeder.assess(particle);
    }
  }

  for (let round = 1; round <= rounds; round++) {
    follow(particles.reduce(better));
    follow(elite.best);
    const stray = particles[random.below(particles.length)];
    breeder.mutate(stray.order);
    breeder.assess(stray);
    yield round / rounds;
  }
}

function better(a: Scored, b: Scored): Scored {
  return b.loss < a.loss ? b : a;
}
