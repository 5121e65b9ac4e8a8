import { t } from '../../messages';
import { Breeder } from './breeder';
import type { Scored } from './elite';
import { count, share, type HeuristicSteps, type Trial, type ValuesOf } from './heuristic';

export const GENETIC_SETTINGS = {
  population: count(() => t('Members of the population'), 100, 2, 2000),
  selection: share(() => t('Share replaced in each generation'), 0.9),
  crossover: share(() => t('Chance of crossover'), 0.9),
  mutation: share(() => t('Chance of mutation'), 0.05),
};

/** Thesis 3.2.1. It leaves the kind of selection open; here a parent is the better of two. */
export function* genetic(
  trial: Trial,
  settings: ValuesOf<typeof GENETIC_SETTINGS>,
  generations: number,
): HeuristicSteps {
  const { random } = trial;
  const breeder = new Breeder(trial);
  const members = breeder.populate(settings.population);
  const children: Scored[] = members
    .slice(0, Math.round(settings.selection * members.length))
    .map(({ order, loss }) => ({ order: order.slice(), loss }));

  function select(): Scored {
    const a = members[random.below(members.length)];
    const b = members[random.below(members.length)];
    return b.loss < a.loss ? b : a;
  }

  for (let generation = 1; generation <= generations; generation++) {
    for (const child of children) {
      const parent = select().order;
      if (random.next() < settings.crossover) breeder.cross(parent, select().order, child.order);
      else child.order.set(parent);
      if (random.next() < settings.mutation) breeder.mutate(child.order);
      breeder.assess(child);
    }
    // The children replace the worst members, whose arrays serve the next generation.
    members.sort(worstFirst);
    for (let i = 0; i < children.length; i++) {
      const replaced = members[i];
      members[i] = children[i];
      children[i] = replaced;
    }
    yield generation / generations;
  }
}

function worstFirst(a: Scored, b: Scored): number {
  return b.loss - a.loss;
}
