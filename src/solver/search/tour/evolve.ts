import type { Budget } from '../budget';
import { isTwin, type Crew } from './crew';
import type { Tour } from './kernel';

/** The population shrinks to this as the budget runs out. */
const LAST_SURVIVORS = 8;
const IDLE_GENERATIONS = 5;

/** Crosses each order with another, generation after generation. Returns the survivors, best first. */
export async function evolve(crew: Crew, budget: Budget, founders: Tour[]): Promise<Tour[]> {
  let population = crew.rank(founders);
  for (let idle = 0; idle < IDLE_GENERATIONS && population.length > 1 && !budget.isOver; idle++) {
    const size = founders.length * (LAST_SURVIVORS / founders.length) ** budget.fraction;
    const parents = crew.random.shuffle(
      population.slice(0, Math.ceil(size / crew.size) * crew.size),
    );
    const children = await crew.perform(
      budget,
      parents.map(({ order }, i) => ({
        kind: 'breed',
        order,
        donor: parents[(i + 1) % parents.length].order,
      })),
    );
    // A child replaces only its own parent, and no twin is let in: both keep the population varied.
    for (const [i, child] of children.entries()) {
      if (!child || parents.some((parent) => isTwin(parent, child))) continue;
      parents[i] = child;
      idle = -1;
    }
    population = crew.rank(parents);
  }
  return population;
}
