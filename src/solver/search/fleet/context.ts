import { curveAt, type Curve } from '../../../model/curve';
import { sumOf } from '../../../model/lists';
import { NONE, type Problem } from '../../../model/problem';
import { Proximity } from '../../proximity';
import { LegTable, MAX_TABLED } from './legs';
import { prospectsOf, type Prospects } from './prospects';

const NEIGHBOURS = { tabled: 64, beyond: 16 };
/** A km is priced at this share of what an ordinary stop loses in a minute: enough to break ties. */
const TIE_BREAK = 1e-7;
/** An ordinary leg goes about as far as to the neighbour of this rank. */
const LEG_TO = 6;
/** No day runs over by more than this many ordinary calls. */
const GRACE_CALLS = 3;

/** What the fleet search knows about a problem, whatever the plan. Built once in each worker. */
export class FleetContext {
  readonly prospects: Prospects;
  /** The stops that the search places. */
  readonly stops: number[];
  /** By stop, nearest first. */
  readonly near: Int32Array[];
  /** One for each of the problem's ways. */
  readonly legs: LegTable[];
  /** A delay changes the loss in a way that a sum of weights does not capture. */
  readonly isTimed: boolean;
  readonly hasPlacePins: boolean;
  readonly hasSplits: boolean;
  readonly hasCargo: boolean;
  /** Whether any vehicle can reload, sleep or take a break; and whether there can be more than one run. */
  readonly hasPauses: boolean;
  readonly hasSeveralRuns: boolean;
  /** The open stops of each order. */
  readonly members: number[][];
  /** What is at stake in serving each stop: its weight, or its share of its order's. */
  readonly stake: Float64Array;
  /** The stake in money. */
  readonly rate: Float64Array;
  /** By measure: the reciprocal of an ordinary call's load, which makes overloads in kg and in m³ comparable. */
  readonly loadScale: Float64Array;
  /** The minutes that an ordinary call takes, with its leg; and the most overtime that a day may have. */
  readonly callMinutes: number;
  readonly grace: number;
  /** Each stop's load, in those units. */
  readonly bulk: Float64Array;
  /** Money for each km, on top of its cost. */
  readonly tieBreak: number;
  /** Null where the loss is linear. */
  private readonly curves: (Curve | null)[];

  constructor(readonly problem: Problem) {
    const { open, order, orderWeight, measures, vehicles } = problem;
    this.prospects = prospectsOf(problem);
    const stops = (this.stops = this.prospects.stops);
    this.legs = problem.ways.map(({ table }) => new LegTable(table, problem.ids.length));
    this.near = neighboursOf(problem, this.prospects);
    this.curves = problem.curves.map((curve) => (curve.type === 'linear' ? null : curve));
    this.isTimed = stops.some(
      (stop) => this.curves[stop] || problem.opensAt[stop] > 0 || problem.periods[stop],
    );
    this.hasPlacePins = stops.some((stop) => problem.pinPosition[stop] !== NONE);
    this.hasSplits = stops.some((stop) => problem.splittable[stop]);
    const free = vehicles.filter(({ fixed }) => !fixed);
    this.hasCargo = free.some(({ cargo }) => cargo);
    this.hasPauses = free.some(
      ({ reload, hours, breaks }) =>
        reload !== null || breaks.length > 0 || (hours && problem.days > 1),
    );
    this.hasSeveralRuns = free.length > 1 || this.hasPauses;

    this.members = Array.from(orderWeight, () => []);
    for (const stop of open) this.members[order[stop]]?.push(stop);
    this.stake = problem.weight.map((weight, stop) =>
      order[stop] === NONE
        ? weight
        : orderWeight[order[stop]] / Math.max(1, this.members[order[stop]].length),
    );
    this.rate = this.stake.map((stake) => problem.lossValue * stake);
    const ordinaryRate =
      sumOf(stops.map((stop) => this.rate[stop])) / Math.max(1, stops.length) +
      sumOf(vehicles.map(({ cost }) => cost.perKm + cost.perMinute)) / vehicles.length;
    this.tieBreak = TIE_BREAK * (ordinaryRate || 1);

    const minutes = stops.map((stop) => {
      const { way, pace } = vehicles.find(({ index }) => this.prospects.allows(index, stop))!;
      const leg = this.legs[way].cost(stop, this.near[stop].subarray(0, LEG_TO).at(-1) ?? stop);
      return problem.service[stop] + (leg < Infinity ? pace * leg : 0);
    });
    this.callMinutes = sumOf(minutes) / minutes.length || 1;
    this.grace = GRACE_CALLS * this.callMinutes;

    const loadOf = (m: number, stop: number): number =>
      Math.max(measures[m].delivery[stop], measures[m].pickup[stop]);
    this.loadScale = Float64Array.from(measures, (_, m) => {
      const loads = stops.map((stop) => loadOf(m, stop)).filter((load) => load > 0);
      const largestVehicle = Math.max(...vehicles.map(({ capacities }) => capacities[m]));
      return 1 / (Math.min(sumOf(loads) / loads.length, largestVehicle) || 1);
    });
    this.bulk = problem.weight.map((_, stop) =>
      this.loadScale.reduce((sum, scale, m) => sum + scale * loadOf(m, stop), 0),
    );
  }

  /** Loss per unit of weight. */
  level(stop: number, arrival: number): number {
    const curve = this.curves[stop];
    return curve === null ? arrival : curveAt(curve, arrival);
  }

  /** How fast the level, which is `level` at `arrival`, rises from there. */
  slope(stop: number, arrival: number, level: number): number {
    const curve = this.curves[stop];
    if (curve === null) return 1;
    if (curve.type === 'decay') return ((1 - level) * Math.LN2) / curve.halfLifeMinutes;
    return curveAt(curve, arrival + 1) - level;
  }
}

const known = new WeakMap<Problem, FleetContext>();

export function contextOf(problem: Problem): FleetContext {
  if (!known.has(problem)) known.set(problem, new FleetContext(problem));
  return known.get(problem)!;
}

/** A stop's neighbours are measured as the first vehicle that may serve it travels. */
function neighboursOf(problem: Problem, prospects: Prospects): Int32Array[] {
  const count = problem.ids.length <= MAX_TABLED ? NEIGHBOURS.tabled : NEIGHBOURS.beyond;
  const proximities = problem.ways.map(({ table }) => new Proximity(table, prospects.stops));
  const near = Array.from({ length: problem.stopCount }, () => new Int32Array(0));
  for (const stop of prospects.stops) {
    const { way } = problem.vehicles.find(({ index }) => prospects.allows(index, stop))!;
    near[stop] = Int32Array.from(proximities[way].nearestFew(stop, count));
  }
  return near;
}
