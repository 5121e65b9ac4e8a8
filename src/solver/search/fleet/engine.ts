import { idleSolution, type Solution } from '../../../model/problem';
import { rulesOf, type Takes } from '../../../model/rules/table';
import { compareLeftOut, compareRanks, score, type Rank, type Score } from '../../../model/score';
import type { Run } from '../../method';
import { nearestFirst } from '../../nearest';
import { Random } from '../../random';
import { between } from '../between';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import { chooseBasings } from '../schedule/basings';
import { coolMelts } from '../schedule/cooling';
import { Furnace } from '../schedule/furnace';
import { isSchedule } from '../schedule/takes';
import type { Chain } from './annealer';
import { mightServeAll, prospectsOf } from './prospects';
import { urged } from './excess-price';
import { withVehiclesSpread } from './spread';
import { fleetTask, type Aim } from './tasks';

export const FLEET_TAKES: Takes = {
  fleet: true,
  depotChoice: true,
  freeStart: true,
  modes: true,
  access: true,
  needs: true,
  noWay: true,
  cargo: true,
  capacity: true,
  measures: true,
  pickups: true,
  range: true,
  windows: true,
  periods: true,
  shift: true,
  days: true,
  hours: true,
  breaks: true,
  returns: true,
  confidence: true,
  stock: true,
  splits: true,
  curves: true,
  orders: true,
  cost: true,
  pins: true,
  locks: true,
  progress: true,
};

type Heat = [first: number, last: number];

/** Each phase's share of the work that is left, and its heat. */
const PHASES = {
  goOn: { share: 0.4, heat: [0.3, 0.05] },
  cover: { share: 0.5, heat: [0.3, 0.02] },
  squeeze: { share: 0.12, heat: [2, 0.4] },
  eject: { share: 0.75, heat: [0.32, 0.05] },
  polish: { share: 0.75, heat: [0.04, 0.01] },
  shorten: { share: 1, heat: [0.3, 0.02] },
} satisfies Record<string, { share: number; heat: Heat }>;
const HOT = 3.5;
const COLD = 0.12;
/** The share of the annealing after which every chain goes on from the best plan found. */
const EXPLORING = 0.75;
/** Of what is left then. */
const SETTLING = 0.96;
/** The kernel's share of the work; and the share that comes before it where stops are left out. */
const KERNEL = { share: 0.96, afterCrowded: 0.7 };
/** The share of its budget for which `cover` goes on without leaving out less. */
const PATIENCE = 0.15;
/** With no limit given. A planner should not wait more than a few seconds for 200 stops. */
const MOST_WORK_PER_STOP = 145_000;
const EPOCHS = { fewest: 12, longest: 1e6 };

interface Found {
  solution: Solution;
  rank: Score;
}

