import { NONE, type Solution } from '../../../model/problem';
import { compareLeftOut, compareRanks } from '../../../model/score';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import { Draft, type Fitness } from './draft';
import { firstPenalties, type Penalties } from './packing';
import { Perturbation } from './perturbation';
import { Recreation } from './recreate';

/** Where one chain of annealing has got to. */
export interface Chain {
  /** It may be overloaded. */
  solution: Solution;
  /** Money for each unit of excess. */
  overloadPrice: number;
  penalties: Penalties;
}

/** The price of overloading is steered so that about this share of the plans passed is within capacity. */
const WITHIN_CAPACITY = 0.3;
const PRICE = { first: 10, least: 0.05, rise: 1.03, fall: 0.98 };
/** The share of improving steps that also try the stops left out. */
const RETRY = 0.25;

/** Ruins and recreates a draft, keeping worse results as simulated annealing does. */
export class Annealer {
  readonly draft: Draft;
  readonly perturbation: Perturbation;
  readonly recreation: Recreation;
  readonly penalties: Penalties;
  /** The best plan passed that keeps every rule. */
  best: Solution | null = null;
  /** The fitness of that plan, and of the one that was last kept. */
  record: Fitness | null = null;
  current: Fitness;

  private overloadPrice: number;

  /** Goes on with a chain, or begins one from a solution that may lack stops and break rules. */
  constructor(
    private readonly context: FleetContext,
    start: Chain | Solution,
    private readonly random: Random,
  ) {
    const isChain = 'solution' in start;
    const draft = (this.draft = isChain
      ? new Draft(context, start.solution, start.overloadPrice)
      : new Draft(context, start));
    this.recreation = new Recreation(draft, random);
    this.perturbation = new Perturbation(draft, random);
    if (!isChain) this.recreation.complete();
    this.current = draft.fitness();
    this.conclude(this.current, true);
    this.overloadPrice = isChain ? start.overloadPrice : PRICE.first * this.legPrice();
    this.penalties = isChain
      ? { ...start.penalties, absences: start.penalties.absences.slice() }
      : firstPenalties(context.problem.stopCount);
  }

  get chain(): Chain {
    return {
      solution: this.draft.toSolution(),
      overloadPrice: this.overloadPrice,
      penalties: this.penalties,
    };
  }

  /** The money that an ordinary leg causes: the scale of a small change to the plan. */
  legPrice(): number {
    const { context } = this;
    let [sum, count] = [0, 0];
    for (const route of this.draft.routes) {
      const { vehicle, step, urgency, legs } = route;
      for (let i = 1; i <= route.size; i++) {
        const neighbour = route.isStop(i) ? context.near[step[i]].subarray(0, 3).at(-1) : undefined;
        const cost = neighbour === undefined ? Infinity : legs.cost(step[i], neighbour);
        if (cost === Infinity) continue;
        const km = route.kmFor(step[i], neighbour!, cost);
        sum += vehicle.pace * cost * urgency[i] + (vehicle.cost.perKm + context.tieBreak) * km;
        count++;
      }
    }
    // Where stops share a spot or curves are flat, legs say nothing and the total itself must.
    return Math.max(sum, 0.05 * this.current.total, 1e-100) / Math.max(1, count);
  }

  /** Lowers the total, and never leaves out more. The temperature is in money. */
  improve(steps: number, temperature: number): void {
    const { draft, context, random, recreation } = this;
    let within = 0;
    for (let step = 0; step < steps; step++) {
      const leeway = -temperature * Math.log(random.next());
      // An overload would make room for a stop that is left out, and then never be cleared.
      const isOut = this.current.stopsLeftOut > 0;
      const retries = this.current.excess === 0 && isOut && random.next() < RETRY;
      // Where stops are pinned to places, a step can win by more than it seems to.
      const fills = retries || context.hasPlacePins;
      draft.overloadPrice = retries ? Infinity : this.overloadPrice;
      const centre = this.perturbation.perturb(retries);
      const isWhole = fills
        ? recreation.fill(retries ? centre : NONE, null)
        : recreation.restore(leeway);
      if (isWhole) this.judge(leeway);
      else draft.undo();
      if (this.current.excess === 0) within++;
    }
    const steered =
      this.overloadPrice * (within < steps * WITHIN_CAPACITY ? PRICE.rise : PRICE.fall);
    this.overloadPrice = Math.min(1e200, Math.max(steered, PRICE.least * temperature, 1e-200));
  }

  /** Reorders a long stretch of some route, and keeps the result if it is better. */
  reorder(deadline: number): void {
    const { draft } = this;
    draft.overloadPrice = this.current.excess > 0 ? this.overloadPrice : Infinity;
    if (!this.perturbation.reorder(deadline)) return;
    this.recreation.fill(NONE, null);
    this.judge(0);
  }

  /** Tries every stop that is left out once more. */
  complete(): void {
    this.draft.overloadPrice = Infinity;
    this.recreation.complete();
    this.judge(0);
  }

  /** Keeps the step if it leaves out less, or as much at a total that is not `leeway` worse. */
  private judge(leeway: number): void {
    const fitness = this.draft.fitness();
    const coverage = compareLeftOut(fitness, this.current);
    const isKept =
      coverage === 0
        ? this.priceOf(fitness) < this.priceOf(this.current) + leeway
        : coverage < 0 && fitness.excess === 0;
    this.conclude(fitness, isKept);
  }

  private priceOf({ total, km, excess }: Fitness): number {
    return total + this.context.tieBreak * km + excess * this.overloadPrice;
  }

  /** Keeps or undoes a step. Either way it may have passed the best plan so far. */
  conclude(fitness: Fitness, isKept: boolean): void {
    if (fitness.excess === 0 && (!this.record || compareRanks(fitness, this.record) < 0)) {
      this.best = this.draft.toSolution();
      this.record = fitness;
    }
    if (!isKept) return this.draft.undo();
    this.draft.keep();
    this.current = fitness;
  }
}
