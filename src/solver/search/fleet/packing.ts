import { sumOf } from '../../../model/lists';
import { NONE } from '../../../model/problem';
import { compareLeftOut } from '../../../model/score';
import type { Random } from '../../random';
import type { Annealer } from './annealer';
import type { Fitness } from './draft';

/** What a chain has learnt while it packs. All are in units of one stop left out. */
export interface Penalties {
  /** By stop: it grows for as long as the stop is left out. */
  absences: Float64Array;
  /** For the time that an ordinary stop takes, and for an overload of the largest call. */
  time: number;
  load: number;
}

const PIN_PENALTY = 1e4;
/** For any stop, whatever its weight. */
const STOP_PENALTY = 0.1;
const ABSENCE_PER_STEP = 0.003;
const TIME_PENALTY = { least: 0.002, most: 2 };
const LOAD_PENALTY = { least: 0.5, most: 5 };
/** The factor by which a penalty changes in a batch of steps. */
const ADAPTING = 1.3;
/** The share of steps that insert where it takes least time, and not where it costs least, by the supply of goods. */
const SAVE_TIME = { ample: 0.8, short: 0.3 };

export function firstPenalties(stopCount: number): Penalties {
  return { absences: new Float64Array(stopCount).fill(1), time: TIME_PENALTY.most, load: 2 };
}

/** Steps that are judged by what they leave out, and by the time that they free for more. */
export class Packing {
  private readonly byWeight: Float64Array;
  /** The mean weight of the stops that were left out at the start. */
  private readonly unit: number;

  constructor(
    private readonly annealer: Annealer,
    readonly penalties: Penalties,
    private readonly random: Random,
  ) {
    const { context, calls } = annealer.draft;
    this.unit = sumOf(calls.out.map((stop) => context.stake[stop])) / calls.out.length || 1;
    this.byWeight = context.stake.map(
      (stake, stop) =>
        stake / this.unit +
        STOP_PENALTY +
        (context.problem.pinVehicle[stop] === NONE ? 0 : PIN_PENALTY),
    );
  }

  get isDone(): boolean {
    const { stopsLeftOut, excess } = this.annealer.current;
    return stopsLeftOut === 0 && excess === 0;
  }

  /** Tries to leave out less weight. The temperature is in stops of the weight that is left out. */
  cover(steps: number, temperature: number): void {
    const { annealer } = this;
    const shortfall = ({ pinsLeftOut, weightLeftOut, stopsLeftOut }: Fitness): number =>
      PIN_PENALTY * pinsLeftOut + weightLeftOut / this.unit + STOP_PENALTY * stopsLeftOut;
    const penalties = { absences: this.byWeight, time: TIME_PENALTY.most, load: Infinity };
    for (let step = 0; step < steps && !this.isDone; step++)
      this.step(
        penalties,
        temperature,
        (fitness) => shortfall(fitness) - shortfall(annealer.current),
      );
  }

  /**
   * Tries to serve every stop. One that has long been left out may eject others, which are easier to
   * place (absence counters, after Christiaens and Vanden Berghe 2020). Vehicles may be overloaded
   * on the way, and the penalties shift to whichever of time and load is short.
   */
  eject(steps: number, temperature: number): void {
    const { annealer, penalties } = this;
    const { absences } = penalties;
    const { calls, context } = annealer.draft;
    const rise = (): number =>
      sumOf(
        calls.changed.map((stop) => absences[stop] * (calls.left[stop] - calls.keptLeft[stop])),
      );
    for (let step = 0; step < steps && !this.isDone; step++) {
      this.step(penalties, temperature, rise);
      for (const stop of calls.out)
        if (context.prospects.isPossible(stop)) absences[stop] += ABSENCE_PER_STEP;
    }
    const isShortOfTime = calls.out.some((stop) => context.prospects.isPossible(stop));
    penalties.time = adapted(penalties.time, isShortOfTime, TIME_PENALTY);
    penalties.load = adapted(penalties.load, annealer.current.excess > 0, LOAD_PENALTY);
  }

  private step(
    { absences, time, load }: Penalties,
    temperature: number,
    riseOf: (fitness: Fitness) => number,
  ): void {
    const { annealer, random } = this;
    const { draft, current, record } = annealer;
    const { estimate } = draft.evaluator;
    const perMinute =
      time / (current.busy / Math.max(1, draft.context.stops.length - current.stopsLeftOut) || 1);
    const overloadOf = ({ excess }: Fitness): number => (excess > 0 ? load * excess : 0);
    const leeway = -temperature * Math.log(random.next());
    draft.overloadPrice = load / perMinute;
    estimate.savesTime =
      load < Infinity ||
      random.next() < SAVE_TIME[draft.context.prospects.isShort ? 'short' : 'ample'];
    // Where all stops are in, only the overloads are left to clear, and none is to drop out again.
    const price = load < Infinity && current.stopsLeftOut > 0 ? (1 + time) / perMinute : Infinity;
    const centre = annealer.perturbation.perturb(true);
    const isWhole = annealer.recreation.fill(centre, {
      penalty: absences,
      most: leeway + time + overloadOf(current),
      price,
    });
    estimate.savesTime = false;
    if (!isWhole) return draft.undo();
    const fitness = draft.fitness();
    const rise =
      riseOf(fitness) +
      perMinute * (fitness.busy - current.busy) +
      overloadOf(fitness) -
      overloadOf(current);
    const isRecord = fitness.excess === 0 && record !== null && compareLeftOut(fitness, record) < 0;
    annealer.conclude(
      fitness,
      rise < leeway ||
        (isRecord && load === Infinity) ||
        (fitness.stopsLeftOut === 0 && fitness.excess === 0),
    );
  }
}

function adapted(
  penalty: number,
  rises: boolean,
  { least, most }: { least: number; most: number },
): number {
  return rises ? Math.min(most, penalty * ADAPTING) : Math.max(least, penalty / ADAPTING);
}