/** Searches any problem by annealing several plans side by side. */
export class FleetEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly random: Random;
  private best: Found | null = null;

  constructor(
    private readonly run: Run,
    private readonly onStep: OnStep,
  ) {
    const size = run.problem.open.length;
    this.random = new Random(run.seed);

    // Nights and parts give even a few stops very many plans.
    const isIntricate = rulesOf(run.problem).has('days') || rulesOf(run.problem).has('splits');
    this.attemptWork = 50_000 + (isIntricate ? 20_000 : 2_000) * size ** 2;
    const workPerStop = Math.min(MOST_WORK_PER_STOP, 50_000 * size ** 0.25);
    this.ownWork = Math.min(
      2e8,
      2e6 + Math.max(size * workPerStop, isIntricate ? Math.min(2e7, 100_000 * size ** 2) : 0),
    );
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { problem, start } = this.run;
    let solution = this.firstPlan();
    // An earlier plan is mostly right, so it is first improved without being melted.
    if (start && !this.best)
      solution = (await this.phase(budget, PHASES.goOn, start, 'improve')).solution;
    let found = (await this.epoch(budget, [solution], 'complete', 0, 0)).found!;
    if (!mightServeAll(problem, found.rank) && found.rank.stopsLeftOut > 0)
      found = await this.phase(budget, PHASES.cover, found.solution, 'cover');
    for (const aim of ['squeeze', 'eject', 'cover'] as const)
      if (mightServeAll(problem, found.rank))
        found = await this.phase(budget, PHASES[aim], found.solution, aim);

    if (!isSchedule(problem, found.solution)) found = await this.cool(budget, found);
    else {
      const { unserved } = found.rank;
      // The kernel never changes what is left out.
      if (unserved.some((stop) => prospectsOf(problem).isPossible(stop)))
        found = await this.cool(budget.part(KERNEL.afterCrowded * budget.workLeft), found);
      found = await this.coolInKernel(budget.part(KERNEL.share * budget.workLeft), found);
      found = await this.phase(budget, PHASES.polish, found.solution, 'improve');
    }
    found = await this.phase(budget, PHASES.shorten, found.solution, 'shorten');
    // A stop is left out only after it has been tried in the finished plan.
    if (found.rank.stopsLeftOut > 0)
      await this.epoch(budget, [this.best!.solution], 'complete', 0, 0);
    return found.rank;
  }

  /** Lowers the total, and leaves a little of the budget. */
  private async cool(budget: Budget, { solution }: Found): Promise<Found> {
    const hot = this.startingHeat(budget);
    const cold = Math.min(COLD, hot / 3);
    const warm = between([hot, cold], EXPLORING);
    const found = await this.phase(
      budget,
      { share: EXPLORING, heat: [hot, warm] },
      solution,
      'improve',
    );
    return this.phase(budget, { share: SETTLING, heat: [warm, cold] }, found.solution, 'improve');
  }

  /** The same in the kernel for schedules, which tries changes many times as fast. */
  private async coolInKernel(budget: Budget, start: Found): Promise<Found> {
    const { run, random } = this;
    const { legPrice } = await this.epoch(budget, [start.solution], 'improve', 0, 0);
    let found = start;
    const furnace = new Furnace(run, legPrice, random, (solution) => {
      const offer = solution && { solution, rank: score(run.problem, solution) };
      found = better(found, offer)!;
      this.report(offer);
    });
    const starts = await chooseBasings(furnace, budget, start.solution);
    await coolMelts(furnace, budget.part(budget.workLeft), starts);
    return found;
  }

  private report(found: Found | null): void {
    const isRecord = better(this.best, found) !== this.best;
    if (isRecord) this.best = found;
    this.onStep(isRecord ? found!.solution : null);
  }

  /** Later attempts begin with nothing, so that they end elsewhere. */
  private firstPlan(): Solution {
    const { problem, baseline } = this.run;
    if (this.best) return idleSolution(problem);
    return rulesOf(problem).has('depotChoice')
      ? nearestFirst(withVehiclesSpread(problem))
      : baseline;
  }

  /** Heat helps only if there are enough steps to cool down again, and a long route makes steps dear. */
  private startingHeat(budget: Budget): number {
    const { problem, workers } = this.run;
    const stops = problem.open.length;
    const workPerStep = 600 + (30 * stops) / problem.vehicles.length;
    const stepsPerStop = budget.workLeft / workers.size / workPerStep / stops;
    return Math.min(HOT, Math.max(0.02, stepsPerStop / 20));
  }

  /** Starts a chain on every worker from one plan, and returns the best plan that any of them passed. */
  private async phase(
    whole: Budget,
    { share, heat }: { share: number; heat: Heat },
    solution: Solution,
    aim: Aim,
  ): Promise<Found> {
    const budget = whole.part(share * whole.workLeft);
    const chains = Array.from({ length: this.run.workers.size }, (): Chain | Solution => solution);
    const effort = Math.min(EPOCHS.longest, budget.work / chains.length / EPOCHS.fewest);
    let found: Found | null = null;
    /** How much of the budget was spent when less was last left out. */
    let gainedAt = 0;
    const { problem } = this.run;
    const startsNearlyFull = aim === 'cover' && mightServeAll(problem, score(problem, solution));
    for (;;) {
      const { fraction } = budget;
      const result = await this.epoch(budget, chains, aim, between(heat, fraction), effort);
      if (result.found && (!found || compareLeftOut(result.found.rank, found.rank) < 0))
        gainedAt = budget.fraction;
      found = better(found, result.found);
      const isPacked =
        aim === 'cover'
          ? result.isFull
          : (aim === 'squeeze' || aim === 'eject') && !mightServeAll(problem, found!.rank);
      const hasStalled = aim === 'cover' && budget.fraction > PATIENCE + 2 * gainedAt;
      // Once only a few stops are left out, ejecting finds room for them sooner.
      if (aim === 'cover' && !startsNearlyFull && mightServeAll(problem, found!.rank))
        return found!;
      if (budget.isOver || isPacked || hasStalled) return found!;
    }
  }

  /** Takes each chain one epoch further. */
  private async epoch(
    budget: Budget,
    chains: (Chain | Solution)[],
    aim: Aim,
    heat: number,
    effort: number,
  ): Promise<{ found: Found | null; isFull: boolean; legPrice: number }> {
    const { workers, shared, problem, signal } = this.run;
    const epoch = { problem: shared, aim, heat, effort, deadline: budget.deadline };
    const { fraction } = budget;
    const results = await Promise.all(
      chains.map((start) =>
        workers.run(fleetTask, { ...epoch, start, seed: this.random.below(2 ** 31) }, { signal }),
      ),
    );
    let found: Found | null = null;
    for (const { work } of results) budget.spend(work);
    for (const [i, { chain, best }] of results.entries()) {
      const isStuck = aim === 'improve' && !best;
      chains[i] = isStuck
        ? { ...chain, price: urged(chain.price, budget.fraction - fraction) }
        : chain;
      found = better(found, best && { solution: best, rank: score(problem, best) });
    }
    this.report(found);
    return { found, isFull: results.some(({ isFull }) => isFull), legPrice: results[0].legPrice };
  }
}

function better(a: Found | null, b: Found | null): Found | null {
  return !a || (b && compareRanks(b.rank, a.rank) < 0) ? b : a;
}
