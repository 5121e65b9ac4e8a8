import type { Solution } from '../../../model/problem';
import { compareRanks, type Rank } from '../../../model/score';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import { Draft, type Standing } from './draft';
import { rearrange } from './rearrange';
import { Recreation } from './recreate';
import { ruin } from './ruin';

export interface Ranked {
  solution: Solution;
  rank: Rank;
}

const T = JSON.parse(process.env.TUNE ?? '{}');
const REARRANGE_CHANCE = T.re ?? 0.25;
const MEAN_REMOVED = T.rm ?? 8;
/** The price of overloading is steered so that about this share of the plans passed is within capacity. */
const WITHIN_CAPACITY = T.wc ?? 0.3;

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

  /** Makes a draft that may lack stops and break rules into a plan. */
  mend(mayOverload: boolean): void {
    const { draft, recreation } = this;
    for (const schedule of draft.schedules) draft.touch(schedule);
    recreation.insertion.overloadPrice = mayOverload ? this.overloadPrice : Infinity;
    recreation.run(0);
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
    const { draft, random } = this;
    // With stops left out there is no room to spare, and overloads would never be cleared.
    const price = draft.pool.length === 0 ? this.overloadPrice : Infinity;
    const charged = ({ loss, excess }: Standing): number =>
      excess > 0 ? loss + excess * price : loss;
    this.recreation.insertion.overloadPrice = price;
    let within = 0;
    for (let step = 0; step < steps; step++) {
      const standing = this.step();
      const { current } = this;
      const coverage = compareRanks({ ...standing, loss: current.loss }, current);
      if (
        coverage < 0 ||
        (coverage === 0 &&
          charged(standing) < charged(current) - temperature * Math.log(random.next()))
      )
        this.accept(standing);
      else {
        this.remember(standing);
        draft.undo();
      }
      if (this.current.excess === 0) within++;
    }
    const steered = this.overloadPrice * (within < steps * WITHIN_CAPACITY ? 1.03 : 0.98);
    this.overloadPrice = Math.min(
      1e200,
      Math.max(steered, (0.05 * temperature) / this.context.largestDemand, 1e-200),
    );
  }

  private step(): Standing {
    const { draft, random } = this;
    const { stops } = this.context;
    const stale = draft.pool.length;
    const centre =
      stale > 0 && random.next() < 0.3
        ? draft.pool[random.below(stale)]
        : stops[random.below(stops.length)];
    const rearranges = random.next() < REARRANGE_CHANCE;
    if (rearranges) rearrange(draft, centre, random);
    if (!rearranges || random.next() < (T.rr ?? 0.5)) ruin(draft, centre, MEAN_REMOVED, random);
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
