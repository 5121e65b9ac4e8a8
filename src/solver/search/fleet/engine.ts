import { idleSolution } from '../../../model/problem';
import { compareRanks, type Rank } from '../../../model/score';
import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import type { Ranked } from './annealer';
import { fleetTask, type Leg, type Walk } from './tasks';

const T = JSON.parse(process.env.TUNE ?? '{}');
const HEAT = { pack: [0.3, 0.02], improve: [T.hot ?? 1, T.cold ?? 0.03] };
/** The share of an attempt that goes to leaving out less, for as long as anything is left out. */
const PACKING = 0.4;
const LONGEST_LEG = 1e6;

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
    const { problem, start, baseline, workers } = this.run;
    const first = this.best ? idleSolution(problem) : (start ?? baseline);
    const walks: Walk[] = Array.from({ length: workers.size }, () => ({
      solution: first,
      overloadPrice: null,
    }));
    let found = await this.anneal(budget.part(budget.work * PACKING), walks, 'pack', null);
    walks.fill({ solution: found.solution, overloadPrice: null });
    found = await this.anneal(budget.part(Infinity), walks, 'improve', found);
    return found.rank;
  }

  private async anneal(
    budget: Budget,
    walks: Walk[],
    aim: Leg['aim'],
    earlier: Ranked | null,
  ): Promise<Ranked> {
    const { workers, shared: problem, signal } = this.run;
    const [hot, cold] = HEAT[aim];
    let found = earlier;
    do {
      const heat = hot * (cold / hot) ** budget.fraction;
      const effort = Math.min(LONGEST_LEG, budget.work / walks.length / 20);
      const results = await Promise.all(
        walks.map((walk) =>
          workers.run(
            fleetTask,
            {
              problem,
              walk,
              aim,
              heat,
              effort,
              seed: this.random.below(2 ** 31),
              deadline: budget.deadline,
            },
            { signal },
          ),
        ),
      );
      const before = this.best;
      for (const [i, { walk, best, work }] of results.entries()) {
        budget.spend(work);
        walks[i] = walk;
        found = better(found, best);
      }
      this.best = better(this.best, found);
      this.onStep(this.best === before ? null : this.best!.solution);
    } while (!budget.isOver && !(aim === 'pack' && found!.rank.stopsLeftOut === 0));
    return found!;
  }
}

function better(a: Ranked | null, b: Ranked | null): Ranked | null {
  return !a || (b && compareRanks(b.rank, a.rank) < 0) ? b : a;
}
