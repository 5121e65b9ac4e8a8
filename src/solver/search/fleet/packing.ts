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
  /** For the time that an ordinary stop takes. */
  time: number;
}

/** How the steps of one batch are judged. */
interface Terms extends Penalties {
  excess: number;
  temperature: number;
  /** The penalty that a step has added by what it leaves out. */
  riseOf(fitness: Fitness): number;
}

const PIN_PENALTY = 1e4;
/** For any stop, whatever its weight. */
const STOP_PENALTY = 0.1;
/** So much more than excess costs that a stop is left out only if it breaks another rule. */
const ABSENCE = { first: 20, perStep: 0.06 };
const TIME_PENALTY = { least: 0.002, most: 2 };
/** The factor by which it changes in a batch of steps. */
const ADAPTING = 1.1;
/** For a unit of excess, at a temperature of 1. It rises as the root of the cooling. */
const EXCESS_PENALTY = 0.75;
/** Steps between two rounds of tightening. */
const TIGHTEN_EVERY = 4;
/** The share of steps that insert where it takes least time, and not where it costs least, by the supply of goods. */
const SAVE_TIME = { ample: 0.8, short: 0.3 };

export function firstPenalties(stopCount: number): Penalties {
  return { absences: new Float64Array(stopCount).fill(ABSENCE.first), time: TIME_PENALTY.most };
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
    const terms: Terms = {
      absences: this.byWeight,
      time: TIME_PENALTY.most,
      excess: Infinity,
      temperature,
      riseOf: (fitness) => shortfall(fitness) - shortfall(annealer.current),
    };
    for (let step = 0; step < steps && !this.isDone; step++) this.step(terms, 'ruin');
  }

  /**
   * Tries to serve every stop, by putting all in and then clearing the excess. One that has long been
   * left out even so may eject others, which are easier to place (absence counters, after Christiaens
   * and Vanden Berghe 2020). Time counts for less and less where only loads are tight.
   */
  eject(steps: number, temperature: number): void {
    const { annealer, penalties } = this;
    const { absences } = penalties;
    const { calls, context, routes } = annealer.draft;
    const terms: Terms = {
      ...penalties,
      excess: EXCESS_PENALTY / Math.sqrt(temperature),
      temperature,
      riseOf: () =>
        sumOf(
          calls.changed.map((stop) => absences[stop] * (calls.left[stop] - calls.keptLeft[stop])),
        ),
    };
    const hopeful = (): number[] => calls.out.filter((stop) => context.prospects.isPossible(stop));
    for (let step = 0; step < steps && !this.isDone; step++) {
      this.step(terms, 'ruin');
      for (let i = 0; i < annealer.exchanges.perRuin && !this.isDone; i++)
        this.step(terms, 'exchange');
      if (step % TIGHTEN_EVERY === 0) annealer.tighten();
      for (const stop of hopeful()) absences[stop] += ABSENCE.perStep;
    }
    const isShortOfTime =
      hopeful().length > 0 ||
      routes.some(({ overtime, size }) => overtime.subarray(0, size + 1).some(Boolean));
    penalties.time = isShortOfTime
      ? Math.min(TIME_PENALTY.most, penalties.time * ADAPTING)
      : Math.max(TIME_PENALTY.least, penalties.time / ADAPTING);
  }

  private step(terms: Terms, kind: 'ruin' | 'exchange'): void {
    const { annealer, random } = this;
    const { draft, current, record } = annealer;
    const { estimate } = draft.evaluator;
    const served = Math.max(1, draft.context.stops.length - current.stopsLeftOut);
    const perMinute = terms.time / (current.busy / served || 1);
    draft.excessPrice = terms.excess / perMinute;
    estimate.savesTime =
      terms.excess < Infinity ||
      random.next() < SAVE_TIME[draft.context.prospects.isShort ? 'short' : 'ample'];
    const leeway = this.change(terms, kind, perMinute);
    estimate.savesTime = false;
    if (leeway === null) return draft.undo();
    const fitness = draft.fitness();
    const rise =
      terms.riseOf(fitness) +
      perMinute * (fitness.busy - current.busy) +
      strainOf(terms, fitness) -
      strainOf(terms, current);
    const isRecord = fitness.excess === 0 && record !== null && compareLeftOut(fitness, record) < 0;
    annealer.conclude(
      fitness,
      rise < leeway ||
        (isRecord && terms.excess === Infinity) ||
        (fitness.stopsLeftOut === 0 && fitness.excess === 0),
    );
  }

  /** Returns by how much the change may worsen the plan, or null if it has given up. */
  private change(terms: Terms, kind: 'ruin' | 'exchange', perMinute: number): number | null {
    const { exchanges, perturbation, recreation, current } = this.annealer;
    const isRuin = kind === 'ruin';
    if (!isRuin && !exchanges.makeOne(terms.temperature / perMinute)) return null;
    const leeway = isRuin
      ? -terms.temperature * Math.log(this.random.next())
      : exchanges.leeway * perMinute;
    const allowance = {
      penalty: terms.absences,
      most: leeway + terms.time + strainOf(terms, current),
    };
    return recreation.fill(isRuin ? perturbation.perturb(true) : NONE, allowance) ? leeway : null;
  }
}

function strainOf(terms: Terms, { excess }: Fitness): number {
  return excess > 0 ? terms.excess * excess : 0;
}
