import { curveAt } from '../../model/curve';
import { Journey } from '../../model/journey';
import {
  EARLY_BREAK,
  idleSolution,
  NIGHT_AT_DEPOT,
  NIGHT_HERE,
  NONE,
  TOLERANCE,
  type Problem,
} from '../../model/problem';
import { stockLeft } from '../../model/rules/stock';
import { difference, score } from '../../model/score';
import type { Steps } from '../steps';
import { orderMates } from './sets';

/** One way of having served a set of stops, with all that its future depends on. */
export interface Label {
  parent: Label | null;
  vehicle: number;
  depot: number;
  /** The step just made; NONE where a route begins or has ended. */
  step: number;
  earlyBreaks: number;
  /** The journey, saved. */
  saved: number[];
  /** What weighs on its future. Less is never worse. */
  burdens: number[];
  /** Of this route and those before it. */
  total: number;
  km: number;
  /** For each unfinished order, the highest point on a curve so far; then the stock drawn. */
  levels: number[];
  /** The total, less what the hours so far have cost: a later wait may charge them anyway. */
  standing: number;
  isBeaten?: true;
}

/** For each set of stops, the labels that no other beats. */
export type Fronts = (Label[] | undefined)[];

/** About 400 MB of them. */
const MAX_LABELS = 1e6;

export class TooManyLabels extends Error {}

/** Label setting: every route that keeps the rules, but for those that another dominates. */
export class LabelSearch {
  private readonly all: number;
  private readonly mates: number[];
  /** The orders that have open stops, and the stocks that can run out, as `levels` numbers them. */
  private readonly orders: number[];
  private readonly stocks: { good: number; depot: number; left: number }[];
  private labelCount = 0;
  private work = 0;

  /** `maxWork` counts comparisons of labels. */
  constructor(
    private readonly problem: Problem,
    private readonly maxWork = Infinity,
  ) {
    const { open, order } = problem;
    this.all = 2 ** open.length - 1;
    this.mates = orderMates(problem);
    this.orders = [...new Set(open.map((stop) => order[stop]))].filter((own) => own !== NONE);
    this.stocks = scarceStocks(problem);
  }

  /** Nothing served but the done and locked stops. */
  origin(): Fronts {
    const { problem } = this;
    const { tours } = score(problem, idleSolution(problem));
    const calls = tours.flatMap((tour) => tour.calls).filter(({ share }) => share > 0);
    const orderLevels = this.orders.map((order) =>
      calls
        .filter(({ place }) => problem.order[place] === order)
        .reduce(
          (most, { place, arrival }) => Math.max(most, curveAt(problem.curves[place], arrival)),
          0,
        ),
    );
    const drawn = this.stocks.map(({ good, depot }) =>
      tours.reduce((sum, tour) => sum + (tour.depot === depot ? tour.drawn[good] : 0), 0),
    );
    const levels = [...orderLevels, ...drawn];
    const nobody = {
      parent: null,
      vehicle: NONE,
      depot: NONE,
      step: NONE,
      earlyBreaks: 0,
      saved: [],
    };
    return [[{ ...nobody, burdens: levels, total: 0, km: 0, levels, standing: 0 }]];
  }

  /** Adds one more vehicle's route, empty or not, to each of the plans in `before`. */
  *addVehicle(before: Fronts, vehicle: number): Steps<Fronts> {
    const { problem, all } = this;
    const after: Fronts = Array.from({ length: all + 1 });
    for (const depot of problem.vehicles[vehicle].depots) {
      const journey = new Journey(problem, problem.vehicles[vehicle], depot);
      const start = journey.save();
      /** By set, and then by the place where the vehicle is. */
      const reached = Array.from({ length: all + 1 }, () => new Map<number, Label[]>());

      for (let set = 0; set <= all; set++) {
        const queue = [...reached[set].values()].flat();
        for (const parent of before[set] ?? []) {
          journey.restore(start);
          const label = this.labelOf(
            journey,
            parent,
            NONE,
            0,
            journey.cost,
            journey.km,
            parent.levels,
          );
          if (this.keep(reached[set], journey.place, label)) queue.push(label);
        }
        // The queue grows by reloads and nights, which serve nobody.
        for (const label of queue) {
          if (label.isBeaten) continue;
          const ended = this.ended(label, journey);
          if (ended) this.keepIn((after[set] ??= []), ended);
          for (const step of this.stepsBetween(label, journey)) {
            const next = this.extended(label, journey, step, 0);
            if (next && this.keep(reached[set], journey.place, next)) queue.push(next);
          }
          this.serveEach(label, journey, set, reached);
        }
        reached[set].clear();
        if (this.labelCount > MAX_LABELS || this.work > this.maxWork) throw new TooManyLabels();
        if (set % 16 === 0) yield null;
      }
    }
    return after;
  }

  private stepsBetween({ step, depot }: Label, { vehicle }: Journey): number[] {
    const steps: number[] = [];
    if (vehicle.reload !== null && step !== depot && step !== NIGHT_AT_DEPOT) steps.push(depot);
    if (vehicle.hours === null || this.problem.days === 1 || (step === depot && step !== NONE))
      return steps;
    steps.push(NIGHT_AT_DEPOT);
    if (vehicle.sleepsAtStops && step !== NIGHT_AT_DEPOT) steps.push(NIGHT_HERE);
    return steps;
  }

