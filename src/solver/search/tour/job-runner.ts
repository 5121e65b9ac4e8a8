import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { OnStep } from '../engine';
import type { Ordering } from './kernel';
import { solutionOf, type PlainRoute } from './plain-route';
import { tourTask, type TourJob } from './tasks';

/** Orders whose losses differ by less than this share are taken to be the same order. */
const SAME_LOSS = 1e-10;

/** The workers as one plain route sees them: they do jobs, and the best order is kept. */
export class JobRunner {
  readonly random: Random;
  best: Ordering | null = null;

  constructor(
    private readonly run: Run,
    readonly route: PlainRoute,
    private readonly onStep: OnStep,
  ) {
    this.random = new Random(run.seed);
  }

  get size(): number {
    return this.run.workers.size;
  }

  /** One result for each job, in order; null where the deadline came first. */
  async perform(budget: Budget, jobs: TourJob[]): Promise<(Ordering | null)[]> {
    const { workers, shared: problem, signal } = this.run;
    const length = Math.ceil(jobs.length / workers.size);
    const batches = Array.from({ length: Math.ceil(jobs.length / length) }, async (_, i) => {
      const batch = jobs.slice(i * length, (i + 1) * length);
      const input = {
        problem,
        route: this.route,
        jobs: batch,
        seed: this.random.below(2 ** 31),
        deadline: budget.deadline,
      };
      const { tours, work } = await workers.run(tourTask, input, { signal });
      budget.spend(work);
      return batch.map((_job, j) => tours.at(j) ?? null);
    });
    return (await Promise.all(batches)).flat();
  }

  /** Does jobs on whole orders, and returns the distinct results, best first. */
  async produce(budget: Budget, jobs: TourJob[]): Promise<Ordering[]> {
    return this.rank((await this.perform(budget, jobs)).filter((tour) => tour !== null));
  }

  /** Takes an order as the best, which loses the same and has no more km. */
  adopt(order: Int32Array): void {
    this.best = { ...this.best!, order };
    this.onStep(solutionOf(this.run.problem, this.route, order));
  }

  /** Sorts whole orders best first, drops twins, and notes a new best. */
  rank(tours: Ordering[]): Ordering[] {
    const ranked = [...tours]
      .sort((a, b) => a.loss - b.loss)
      .filter((tour, i, sorted) => i === 0 || !isTwin(tour, sorted[i - 1]));
    const [leader] = ranked;
    const isBetter = !this.best || (leader.loss < this.best.loss && !isTwin(leader, this.best));
    if (isBetter) this.best = leader;
    this.onStep(isBetter ? solutionOf(this.run.problem, this.route, leader.order) : null);
    return ranked;
  }
}

export function isTwin(a: Ordering, b: Ordering): boolean {
  return Math.abs(a.loss - b.loss) <= SAME_LOSS * b.loss;
}
