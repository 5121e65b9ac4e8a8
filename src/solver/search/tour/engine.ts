import type { Rank } from '../../../model/score';
import type { Shared } from '../../../workers/task';
import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import type { Tour } from './kernel';
import { orderOf, solutionOf, type PlainRoute } from './plain-route';
import { tourTask, type Job } from './tasks';

type Unseeded<Each = Job> = Each extends Job ? Omit<Each, 'seed'> : never;

/** The share of an attempt that goes to annealing its best order. */
const POLISH = 0.1;

/** Searches a plain route by evolving a population of orders, which shrinks as the budget runs out. */
export class TourEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly random: Random;
  private best: Tour | null = null;

  constructor(
    private readonly run: Run,
    private readonly route: PlainRoute,
    private readonly shared: Shared<PlainRoute>,
    private readonly onStep: OnStep,
  ) {
    const size = route.stops.length;
    this.random = new Random(run.seed);
    this.attemptWork = 20_000 + 60 * size ** 2;
    this.ownWork = Math.min(2e8, 1e6 + 15_000 * size ** 1.25);
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { run, route } = this;
    if (!this.best)
      await this.perform(budget, [
        { kind: 'found', order: orderOf(route, run.start ?? run.baseline) },
      ]);
    const elite = this.best!;
    const size = Math.round(
      Math.min(200, Math.max(6, budget.work / (60 * (route.stops.length + 10) ** 1.6))),
    );
    let population = await this.perform(
      budget,
      Array.from({ length: size }, () => ({ kind: 'found' })),
    );
    population = await this.evolve(budget.part(budget.workLeft * (1 - POLISH)), population);
    const [found] = await this.polish(budget.part(budget.work * POLISH * 0.7), population[0]);
    await this.evolve(budget, [found, elite, ...population.slice(1, 3)]);
    return { pinsLeftOut: 0, weightLeftOut: 0, stopsLeftOut: 0, loss: found.loss };
  }

  /** Returns the survivors, best first. */
  private async evolve(budget: Budget, founders: Tour[]): Promise<Tour[]> {
    let population = distinct(founders);
    for (let idle = 0; idle < 5 && population.length > 1 && !budget.isOver; idle++) {
      const size = Math.round(founders.length * (4 / founders.length) ** budget.fraction);
      const parents = this.random.shuffle(population.slice(0, Math.max(2, size)));
      const children = await this.perform(
        budget,
        parents.map(({ order }, i) => ({
          kind: 'breed',
          order,
          donor: parents[(i + 1) % parents.length].order,
        })),
      );
      // A child replaces only its own parent, and no twin is let in: both keep the population varied.
      for (const [i, child] of children.entries()) {
        if (parents.some((parent) => isSame(parent, child))) continue;
        parents[i] = child;
        idle = -1;
      }
      population = distinct(parents);
    }
    return population;
  }

  private async polish(budget: Budget, tour: Tour): Promise<Tour[]> {
    const { size } = this.run.workers;
    let tours = [tour];
    while (!budget.isOver) {
      const effort = Math.min(2e6, budget.workLeft / size + 1_000);
      const job: Unseeded = { kind: 'anneal', order: tours[0].order, effort, hot: 0.1, cold: 0.02 };
      tours = distinct(
        await this.perform(
          budget,
          Array.from({ length: size }, () => job),
        ),
      );
    }
    return tours;
  }

  /** Spreads jobs over the workers. Results are in order, but the deadline may cut them short. */
  private async perform(budget: Budget, unseeded: Unseeded[]): Promise<Tour[]> {
    const { workers, shared: problem, signal } = this.run;
    const jobs = unseeded.map((job) => ({ ...job, seed: this.random.below(2 ** 31) }));
    const length = Math.ceil(jobs.length / workers.size);
    const batches = Array.from({ length: Math.ceil(jobs.length / length) }, (_, i) =>
      jobs.slice(i * length, (i + 1) * length),
    );
    const results = await Promise.all(
      batches.map((batch) =>
        workers.run(
          tourTask,
          { problem, route: this.shared, jobs: batch, deadline: budget.deadline },
          { signal },
        ),
      ),
    );
    for (const { work } of results) budget.spend(work);
    const tours = results.flatMap((result) => result.tours);
    const [leader] = distinct(tours);
    const isBetter = !this.best || (leader.loss < this.best.loss && !isSame(leader, this.best));
    if (isBetter) this.best = leader;
    this.onStep(isBetter ? solutionOf(this.run.problem, this.route, leader.order) : null);
    return tours;
  }
}

function isSame(a: Tour, b: Tour): boolean {
  return Math.abs(a.loss - b.loss) <= 1e-10 * b.loss;
}

/** Best first, without twins. */
function distinct(tours: Tour[]): Tour[] {
  return [...tours]
    .sort((a, b) => a.loss - b.loss)
    .filter((tour, i, sorted) => i === 0 || !isSame(tour, sorted[i - 1]));
}
