import type { Rank } from '../../../model/score';
import type { Budget } from '../budget';
import type { Engine } from '../engine';
import type { Crew } from './crew';
import { evolve } from './evolve';
import { polish } from './polish';
import type { Job } from './tasks';

/** The share of an attempt that goes to annealing its best order. */
const POLISH = 0.1;
/** One member of a population needs about this × stops^1.6 of work to pay its way. */
const WORK_PER_MEMBER = 40;
/** A longer route gains more from further generations than from further members. */
const LONG_ROUTE = 500;
const SMALLEST_POPULATION = 8;
const LARGEST_POPULATION = 300;

/** Searches a plain route by evolving a population of orders, and polishing the best of them. */
export class TourEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly stops: number;

  constructor(
    private readonly crew: Crew,
    private readonly start: Int32Array,
  ) {
    this.stops = crew.route.stops.length;
    this.attemptWork = 20_000 + 80 * this.stops ** 2;
    this.ownWork = Math.min(
      2e8,
      1.5e6 + Math.min(200 * this.stops ** 2, 15_000 * this.stops ** 1.25),
    );
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { crew } = this;
    const size = this.populationFor(budget.work);
    const evolves = size > 0;
    const founders: Job[] = Array.from({ length: evolves ? size : crew.size }, () => ({
      kind: 'found',
      varied: evolves,
    }));
    // The first results come from one job each, so that the planner soon sees a good plan.
    if (!crew.best)
      await crew.produce(budget, [
        { kind: 'settle', order: this.start },
        ...founders.slice(0, crew.size - 1),
      ]);
    const elite = crew.best!;
    if (!evolves) return rankOf((await polish(crew, budget, elite)).loss);

    const population = await evolve(
      crew,
      budget.part(budget.workLeft * (1 - POLISH)),
      await crew.produce(budget, founders),
    );
    const found = await polish(crew, budget.part(budget.work * POLISH * 0.7), population[0]);
    await evolve(crew, budget, [found, elite, ...population.slice(1, 3)]);
    return rankOf(found.loss);
  }

  /** 0 where the work is too little for any. */
  private populationFor(work: number): number {
    const affordable = work / (WORK_PER_MEMBER * (this.stops + 10) ** 1.6);
    if (affordable < SMALLEST_POPULATION) return 0;
    const thinning = Math.min(2, Math.max(1, this.stops / LONG_ROUTE));
    return Math.floor(
      Math.min(LARGEST_POPULATION, Math.max(SMALLEST_POPULATION, affordable / thinning)),
    );
  }
}

function rankOf(loss: number): Rank {
  return { pinsLeftOut: 0, weightLeftOut: 0, stopsLeftOut: 0, loss };
}