  private serveEach(
    label: Label,
    journey: Journey,
    set: number,
    reached: Map<number, Label[]>[],
  ): void {
    const { open } = this.problem;
    for (let i = 0; i < open.length; i++) {
      const grown = set | (1 << i);
      if (grown === set) continue;
      // A break is worth taking early only where it fills some of a wait.
      for (let early = 0; early <= journey.vehicle.breaks.length; early++) {
        const next = this.extended(label, journey, open[i], early, (this.mates[i] & ~set) === 0);
        if (!next) break;
        this.keep(reached[grown], open[i], next);
        if (journey.wait === 0) break;
      }
    }
  }

  /** The label after one more step; null if that breaks a rule. */
  private extended(
    label: Label,
    journey: Journey,
    step: number,
    earlyBreaks: number,
    endsOrder = false,
  ): Label | null {
    const { stopCount, curves, weight, order, orderWeight, lossValue } = this.problem;
    const { cost, km } = journey.restore(label.saved);
    const drawnBefore = this.stocks.map(({ good }) => journey.drawn(good));
    for (let i = 0; i < earlyBreaks; i++) journey.go(EARLY_BREAK);
    if (!journey.go(step)) return null;

    let { levels } = label;
    let loss = 0;
    if (step >= 0 && step < stopCount) {
      const level = curveAt(curves[step], journey.arrival);
      loss = weight[step] * journey.share * level;
      if (levels.length > 0) levels = levels.slice();
      if (order[step] !== NONE) {
        const slot = this.orders.indexOf(order[step]);
        const highest = Math.max(level, levels[slot]);
        if (endsOrder) loss += orderWeight[order[step]] * highest;
        levels[slot] = endsOrder ? 0 : highest;
      }
      for (const [i, { good, depot, left }] of this.stocks.entries()) {
        if (depot !== journey.depot) continue;
        levels[this.orders.length + i] += journey.drawn(good) - drawnBefore[i];
        if (levels[this.orders.length + i] > left + TOLERANCE) return null;
      }
    }
    const charge = lossValue * loss + (journey.cost - cost);
    return this.labelOf(journey, label, step, earlyBreaks, charge, journey.km - km, levels);
  }

  /** Once a route has ended, only what it shares with the others still matters. */
  private ended(label: Label, journey: Journey): Label | null {
    const { cost, km } = journey.restore(label.saved);
    if (!journey.finish()) return null;
    const total = label.total + this.problem.lossValue * journey.returnLoss + (journey.cost - cost);
    return {
      ...label,
      parent: label,
      step: NONE,
      earlyBreaks: 0,
      burdens: label.levels,
      total,
      km: label.km + (journey.km - km),
      standing: total,
    };
  }

  private labelOf(
    journey: Journey,
    parent: Label,
    step: number,
    earlyBreaks: number,
    charge: number,
    km: number,
    levels: number[],
  ): Label {
    const { vehicle, depot, time } = journey;
    const total = parent.total + charge;
    const burdens = journey.burdens();
    for (const level of levels) burdens.push(level);
    const standing = total - vehicle.cost.perMinute * (time - journey.idleMinutes);
    return {
      parent,
      vehicle: vehicle.index,
      depot,
      step,
      earlyBreaks,
      saved: journey.save(),
      burdens,
      total,
      km: parent.km + km,
      levels,
      standing,
    };
  }

  private keep(fronts: Map<number, Label[]>, place: number, label: Label): boolean {
    if (!fronts.has(place)) fronts.set(place, []);
    return this.keepIn(fronts.get(place)!, label);
  }

  /** Adds a label unless it is dominated, and drops those that it dominates. */
  private keepIn(front: Label[], label: Label): boolean {
    this.work += WORK_OF_A_LABEL + front.length;
    for (const other of front) if (dominates(other, label)) return false;
    let kept = 0;
    for (const other of front) {
      if (dominates(label, other)) other.isBeaten = true;
      else front[kept++] = other;
    }
    this.labelCount += kept + 1 - front.length;
    front[kept] = label;
    front.length = kept + 1;
    return true;
  }
}

/** Making a label takes about as long as this many comparisons. */
const WORK_OF_A_LABEL = 20;
/** Burdens that differ by less are the same sum in another order. */
const SAME_BURDEN = 1e-10;

/** Curves never fall, so sooner is never worse. Of two equal totals, the shorter way wins. */
function dominates(a: Label, b: Label): boolean {
  if ((difference(a.standing, b.standing) || a.km - b.km) > 0) return false;
  for (let i = 0; i < a.burdens.length; i++)
    if (a.burdens[i] > b.burdens[i] + SAME_BURDEN) return false;
  return true;
}

/** The stocks that the vehicles could overdraw between them. */
export function scarceStocks(problem: Problem): { good: number; depot: number; left: number }[] {
  const { goods, vehicles, rest } = problem;
  const depots = [...new Set(vehicles.flatMap((vehicle) => vehicle.depots))];
  return goods.flatMap(({ demand }, good) => {
    const needed = demand.reduce((sum, own, stop) => sum + own * rest[stop], 0);
    return depots
      .map((depot) => ({ good, depot, left: stockLeft(problem, good, depot) }))
      .filter(({ left }) => left + TOLERANCE < needed);
  });
}
