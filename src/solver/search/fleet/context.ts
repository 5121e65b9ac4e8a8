import { curveAt, type Curve } from '../../../model/curve';
import { Journey } from '../../../model/journey';
import { idleSolution, NONE, TOLERANCE, type Problem } from '../../../model/problem';
import { score } from '../../../model/score';
import { costOf, isSymmetric, type Cost } from '../../../model/travel-table';
import { Proximity } from '../../proximity';
import { reachableStops } from '../../reachable';

/** Up to here a table takes at most 32 MB and is quicker than measuring. */
const MAX_TABLED = 2_000;
const NEIGHBOURS = 64;

/** What the fleet search knows about a problem, whatever the plan. Built once in each worker. */
export class FleetContext {
  /** The open stops that some vehicle might serve. */
  readonly stops: number[];
  readonly near: Int32Array[] = [];
  /** Arrival times change the loss in a way that a sum of weights does not capture. */
  readonly isTimed: boolean;
  readonly isSymmetric: boolean;
  readonly hasPlacePins: boolean;
  /** The open stops of each order. */
  readonly members: number[][];
  /** The level that done and locked stops have already brought each order to. */
  readonly orderFloor: Float64Array;
  /** What is at stake in serving each stop: its weight, or its share of its order's. */
  readonly stake: Float64Array;
  readonly largestDemand: number;
  readonly measure: Cost;

  private readonly size: number;
  // Double precision, because these times are held against deadlines.
  private readonly table: Float64Array | null = null;
  /** Null where the loss is linear. */
  private readonly curves: (Curve | null)[];

  constructor(readonly problem: Problem) {
    const { travel, open, order, orderWeight } = problem;
    const size = (this.size = problem.ids.length);
    const measure = (this.measure = costOf(travel));
    if (travel.kind === 'matrix') this.table = travel.minutes;
    else if (size <= MAX_TABLED) {
      const table = (this.table = new Float64Array(size * size));
      for (let i = 0; i < table.length; i++) table[i] = measure((i / size) | 0, i % size);
    }
    this.curves = problem.curves.map((curve) => (curve.type === 'linear' ? null : curve));
    this.stops = servableStops(problem);

    const proximity = new Proximity(travel, this.stops);
    const count = size <= MAX_TABLED ? NEIGHBOURS : NEIGHBOURS / 4;
    for (let stop = 0; stop < problem.stopCount; stop++) {
      this.near.push(Int32Array.from(proximity.nearestFew(stop, count)));
    }
    this.largestDemand = problem.demand.reduce((a, b) => Math.max(a, b), 0) || 1;
    this.isTimed = open.some((stop) => this.curves[stop] || problem.opensAt[stop] > 0);
    this.isSymmetric = isSymmetric(travel);
    this.hasPlacePins = open.some((stop) => problem.pinPosition[stop] !== NONE);

    this.members = Array.from(orderWeight, () => []);
    for (const stop of open) this.members[order[stop]]?.push(stop);
    this.stake = problem.weight.map((weight, stop) =>
      order[stop] === NONE
        ? weight
        : orderWeight[order[stop]] / Math.max(1, this.members[order[stop]].length),
    );
    this.orderFloor = new Float64Array(orderWeight.length);
    for (const { place, arrival } of score(problem, idleSolution(problem)).tours.flatMap(
      (tour) => tour.calls,
    )) {
      if (place >= problem.stopCount || order[place] === NONE) continue;
      this.orderFloor[order[place]] = Math.max(
        this.orderFloor[order[place]],
        this.level(place, arrival),
      );
    }
  }

  /** Travel cost. From NONE, the start of a free route, it is 0. */
  cost(from: number, to: number): number {
    if (from < 0) return 0;
    const { table } = this;
    return table === null ? this.measure(from, to) : table[from * this.size + to];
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

/** Sets aside stops that no plan can serve, so that the search does not keep trying them. */
function servableStops(problem: Problem): number[] {
  const { travel, demand, pinVehicle } = problem;
  const cost = costOf(travel);
  const starts = problem.vehicles.flatMap((vehicle, index) =>
    vehicle.fixed
      ? []
      : vehicle.depots.map((depot) => ({
          index,
          journey: new Journey(problem, cost, vehicle, depot),
        })),
  );
  const isStraight = travel.kind === 'plane' || travel.kind === 'globe';
  return reachableStops(problem).filter((stop) =>
    starts.some(({ index, journey }) => {
      if (pinVehicle[stop] !== NONE && pinVehicle[stop] !== index) return false;
      if (demand[stop] > journey.vehicle.capacity + TOLERANCE) return false;
      // In a table, the direct way need not be the quickest.
      const earliest = isStraight
        ? journey.arrivalAt(stop)
        : Math.max(journey.time, problem.opensAt[stop]);
      return journey.isInTime(stop, earliest) && journey.isInShift(stop, earliest);
    }),
  );
}
