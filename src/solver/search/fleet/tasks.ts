import type { Problem, Solution } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { Random } from '../../random';
import { Annealer, type Chain } from './annealer';
import { contextOf } from './context';
import { Packing } from './packing';

/**
 * `cover` leaves out less weight. `squeeze` fits the last stops in while it lowers the total, and `eject`
 * while it saves time. `improve` lowers the total, `shorten` lowers the km among plans of equal total,
 * and `complete` tries each stop that is left out once.
 */
export type Aim = 'cover' | 'squeeze' | 'eject' | 'improve' | 'shorten' | 'complete';

/** A spell of annealing at one heat, after which the worker reports. */
export interface Epoch {
  problem: Shared<Problem>;
  /** A bare solution is repaired and completed first. */
  start: Chain | Solution;
  aim: Aim;
  /** The worsening that is typically accepted, as a share of an ordinary leg's price, or of a stop left out. */
  heat: number;
  seed: number;
  effort: number;
  deadline: number;
}

export interface EpochResult {
  chain: Chain;
  best: Solution | null;
  /** Whether the chain has ended with no stop left out that the search places. */
  isFull: boolean;
  /** The money that an ordinary leg causes. */
  legPrice: number;
  work: number;
}

/** Steps between two looks at the clock. */
const BATCH = { small: 32, large: 4 };
const LARGE = 1_000;
/** The share of the work in which insertions are driven and take rare forms is this over the square of the stops. */
const EXACT_WORK = { scale: 100, most: 0.6 };
/** Every rare form is tried at the end for up to this many stops left out × stops. */
const EXACT_COMPLETION = 2_000;
/** A run of this many stops would get all the work for reordering, but for the limit. */
const REORDER_WORK = { stops: 200, most: 0.8 };

/** The least price of excess in a squeeze, in ordinary legs at a heat of 1. It soars as the heat falls. */
const SQUEEZE_PRICE = 400;

export const fleetTask = defineTask('search.fleet', (epoch: Epoch, task): EpochResult => {
  const context = contextOf(task.read(epoch.problem));
  const random = new Random(epoch.seed);
  const annealer = new Annealer(context, epoch.start, random);
  const { draft } = annealer;
  const hasStops = context.stops.length > 0;
  if (epoch.aim === 'complete') {
    if (draft.calls.out.length * context.stops.length <= EXACT_COMPLETION)
      annealer.recreation.insertion.rareOdds = 1;
    annealer.complete();
  } else if (hasStops) anneal(annealer, epoch, random);
  return {
    chain: annealer.chain,
    best: annealer.best,
    isFull: draft.calls.out.length === 0 && !draft.hasExcess,
    legPrice: annealer.legPrice(),
    // With no stop to move, the effort counts as spent, so that the search ends.
    work: hasStops ? draft.work : epoch.effort,
  };
});

function anneal(annealer: Annealer, { aim, heat, effort, deadline }: Epoch, random: Random): void {
  const { draft, recreation } = annealer;
  const { stops, hasPauses, tieBreak } = draft.context;
  const steps = stops.length > LARGE ? BATCH.large : BATCH.small;
  const km = draft.fitness().km / stops.length;
  const temperature = heat * (aim === 'shorten' ? tieBreak * km : annealer.legPrice());
  if (aim === 'squeeze') annealer.raisePrice((SQUEEZE_PRICE * annealer.legPrice()) / heat ** 2);
  const isPacking = aim === 'cover' || aim === 'eject';
  const packing = new Packing(annealer, annealer.penalties, random);
  const run = (count: number): void => {
    if (isPacking) packing[aim](count, heat);
    else annealer.improve(count, temperature, aim === 'squeeze');
  };
  const reordering = new Quota(
    isPacking ? 0 : Math.min(REORDER_WORK.most, draft.longestRun / REORDER_WORK.stops),
    annealer,
  );
  const exact = new Quota(
    hasPauses ? Math.min(EXACT_WORK.most, EXACT_WORK.scale / stops.length ** 2) : 0,
    annealer,
  );

  while (draft.work < effort && Date.now() < deadline && !(isPacking && packing.isDone)) {
    run(steps);
    reordering.spend(() => annealer.reorder(deadline));
    if (draft.hasExcess || aim === 'eject') continue;
    exact.spend(() => {
      recreation.insertion.rareOdds = random.next() ** 2;
      run(1);
      recreation.insertion.rareOdds = 0;
    }, steps);
  }
}

/** Keeps a dear kind of step to a share of all the work. */
class Quota {
  private spent = 0;

  constructor(
    private readonly share: number,
    private readonly annealer: Annealer,
  ) {}

  spend(step: () => void, most = 1): void {
    const { draft } = this.annealer;
    for (let i = 0; i < most && this.spent < this.share * draft.work; i++) {
      const before = draft.work;
      step();
      this.spent += draft.work - before;
    }
  }
}
