import { idleSolution, type Solution } from '../../../model/problem';
import { compareRanks, type Rank } from '../../../model/score';
import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import type { Ranked, Walk } from './annealer';
import { fleetTask, type Stint } from './tasks';

const HOT = 3;
const COLD = 0.08;
const PACKING_HEAT = [0.3, 0.02];
/** The share of the annealing after which every walk goes on from the best plan found. */
const EXPLORING = 0.75;
/** The share of an attempt that goes to leaving out less, for as long as anything is left out. */
const PACKING = 0.4;
const GOING_ON = 0.4;
const GOING_ON_HEAT = [0.3, 0.05];
const LONGEST_STINT = 1e6;

/** Searches any problem by annealing several plans side by side. */
export class FleetEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly random: Random;
  private best: Ranked | null = null;

  constructor(
    private readonly run: Run,
    private readonly onStep: OnStep,
  ) {
    const size = run.problem.open.length;
    this.random = new Random(run.seed);
    this.attemptWork = 50_000 + 2_000 * size ** 2;
    this.ownWork = Math.min(2e8, 2e6 + 60_000 * size ** 1.25);
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { problem, start, baseline } = this.run;
    let first = this.best ? idleSolution(problem) : baseline;
    if (start && !this.best) {
      // An earlier plan is mostly right, so it is first improved without being melted.
      first = (
        await this.anneal(budget.part(budget.work * GOING_ON), start, 'improve', GOING_ON_HEAT)
      ).solution;
    }
    const packed = await this.anneal(
      budget.part(budget.work * PACKING),
      first,
      'pack',
      PACKING_HEAT,
    );
    const hot = this.startingHeat(budget);
    const cold = Math.min(COLD, hot / 3);
    const warm = hot * (cold / hot) ** EXPLORING;
    const explored = await this.anneal(
      budget.part(budget.workLeft * EXPLORING),
      packed.solution,
      'improve',
      [hot, warm],
    );
    const found = await this.anneal(budget.part(Infinity), explored.solution, 'improve', [
      warm,
      cold,
    ]);
    // "No room" is said of a stop only after it has been tried in the finished plan.
    if (found.rank.stopsLeftOut > 0) await this.step(budget, [this.best!.solution], 'mend', 0, 0);
    return found.rank;
  }

  /** Heat helps only if there are enough steps to cool down again, and a long route makes steps dear. */
  private startingHeat(budget: Budget): number {
    const { problem, workers } = this.run;
    const stops = problem.open.length;
    const workPerStep = 600 + (30 * stops) / problem.vehicles.length;
    const stepsPerStop = budget.workLeft / workers.size / workPerStep / stops;
    return Math.min(HOT, Math.max(0.02, stepsPerStop / 20));
  }

  /** Sends every worker on a walk from one plan, and returns the best plan that any of them passed. */
  private async anneal(
    budget: Budget,
    solution: Solution,
    aim: Stint['aim'],
    [hot, cold]: number[],
  ): Promise<Ranked> {
    const walks = Array.from({ length: this.run.workers.size }, (): Walk | Solution => solution);
    const effort = Math.min(LONGEST_STINT, budget.work / walks.length / 12);
    let found: Ranked | null = null;
    do
      found = better(
        found,
        await this.step(budget, walks, aim, hot * (cold / hot) ** budget.fraction, effort),
      );
    while (!budget.isOver && !(aim === 'pack' && found!.rank.stopsLeftOut === 0));
    return found!;
  }

  /** Takes each walk one stint further. */
  private async step(
    budget: Budget,
    walks: (Walk | Solution)[],
    aim: Stint['aim'],
    heat: number,
    effort: number,
  ): Promise<Ranked | null> {
    const { workers, shared: problem, signal } = this.run;
    const stint = { problem, aim, heat, effort, deadline: budget.deadline };
    const results = await Promise.all(
      walks.map((start) =>
        workers.run(fleetTask, { ...stint, start, seed: this.random.below(2 ** 31) }, { signal }),
      ),
    );
    for (const [i, { walk, work }] of results.entries()) {
      budget.spend(work);
      walks[i] = walk;
    }
    const found = results.map(({ best }) => best).reduce(better);
    const isRecord = better(this.best, found) !== this.best;
    if (isRecord) this.best = found;
    this.onStep(isRecord ? found!.solution : null);
    return found;
  }
}

function better(a: Ranked | null, b: Ranked | null): Ranked | null {
  return !a || (b && compareRanks(b.rank, a.rank) < 0) ? b : a;
}
