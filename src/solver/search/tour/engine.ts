import { score, type Rank } from '../../../model/score';
import type { Run } from '../../method';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import { JobRunner } from './job-runner';
import { evolve } from './evolve';
import type { Ordering } from './kernel';
import {
  endWeightOf,
  hasOwnKm,
  isWeightless,
  orderOf,
  plainRouteOf,
  solutionOf,
} from './plain-route';
import { polish, shortenTail } from './polish';
import type { TourJob } from './tasks';

/** The share of an attempt that goes to annealing its best order. */
const POLISH = 0.1;
/** The share of that which goes to the order found unaided; the rest crosses it with the best. */
const OWN_POLISH = 0.7;
/** The share of an attempt that goes to the km of stops that lose nothing, if all stops do. */
const TAIL = 0.5;
/** One member of a population needs about this × stops^1.6 of work to pay its way. */
const WORK_PER_MEMBER = 40;
/** A longer route gains more from further generations than from further members. */
const LONG_ROUTE = 500;
const SMALLEST_POPULATION = 8;
const LARGEST_POPULATION = 300;

/** For one vehicle with linear loss, whose stops may come in any order. */
export function tourEngine(run: Run, onStep: OnStep): Engine | null {
  const route = plainRouteOf(run.problem, run.baseline);
  return route && new TourEngine(run, new JobRunner(run, route, onStep));
}

/** Searches a plain route by evolving a population of orders, and polishing the best of them. */
class TourEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly stops: number;

  constructor(
    private readonly run: Run,
    private readonly runner: JobRunner,
  ) {
    this.stops = runner.route.stops.length;
    this.attemptWork = 20_000 + 80 * this.stops ** 2;
    this.ownWork = Math.min(
      2e8,
      1.5e6 + Math.min(200 * this.stops ** 2, 15_000 * this.stops ** 1.25),
    );
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { runner } = this;
    const { problem } = this.run;
    const { stops } = runner.route;
    const weightless = stops.filter((stop) => isWeightless(problem, stop)).length;
    const tailShare = weightless > 1 ? (TAIL * weightless) / stops.length : 0;
    const found = await this.search(budget.part(budget.workLeft * (1 - tailShare)));
    if (tailShare > 0) await this.shortenTail(budget.part(Infinity));
    if (hasOwnKm(problem)) await this.breakTies(budget);
    return score(problem, solutionOf(problem, runner.route, found.order));
  }

  /** Returns what it found unaided. */
  private async search(budget: Budget): Promise<Ordering> {
    const { runner } = this;
    const size = this.populationFor(budget.work);
    const evolves = size > 0;
    const initial: TourJob[] = Array.from({ length: evolves ? size : runner.size }, () => ({
      kind: 'construct',
      varied: evolves,
    }));
    // The first results come from one job each, so that the planner soon sees a good plan.
    if (!runner.best)
      await runner.produce(budget, [
        { kind: 'settle', order: orderOf(runner.route, this.run.start ?? this.run.baseline) },
        ...initial.slice(0, runner.size - 1),
      ]);
    const elite = runner.best!;
    if (!evolves) return polish(runner, budget, elite);

    const population = await evolve(
      runner,
      budget.part(budget.workLeft * (1 - POLISH)),
      await runner.produce(budget, initial),
    );
    const found = await polish(
      runner,
      budget.part(budget.work * POLISH * OWN_POLISH),
      population[0],
    );
    await evolve(runner, budget, [found, elite, ...population.slice(1, 3)]);
    return found;
  }

  private async shortenTail(budget: Budget): Promise<void> {
    const { runner } = this;
    const { problem } = this.run;
    const { route } = runner;
    const best = runner.best!;
    const inner = best.order.subarray(1, -1);
    const first = 1 + inner.findLastIndex((node) => !isWeightless(problem, route.stops[node - 1]));
    const measure = hasOwnKm(problem) && endWeightOf(problem, route) === 0 ? 'km' : 'loss';
    runner.adopt(await shortenTail(runner, budget, best.order, { first, measure }));
  }

  private async breakTies(budget: Budget): Promise<void> {
    const { runner } = this;
    const [found] = await runner.perform(budget, [
      { kind: 'break ties', order: runner.best!.order },
    ]);
    runner.adopt(found!.order);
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
