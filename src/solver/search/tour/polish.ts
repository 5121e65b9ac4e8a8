import type { Budget } from '../budget';
import type { Crew } from './crew';
import type { Tour } from './kernel';
import type { Job } from './tasks';

const STRETCH_LENGTH = 300;
/** The most work that a worker does between two reports. */
const LONGEST_ROUND = 6e6;
/** The share of the work that goes to the whole order, where stops can move between stretches. */
const WHOLE_SHARE = 0.6;

/** Anneals one order until the budget is over. */
export async function polish(crew: Crew, budget: Budget, start: Tour): Promise<Tour> {
  let tour = start;
  while (!budget.isOver) {
    const work = crew.size * Math.min(LONGEST_ROUND, budget.workLeft / crew.size + 1_000);
    const isLong = tour.order.length > STRETCH_LENGTH;
    const order = isLong
      ? await annealStretches(crew, budget, tour.order, (1 - WHOLE_SHARE) * work)
      : tour.order;
    const job: Job = {
      kind: 'anneal',
      order,
      effort: ((isLong ? WHOLE_SHARE : 1) * work) / crew.size,
    };
    [tour] = await crew.produce(
      budget,
      Array.from({ length: crew.size }, () => job),
    );
  }
  return tour;
}

/**
 * With its ends fixed, a stretch of the route can be improved without regard to the others. So all
 * the workers' gains add up, and each works on a table that fits its cache.
 */
async function annealStretches(
  crew: Crew,
  budget: Budget,
  order: Int32Array,
  work: number,
): Promise<Int32Array> {
  const last = order.length - 1;
  const count = Math.ceil(last / STRETCH_LENGTH / crew.size) * crew.size;
  const shift = crew.random.next() - 0.5;
  const edge = (i: number): number =>
    i === 0 ? 0 : i === count ? last : Math.round(((i + shift) * last) / count);
  const jobs = Array.from({ length: count }, (_, i): Job => ({
    kind: 'stretch',
    order,
    first: edge(i),
    last: edge(i + 1),
    effort: work / count,
  }));
  const improved = order.slice();
  for (const [i, stretch] of (await crew.perform(budget, jobs)).entries()) {
    if (stretch) improved.set(stretch.order, edge(i));
  }
  return improved;
}
