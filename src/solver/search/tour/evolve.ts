import type { Budget } from '../budget';
import { isTwin, type JobRunner } from './job-runner';
import type { Ordering } from './kernel';

/** The population shrinks to this as the budget runs out. */
const LAST_SURVIVORS = 8;
const IDLE_GENERATIONS = 5;

/** Crosses each order with another, generation after generation. Returns the survivors, best first. */
export async function evolve(
  runner: JobRunner,
  budget: Budget,
  initial: Ordering[],
): Promise<Ordering[]> {
  let population = runner.rank(initial);
  for (let idle = 0; idle < IDLE_GENERATIONS && population.length > 1 && !budget.isOver; idle++) {
    const size = initial.length * (LAST_SURVIVORS / initial.length) ** budget.fraction;
    const parents = runner.random.shuffle(
      population.slice(0, Math.ceil(size / runner.size) * runner.size),
    );
    const children = await runner.perform(
      budget,
      parents.map(({ order }, i) => ({
        kind: 'crossover',
        order,
        mate: parents[(i + 1) % parents.length].order,
      })),
    );
    // A child replaces only its own parent, and no twin is let in: both keep the population varied.
    for (const [i, child] of children.entries()) {
      if (!child || parents.some((parent) => isTwin(parent, child))) continue;
      parents[i] = child;
      idle = -1;
    }
    population = runner.rank(parents);
  }
  return population;
}
