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

const TRADE_CHANCE = 0.45;
const REARRANGE_CHANCE = 0.15;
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
  /** Loss per unit of load beyond a capacity. */
  overloadPrice: number;

  private readonly recreation: Recreation;
  private current: Standing;

  constructor(
    private readonly context: FleetContext,
    start: Solution,
    private readonly random: Random,
    overloadPrice: number,
  ) {
    this.draft = new Draft(context, start);
    this.recreation = new Recreation(this.draft, random);
    this.overloadPrice = overloadPrice;
    this.current = this.draft.standing();
  }

  /** Makes a draft that may lack stops and break rules into a plan, trying every stop left out. */
  mend(): void {
    const { draft, recreation } = this;
    for (const schedule of draft.schedules) draft.touch(schedule);
    recreation.insertion.overloadPrice = Infinity;
    const { blink } = recreation.insertion;
    recreation.insertion.blink = 0;
    recreation.run(0);
    recreation.insertion.blink = blink;
    this.accept(draft.standing());
  }

  /** Goes on from a draft that an earlier annealer left. */
  resume(): void {
    this.accept(this.current);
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
    insertion.overloadPrice = Infinity;
    for (let step = 0; step < steps && draft.pool.length > 0; step++) {
      insertion.savesTime = random.next() < 0.8;
      const standing = this.step();
      const limit = shortfall(this.current) - temperature * Math.log(random.next());
      if (shortfall(standing) < limit || (this.best && compareRanks(standing, this.best.rank) < 0))
        this.accept(standing);
      else draft.undo();
    }
    insertion.savesTime = false;
  }

  /** Lowers the loss, and never leaves out more. The temperature is in units of loss. */
  improve(steps: number, temperature: number): void {
    // With stops left out there is no room to spare, and overloads would never be cleared.
    this.recreation.insertion.overloadPrice =
      this.draft.pool.length === 0 ? this.overloadPrice : Infinity;
    let within = 0;
    for (let step = 0; step < steps; step++) {
      this.judge(this.step(), -temperature * Math.log(this.random.next()));
      if (this.current.excess === 0) within++;
    }
    const steered = this.overloadPrice * (within < steps * WITHIN_CAPACITY ? 1.03 : 0.98);
    const least = (0.05 * temperature) / this.context.largestDemand;
    this.overloadPrice = Math.min(1e200, Math.max(steered, least, 1e-200));
  }

  /** Reorders a long stretch of some route, and keeps the result if it is better. */
  straighten(deadline: number): void {
    const { draft, random, context } = this;
    const stale = draft.pool.length;
    if (!straighten(draft, context.stops[random.below(context.stops.length)], random, deadline))
      return;
    this.recreation.insertion.overloadPrice = stale === 0 ? this.overloadPrice : Infinity;
    this.recreation.run(stale);
    this.judge(draft.standing(), 0);
  }

  /** Keeps the step if it leaves out less, or as much at a loss that is not `leeway` worse. */
  private judge(standing: Standing, leeway: number): void {
    const { current } = this;
    const charged = ({ loss, excess }: Standing): number => loss + excess * this.overloadPrice;
    const coverage = compareRanks({ ...standing, loss: current.loss }, current);
    if (coverage < 0 || (coverage === 0 && charged(standing) < charged(current) + leeway))
      this.accept(standing);
    else {
      this.remember(standing);
      this.draft.undo();
    }
  }

  private step(): Standing {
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
    this.recreation.run(stale);
    return draft.standing();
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
