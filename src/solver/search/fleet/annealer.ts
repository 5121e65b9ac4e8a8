import { sumOf } from '../../../model/lists';
import { NONE, type Solution } from '../../../model/problem';
import { compareLeftOut, compareRanks } from '../../../model/score';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import { Draft, type Fitness } from './draft';
import { Perturbation } from './perturbation';
import { Recreation } from './recreate';

/** Where one chain of annealing has got to. */
export interface Chain {
  /** It may be overloaded. */
  solution: Solution;
  /** Money for each unit of excess. */
  overloadPrice: number;
  /** By stop: how long it has been left out while packing. */
  absences: Float64Array;
}

/** The price of overloading is steered so that about this share of the plans passed is within capacity. */
const WITHIN_CAPACITY = 0.3;
const PRICE = { first: 10, least: 0.05, rise: 1.03, fall: 0.98 };
/** The share of improving steps that also try the stops left out. */
const RETRY = 0.25;
/** While packing: the share of steps that insert where it takes least time, and not where it costs least. */
const SAVE_TIME = 0.8;
/** While packing, against the weight of an ordinary stop that is left out: a pin, any stop, and the time that one takes. */
const PENALTY = { pin: 1e4, stop: 0.1, time: 0.3 };
const ABSENCE_PER_STEP = 0.01;

/** Ruins and recreates a draft, keeping worse results as simulated annealing does. */
export class Annealer {
  readonly draft: Draft;
  readonly recreation: Recreation;
  /** The best plan passed that keeps every rule. */
  best: Solution | null = null;

  private readonly perturbation: Perturbation;
  private readonly absences: Float64Array;
  private current: Fitness;
  private record: Fitness | null = null;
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
    this.accept(this.current);
    this.overloadPrice = isChain ? start.overloadPrice : PRICE.first * this.legPrice();
    this.absences = isChain
      ? start.absences.slice()
      : new Float64Array(context.problem.stopCount).fill(1);
  }

  get chain(): Chain {
    return {
      solution: this.draft.toSolution(),
      overloadPrice: this.overloadPrice,
      absences: this.absences,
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

  /** Tries to leave out less weight. The temperature is in stops of the weight that is now left out. */
  cover(steps: number, temperature: number): void {
    const { context } = this;
    const { out } = this.draft.calls;
    const unit = sumOf(out.map((stop) => context.stake[stop])) / out.length || 1;
    const penalty = context.stake.map(
      (stake, stop) =>
        stake / unit + PENALTY.stop + (context.problem.pinVehicle[stop] === NONE ? 0 : PENALTY.pin),
    );
    const shortfall = ({ pinsLeftOut, weightLeftOut, stopsLeftOut }: Fitness): number =>
      PENALTY.pin * pinsLeftOut + weightLeftOut / unit + PENALTY.stop * stopsLeftOut;
    for (let step = 0; step < steps && this.current.stopsLeftOut > 0; step++)
      this.pack(penalty, temperature, (fitness) => shortfall(fitness) - shortfall(this.current));
  }

  /**
   * Tries to serve every stop. One that has long been left out may eject several that have not, which
   * are easier to place (absence counters, after Christiaens and Vanden Berghe 2020).
   */
  eject(steps: number, temperature: number): void {
    const { absences } = this;
    const { calls } = this.draft;
    const rise = (): number =>
      sumOf(
        calls.changed.map((stop) => absences[stop] * (calls.left[stop] - calls.keptLeft[stop])),
      );
    for (let step = 0; step < steps && this.current.stopsLeftOut > 0; step++) {
      this.pack(absences, temperature, rise);
      for (const stop of calls.out)
        if (this.context.prospects.isPossible(stop)) absences[stop] += ABSENCE_PER_STEP;
    }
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
      draft.overloadPrice =
        fills && isOut && this.current.excess === 0 ? Infinity : this.overloadPrice;
      this.perturbation.perturb(retries);
      const isWhole = fills ? recreation.fill(null) : recreation.restore(leeway);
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
    this.recreation.fill(null);
    this.judge(0);
  }

  /** Tries every stop that is left out once more. */
  complete(): void {
    this.draft.overloadPrice = Infinity;
    this.recreation.complete();
    this.judge(0);
  }

  /** One step that is judged by what it leaves out, and by the time that it frees. */
  private pack(
    penalty: Float64Array,
    temperature: number,
    riseOf: (fitness: Fitness) => number,
  ): void {
    const { draft, random, current } = this;
    const { estimate } = draft.evaluator;
    const minutesPerStop =
      current.busy / Math.max(1, this.context.stops.length - current.stopsLeftOut) || 1;
    const leeway = -temperature * Math.log(random.next());
    draft.overloadPrice = Infinity;
    estimate.savesTime = random.next() < SAVE_TIME;
    this.perturbation.perturb(true);
    const isWhole = this.recreation.fill({ penalty, most: leeway + PENALTY.time });
    estimate.savesTime = false;
    if (!isWhole) return draft.undo();
    const fitness = draft.fitness();
    const rise = riseOf(fitness) + (PENALTY.time * (fitness.busy - current.busy)) / minutesPerStop;
    if (rise < leeway || compareLeftOut(fitness, this.record!) < 0) this.accept(fitness);
    else this.reject(fitness);
  }

  /** Keeps the step if it leaves out less, or as much at a total that is not `leeway` worse. */
  private judge(leeway: number): void {
    const fitness = this.draft.fitness();
    const coverage = compareLeftOut(fitness, this.current);
    const isKept =
      coverage === 0
        ? this.priceOf(fitness) < this.priceOf(this.current) + leeway
        : coverage < 0 && fitness.excess === 0;
    if (isKept) this.accept(fitness);
    else this.reject(fitness);
  }

  private priceOf({ total, km, excess }: Fitness): number {
    return total + this.context.tieBreak * km + excess * this.overloadPrice;
  }

  private accept(fitness: Fitness): void {
    this.draft.keep();
    this.current = fitness;
    this.remember(fitness);
  }

  private reject(fitness: Fitness): void {
    this.remember(fitness);
    this.draft.undo();
  }

  private remember(fitness: Fitness): void {
    if (fitness.excess > 0 || (this.record && compareRanks(fitness, this.record) >= 0)) return;
    this.best = this.draft.toSolution();
    this.record = fitness;
  }
}
