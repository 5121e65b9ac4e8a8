import { curveAt } from '../../model/curve';
import { Journey } from '../../model/journey';
import { idleSolution, NONE, type Problem } from '../../model/problem';
import { score } from '../../model/score';
import { costOf } from '../../model/travel-table';
import type { Steps } from '../steps';
import { orderMates, sumsOver } from './sets';

/** One way of having served a set of stops, with all that its future depends on. */
export interface Label {
  parent: Label | null;
  vehicle: number;
  depot: number;
  /** The stop just served; NONE where a route begins. */
  stop: number;
  /** Whether it reloaded on the way there. */
  reloaded: boolean;
  time: number;
  load: number;
  served: number;
  loss: number;
  /** For each unfinished order, the highest point on a curve among its stops so far. */
  levels: number[];
}

/** For each set of stops, the labels that no other beats. */
export type Fronts = (Label[] | undefined)[];

/** About 400 MB of them. */
const MAX_LABELS = 3e6;

export class TooManyLabels extends Error {}

/** Label setting: every route that keeps the rules, but for those that another dominates. */
export class LabelSearch {
  private readonly all: number;
  private readonly mates: number[];
  private readonly demands: Float64Array;
  /** The orders that have open stops, as `levels` numbers them. */
  private readonly orders: number[];
  private labelCount = 0;

  constructor(private readonly problem: Problem) {
    const { open, order, demand } = problem;
    this.all = 2 ** open.length - 1;
    this.mates = orderMates(problem);
    this.demands = sumsOver(open.map((stop) => demand[stop]));
    this.orders = [...new Set(open.map((stop) => order[stop]))].filter((own) => own !== NONE);
  }

  /** Nothing served but the done and locked stops. */
  origin(): Fronts {
    const { problem } = this;
    const calls = score(problem, idleSolution(problem)).tours.flatMap((tour) => tour.calls);
    const levels = this.orders.map((order) =>
      calls
        .filter(({ place }) => problem.order[place] === order)
        .reduce(
          (most, { place, arrival }) => Math.max(most, curveAt(problem.curves[place], arrival)),
          0,
        ),
    );
    const nobody = { parent: null, vehicle: NONE, depot: NONE, stop: NONE, reloaded: false };
    return [[{ ...nobody, time: 0, load: 0, served: 0, loss: 0, levels }]];
  }

  /** Adds one more vehicle's route, empty or not, to each of the plans in `before`. */
  *addVehicle(before: Fronts, vehicle: number): Steps<Fronts> {
    const { problem, all } = this;
    const { open, vehicles, pinVehicle, pinPosition } = problem;
    const countsStops = open.some(
      (stop) => pinVehicle[stop] === vehicle && pinPosition[stop] !== NONE,
    );
    const after: Fronts = Array.from({ length: all + 1 });

    for (const depot of vehicles[vehicle].depots) {
      const start = new Journey(problem, costOf(problem.travel), vehicles[vehicle], depot);
      const journey = start.fork();
      const { time, load, served } = start;
      const reached: Fronts[] = open.map(() => Array.from({ length: all + 1 }));
      const resume = (label: Label): Journey => {
        journey.place = label.stop === NONE ? start.place : label.stop;
        journey.time = label.time;
        journey.load = label.load;
        journey.served = label.served;
        return journey;
      };

      for (let set = 0; set <= all; set++) {
        const labels = (before[set] ?? []).map((parent): Label => ({
          ...parent,
          parent,
          vehicle,
          depot,
          stop: NONE,
          reloaded: false,
          time,
          load,
          served,
        }));
        for (const fronts of reached) {
          labels.push(...(fronts[set] ?? []));
          fronts[set] = undefined;
        }
        for (const label of labels) {
          this.keep((after[set] ??= []), this.ended(label, resume(label)), 0, false);
          for (let i = 0; i < open.length; i++) {
            const grown = set | (1 << i);
            if (grown === set) continue;
            const harmlessLoad = journey.vehicle.capacity - this.demands[all ^ grown];
            for (const reloads of journey.vehicle.reload === null ? NEVER : EITHER) {
              const next = this.extended(label, resume(label), i, set, reloads);
              if (next) this.keep((reached[i][grown] ??= []), next, harmlessLoad, countsStops);
            }
          }
        }
        if (this.labelCount > MAX_LABELS) throw new TooManyLabels();
        if (set % 16 === 0) yield null;
      }
    }
    return after;
  }

  /** The label after serving open stop `i`; null if that breaks a rule. */
  private extended(
    label: Label,
    journey: Journey,
    i: number,
    set: number,
    reloaded: boolean,
  ): Label | null {
    const { open, pinVehicle, pinPosition, curves, weight, order, orderWeight } = this.problem;
    const { vehicle, depot } = label;
    const stop = open[i];
    if (pinVehicle[stop] !== NONE && pinVehicle[stop] !== vehicle) return null;
    if (pinPosition[stop] !== NONE && pinPosition[stop] !== label.served) return null;
    if (reloaded) journey.visit(depot);
    if (!journey.canServe(stop)) return null;

    const level = curveAt(curves[stop], journey.visit(stop));
    let { levels } = label;
    let loss = label.loss + weight[stop] * level;
    if (order[stop] !== NONE) {
      const slot = this.orders.indexOf(order[stop]);
      const highest = Math.max(level, levels[slot]);
      const completes = (this.mates[i] & ~set) === 0;
      if (completes) loss += orderWeight[order[stop]] * highest;
      levels = levels.slice();
      levels[slot] = completes ? 0 : highest;
    }
    const { time, load, served } = journey;
    return { parent: label, vehicle, depot, stop, reloaded, time, load, served, loss, levels };
  }

  /** Once a route has ended, its time and load no longer matter. */
  private ended(label: Label, journey: Journey): Label {
    const { parent, vehicle, depot, stop, reloaded, served, levels } = label;
    const hasLeft = stop !== NONE || journey.vehicle.done.length > 0;
    const returns = this.problem.countReturn && depot !== NONE && hasLeft;
    const loss = label.loss + (returns ? journey.arrivalAt(depot) : 0);
    return { parent, vehicle, depot, stop, reloaded, time: 0, load: 0, served, loss, levels };
  }

  /** Adds a label unless it is dominated, and drops those that it dominates. */
  private keep(front: Label[], label: Label, harmlessLoad: number, countsStops: boolean): void {
    for (const other of front) if (dominates(other, label, harmlessLoad, countsStops)) return;
    let kept = 0;
    for (const other of front) {
      if (!dominates(label, other, harmlessLoad, countsStops)) front[kept++] = other;
    }
    this.labelCount += kept + 1 - front.length;
    front[kept] = label;
    front.length = kept + 1;
  }
}

const NEVER = [false];
const EITHER = [false, true];

/** Curves never fall, so sooner is never worse. Up to `harmlessLoad`, all that is left still fits. */
function dominates(a: Label, b: Label, harmlessLoad: number, countsStops: boolean): boolean {
  if (a.loss > b.loss || a.time > b.time) return false;
  if (a.load > b.load && a.load > harmlessLoad) return false;
  if (countsStops && a.served !== b.served) return false;
  for (let i = 0; i < a.levels.length; i++) if (a.levels[i] > b.levels[i]) return false;
  return true;
}
