import type { Solution } from '../../../model/problem';
import { compareRanks, type Rank } from '../../../model/score';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import { Draft, type Standing } from './draft';
import { rearrange } from './rearrange';
import { Recreation } from './recreate';
import { ruin } from './ruin';
import { straighten } from './straighten';
import { trade } from './trade';

export interface Ranked {
  solution: Solution;
  rank: Rank;
}

/** Where one line of annealing has got to. */
export interface Walk {
  /** It may be overloaded. */
  solution: Solution;
  /** Loss per unit of load beyond a capacity. */
  overloadPrice: number;
}

const TRADE_CHANCE = 0.45;
const REARRANGE_CHANCE = 0.08;
/** After either of those. Any other step always ruins. */
const RUIN_AFTER_CHANCE = 0.3;
const MEAN_REMOVED = 8;
/** The price of overloading is steered so that about this share of the plans passed is within capacity. */
const WITHIN_CAPACITY = 0.3;

/** Ruins and recreates a draft, keeping worse results as annealing does. */
export class Annealer {
  readonly draft: Draft;
  /** The best plan passed that keeps every rule. */
  best: Ranked | null = null;
  /** The loss that an ordinary leg causes: the scale of a small change to the plan. */
  readonly scale: number;

  private readonly recreation: Recreation;
  private current: Standing;
  private overloadPrice: number;

  /** Goes on with a walk, or begins one from a solution that may lack stops and break rules. */
  constructor(
    private readonly context: FleetContext,
    start: Walk | Solution,
    private readonly random: Random,
  ) {
    const isWalk = 'solution' in start;
    this.draft = new Draft(context, isWalk ? start.solution : start);
    this.recreation = new Recreation(this.draft, random);
    if (!isWalk) this.recreation.mend();
    this.current = this.draft.standing();
    this.accept(this.current);
    this.scale = legLoss(this.draft);
    this.overloadPrice = isWalk ? start.overloadPrice : (10 * this.scale) / context.largestDemand;
  }

  get walk(): Walk {
    return { solution: this.draft.toSolution(), overloadPrice: this.overloadPrice };
  }

  /** Tries to leave out less. The temperature is in stops of average weight. */
  pack(steps: number, temperature: number): void {
    const { draft, context, random } = this;
    const { insertion } = this.recreation;
    const stake =
      context.stops.reduce((sum, stop) => sum + context.stake[stop], 0) / context.stops.length || 1;
    const minutesPerStop =
      this.current.busy / Math.max(1, context.stops.length - draft.pool.length) || 1;
    const shortfall = (standing: Standing): number =>
      1e4 * standing.pinsLeftOut +
      standing.weightLeftOut / stake +
      0.1 * standing.stopsLeftOut +
      (0.3 * standing.busy) / minutesPerStop;
    this.priceOverloads();
    for (let step = 0; step < steps && draft.pool.length > 0; step++) {
      insertion.savesTime = random.next() < 0.8;
      const standing = this.step(Infinity)!;
      const limit = shortfall(this.current) - temperature * Math.log(random.next());
      if (shortfall(standing) < limit || (this.best && compareRanks(standing, this.best.rank) < 0))
        this.accept(standing);
      else draft.undo();
    }
    insertion.savesTime = false;
  }

  /** Lowers the loss, and never leaves out more. The temperature is in units of loss. */
  improve(steps: number, temperature: number): void {
    const { draft, context } = this;
    this.priceOverloads();
    let within = 0;
    for (let step = 0; step < steps; step++) {
      const leeway = -temperature * Math.log(this.random.next());
      // While stops are left out or pinned to places, a step can win by more than its loss.
      const mayGiveUp = draft.pool.length === 0 && !context.hasPlacePins;
      const standing = this.step(mayGiveUp ? this.charged(this.current) + leeway : Infinity);
      if (standing) this.judge(standing, leeway);
      else draft.undo();
      if (this.current.excess === 0) within++;
    }
    const steered = this.overloadPrice * (within < steps * WITHIN_CAPACITY ? 1.03 : 0.98);
    const least = (0.05 * temperature) / context.largestDemand;
    this.overloadPrice = Math.min(1e200, Math.max(steered, least, 1e-200));
  }

  /** Reorders a long stretch of some route, and keeps the result if it is better. */
  straighten(deadline: number): void {
    const { draft, random, context } = this;
    const stale = draft.pool.length;
    this.priceOverloads();
    if (!straighten(draft, context.stops[random.below(context.stops.length)], random, deadline))
      return;

    this.recreation.run(stale);
    this.judge(draft.standing(), 0);
  }

  /** With stops left out there is no room to spare, and overloads would never be cleared. */
  private priceOverloads(): void {
    this.recreation.insertion.overloadPrice =
      this.draft.pool.length === 0 ? this.overloadPrice : Infinity;
  }

  private charged({ loss, excess }: Standing): number {
    return loss + excess * this.overloadPrice;
  }

  /** Keeps the step if it leaves out less, or as much at a loss that is not `leeway` worse. */
  private judge(standing: Standing, leeway: number): void {
    const { current } = this;
    const coverage = compareRanks({ ...standing, loss: current.loss }, current);
    if (coverage < 0 || (coverage === 0 && this.charged(standing) < this.charged(current) + leeway))
      this.accept(standing);
    else {
      this.remember(standing);
      this.draft.undo();
    }
  }

  /** Null if the step was given up, as unlikely to end below `ceiling`. */
  private step(ceiling: number): Standing | null {
    const { draft, random } = this;
    const { stops } = this.context;
    const stale = draft.pool.length;
    const roll = random.next();
    const traded =
      roll < TRADE_CHANCE && draft.schedules.length > 1
        ? trade(draft, this.overloadPrice, random)
        : -1;
    const isRetry = stale > 0 && random.next() < 0.3;
    const centre =
      traded >= 0
        ? traded
        : isRetry
          ? draft.pool[random.below(stale)]
          : stops[random.below(stops.length)];
    const rearranges = roll > 1 - REARRANGE_CHANCE;
    if (rearranges) rearrange(draft, centre, random);
    if ((traded < 0 && !rearranges) || random.next() < RUIN_AFTER_CHANCE)
      ruin(draft, centre, MEAN_REMOVED, random);
    return this.recreation.run(stale, ceiling) ? draft.standing() : null;
  }

  private accept(standing: Standing): void {
    this.draft.keep();
    this.current = standing;
    this.remember(standing);
  }

  private remember(standing: Standing): void {
    if (standing.excess > 0 || (this.best && compareRanks(standing, this.best.rank) >= 0)) return;
    this.best = { solution: this.draft.toSolution(), rank: standing };
  }
}

function legLoss(draft: Draft): number {
  const { context } = draft;
  let sum = 0;
  for (const stop of context.stops) {
    const schedule = draft.scheduleOf[stop];
    const near = context.near[stop];
    if (!schedule || near.length === 0) continue;
    const minutes = schedule.vehicle.pace * context.cost(stop, near[Math.min(2, near.length - 1)]);
    if (minutes < Infinity) sum += minutes * schedule.urgency[draft.indexOf[stop]];
  }
  // Where stops share a spot or curves are flat, legs say nothing and the loss itself must.
  return Math.max(sum, 0.05 * draft.standing().loss, 1e-100) / Math.max(1, context.stops.length);
}
