import { NONE, type Solution } from '../../../model/problem';
import { compareLeftOut, compareRanks } from '../../../model/score';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import { Draft, type Fitness } from './draft';
import { Exchanges } from './exchanges';
import { firstPrice, steered, type ExcessPrice } from './excess-price';
import { firstPenalties, type Penalties } from './packing';
import { Perturbation } from './perturbation';
import { Recreation } from './recreate';

/** Where one chain of annealing has got to. */
export interface Chain {
  /** It may have excess. */
  solution: Solution;
  price: ExcessPrice;
  strictness: Float64Array[];
  penalties: Penalties;
}

/** The share of improving steps that also try the stops left out. */
const RETRY = 0.25;
/** Steps between two rounds of tightening. */
const TIGHTEN_EVERY = 8;

/** Ruins and recreates a draft, keeping worse results as simulated annealing does. */
export class Annealer {
  readonly draft: Draft;
  readonly perturbation: Perturbation;
  readonly recreation: Recreation;
  readonly exchanges: Exchanges;
  readonly penalties: Penalties;
  /** The best plan passed that keeps every rule. */
  best: Solution | null = null;
  /** The fitness of that plan, and of the one that was last kept. */
  record: Fitness | null = null;
  current: Fitness;

  private price: ExcessPrice;
  private stepsMade = 0;

  /** Goes on with a chain, or begins one from a solution that may lack stops and break rules. */
  constructor(
    private readonly context: FleetContext,
    start: Chain | Solution,
    private readonly random: Random,
  ) {
    const isChain = 'solution' in start;
    const draft = (this.draft = isChain
      ? new Draft(context, start.solution, start.price.value)
      : new Draft(context, start));
    this.recreation = new Recreation(draft, random);
    this.perturbation = new Perturbation(draft, random);
    this.exchanges = new Exchanges(draft, random);
    if (isChain) {
      for (const [i, strictness] of draft.strictness.entries()) strictness.set(start.strictness[i]);
      draft.tighten();
    } else this.recreation.complete();
    this.current = draft.fitness();
    this.conclude(this.current, true);
    this.price = isChain ? start.price : firstPrice(this.legPrice());
    this.penalties = isChain
      ? { ...start.penalties, absences: start.penalties.absences.slice() }
      : firstPenalties(context.problem.stopCount);
  }

  get chain(): Chain {
    return {
      solution: this.draft.toSolution(),
      price: this.price,
      strictness: this.draft.strictness,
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

  /**
   * Lowers the total, and never leaves out more. The temperature is in money. If it `squeezes`, stops
   * that are left out go in even where they cause excess.
   */
  improve(steps: number, temperature: number, squeezes = false): void {
    const stops = this.context.stops.length;
    let free = 0;
    for (let step = 0; step < steps; step++) {
      this.ruinAndRecreate(temperature, squeezes);
      if (this.current.excess === 0) free++;
      for (let i = 0; i < this.exchanges.perRuin; i++) this.exchange(temperature);
      if (++this.stepsMade % TIGHTEN_EVERY === 0) this.tighten();
    }
    this.price = steered(this.price, { free: free / steps, temperature, stops });
  }

  raisePrice(least: number): void {
    this.price = { ...this.price, value: Math.max(this.price.value, least) };
  }

  tighten(): void {
    this.draft.tighten();
    this.current = this.draft.fitness();
  }

  private ruinAndRecreate(temperature: number, squeezes: boolean): void {
    const { draft, random, current } = this;
    const leeway = -temperature * Math.log(random.next());
    // Excess would make room for a stop that is left out, and then might never be cleared.
    const retries =
      current.stopsLeftOut > 0 && (squeezes || (current.excess === 0 && random.next() < RETRY));
    draft.excessPrice = retries && !squeezes ? Infinity : this.price.value;
    const centre = this.perturbation.perturb(retries);
    this.recreate(retries ? centre : NONE, leeway, squeezes);
  }

  private exchange(temperature: number): void {
    const { draft, exchanges } = this;
    draft.excessPrice = this.price.value;
    if (exchanges.makeOne(temperature)) this.recreate(NONE, exchanges.leeway, false);
  }

  /** Ends a step. Stops left out near `centre` are tried too, unless that is NONE. */
  private recreate(centre: number, leeway: number, squeezes: boolean): void {
    const { recreation } = this;
    // Where stops are pinned to places, a step can win by more than it seems to.
    const fills = centre !== NONE || this.context.hasPlacePins;
    if (fills ? recreation.fill(centre, null) : recreation.restore(leeway))
      this.judge(leeway, squeezes);
    else this.draft.undo();
  }

  /** Reorders a long stretch of some route, and keeps the result if it is better. */
  reorder(deadline: number): void {
    const { draft } = this;
    draft.excessPrice = this.current.excess > 0 ? this.price.value : Infinity;
    if (!this.perturbation.reorder(deadline)) return;
    this.recreation.fill(NONE, null);
    this.judge(0);
  }

  /** Tries every stop that is left out once more. */
  complete(): void {
    this.draft.excessPrice = Infinity;
    this.recreation.complete();
    this.judge(0);
  }

  /** Keeps the step if it leaves out less, or as much at a total that is not `leeway` worse. */
  private judge(leeway: number, squeezes = false): void {
    const fitness = this.draft.fitness();
    const coverage = compareLeftOut(fitness, this.current);
    const isKept =
      coverage === 0
        ? this.priceOf(fitness) < this.priceOf(this.current) + leeway
        : coverage < 0 && (squeezes || fitness.excess === 0);
    this.conclude(fitness, isKept);
  }

  private priceOf({ total, km, excess }: Fitness): number {
    return total + this.context.tieBreak * km + excess * this.price.value;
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
