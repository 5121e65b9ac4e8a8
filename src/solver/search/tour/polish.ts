import type { Budget } from '../budget';
import type { JobRunner } from './job-runner';
import type { Ordering } from './kernel';
import type { TourJob, TourStretch } from './tasks';

const STRETCH_LENGTH = 300;
/** The most work that a worker does between two reports. */
const LONGEST_ROUND = 6e6;
const SHORTEST_ROUND = 1_000;
/** The share of the work that goes to the whole order, where stops can move between stretches. */
const WHOLE_SHARE = 0.6;
const TAIL_ROUNDS = 4;

/** An order from position `first` on. */
type Tail = Omit<TourStretch, 'last'>;

/** Anneals one order until the budget is over. */
export async function polish(
  runner: JobRunner,
  budget: Budget,
  start: Ordering,
): Promise<Ordering> {
  let tour = start;
  while (!budget.isOver) {
    const work =
      runner.size * Math.min(LONGEST_ROUND, budget.workLeft / runner.size + SHORTEST_ROUND);
    const isLong = tour.order.length > STRETCH_LENGTH;
    const order = isLong
      ? await annealStretches(
          runner,
          budget,
          tour.order,
          { first: 0, measure: 'loss' },
          (1 - WHOLE_SHARE) * work,
        )
      : tour.order;
    const job: TourJob = {
      kind: 'anneal',
      order,
      effort: ((isLong ? WHOLE_SHARE : 1) * work) / runner.size,
    };
    [tour] = await runner.produce(
      budget,
      Array.from({ length: runner.size }, () => job),
    );
  }
  return tour;
}

/**
 * Stops that lose nothing come last, where the heat of the whole route would leave them in any order.
 * This anneals them at a heat of its own.
 */
export async function shortenTail(
  runner: JobRunner,
  budget: Budget,
  order: Int32Array,
  tail: Tail,
): Promise<Int32Array> {
  const work = Math.min(LONGEST_ROUND, budget.work / TAIL_ROUNDS + SHORTEST_ROUND);
  do order = await annealStretches(runner, budget, order, tail, work);
  while (!budget.isOver);
  return order;
}

/**
 * With its ends fixed, a stretch of the route can be improved without regard to the others. So all
 * the workers' gains add up, and each works on a table that fits its cache.
 */
async function annealStretches(
  runner: JobRunner,
  budget: Budget,
  order: Int32Array,
  { first, measure }: Tail,
  work: number,
): Promise<Int32Array> {
  const last = order.length - 1;
  const count =
    last - first <= STRETCH_LENGTH
      ? 1
      : Math.ceil((last - first) / STRETCH_LENGTH / runner.size) * runner.size;
  const shift = runner.random.next() - 0.5;
  const edge = (i: number): number =>
    i === 0
      ? first
      : i === count
        ? last
        : first + Math.round(((i + shift) * (last - first)) / count);
  const jobs = Array.from({ length: count }, (_, i): TourJob => ({
    kind: 'stretch',
    order,
    first: edge(i),
    last: edge(i + 1),
    measure,
    effort: work / count,
  }));
  const improved = order.slice();
  for (const [i, stretch] of (await runner.perform(budget, jobs)).entries()) {
    if (stretch) improved.set(stretch.order, edge(i));
  }
  return improved;
}
