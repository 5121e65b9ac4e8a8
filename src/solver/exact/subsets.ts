import { Journey } from '../../model/journey';
import { leastBy, sumOf, tabulate } from '../../model/lists';
import { NONE, TOLERANCE, type Problem } from '../../model/problem';
import type { Steps } from '../steps';
import { wasm } from '../wasm';
import { legTimesOf, type LegTimes } from './legs';
import type { Catalogue } from './partition';
import { lowestOf, setWhere, sumsOver, waitingWeights } from './sets';

const SETS_PER_STEP = 1 << 13;
/** As in kernel/least-legs.ts. */
const KERNEL_ROW = 32;

/**
 * Wu's recurrence over subsets, which is Liu's when the waiting weight is that of orders. It runs
 * from the end of the route, so one table prices every set of stops from every origin.
 */
class SubsetTable {
  private readonly minutes: Float64Array;
  /** The least loss of serving a set, from the arrival at a stop outside it. See `slot`. */
  private readonly onward: Float64Array;
  /** Not a power of two, or the stops' rows would all compete for the same cache lines. */
  private readonly stride: number;

  constructor(
    private readonly size: number,
    private readonly legs: LegTimes,
    private readonly waiting: Float64Array,
  ) {
    this.minutes = tabulate(size, legs.between);
    this.stride = (waiting.length >> 1) + 72;
    this.onward = new Float64Array(size * this.stride);
  }

  *fill(): Steps<this> {
    for (let stop = 0; stop < this.size; stop++)
      this.onward[this.slot(stop, 0)] = this.legs.home(stop);
    const setCount = this.waiting.length;
    for (let set = 1; set < setCount; set += SETS_PER_STEP) {
      this.fillSets(set, Math.min(setCount, set + SETS_PER_STEP));
      yield set / setCount;
    }
    return this;
  }

  /** The best stop of a set to go to next, given the minutes to each. */
  next(set: number, minutesTo: (stop: number) => number): { stop: number; loss: number } {
    const weight = this.waiting[set] + this.legs.homeWeight;
    const best = { stop: NONE, loss: Infinity };
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const stop = lowestOf(rest);
      const loss = minutesTo(stop) * weight + this.onward[this.slot(stop, set)];
      // No way, with no weight waiting, gives NaN, which is never the least.
      if (loss < best.loss) {
        best.stop = stop;
        best.loss = loss;
      }
    }
    return best;
  }

  private fillSets(firstSet: number, endSet: number): void {
    const { size, minutes, onward, waiting } = this;
    const { memory, leastLegs, ...columns } = wasm();
    const into = new Float64Array(memory.buffer, columns.subsetMinutes.value, size * KERNEL_ROW);
    const members = new Int32Array(memory.buffer, columns.subsetMembers.value, size);
    const losses = new Float64Array(memory.buffer, columns.subsetLosses.value, size);
    const least = new Float64Array(memory.buffer, columns.subsetLeast.value, size);
    minutes.forEach((leg, i) => (into[(i % size) * KERNEL_ROW + Math.floor(i / size)] = leg));
    for (let set = firstSet; set < endSet; set++) {
      let count = 0;
      for (let rest = set; rest !== 0; rest &= rest - 1) {
        const stop = lowestOf(rest);
        members[count] = stop;
        losses[count++] = onward[this.slot(stop, set)];
      }
      leastLegs(size, count, waiting[set] + this.legs.homeWeight);
      for (let rest = ~set & (waiting.length - 1); rest !== 0; rest &= rest - 1) {
        const from = lowestOf(rest);
        onward[this.slot(from, set)] = least[from];
      }
    }
  }

  /** The stop's own bit is squeezed out of the set, which halves the table. */
  private slot(stop: number, set: number): number {
    const below = (1 << stop) - 1;
    return stop * this.stride + ((set & below) | ((set >> 1) & ~below));
  }
}

/** Starts with the same key can use the same table. */
export function tableKey({ countReturn }: Problem, pace: number, depot: number): string {
  return `${pace} ${countReturn ? depot : NONE}`;
}

/** Makes vehicles' catalogues where loss is linear, and capacity and pins are the only rules. */
export function subsetCatalogues(problem: Problem): (vehicle: number) => Steps<Catalogue> {
  const waiting = waitingWeights(problem);
  const tables = new Map<string, SubsetTable>();

  return function* (index) {
    const vehicle = problem.vehicles[index];
    const starts: { legs: LegTimes; table: SubsetTable }[] = [];
    for (const depot of vehicle.depots) {
      const legs = legTimesOf(problem, vehicle, depot);
      const key = tableKey(problem, vehicle.pace, depot);
      if (!tables.has(key))
        tables.set(key, yield* new SubsetTable(problem.open.length, legs, waiting).fill());
      starts.push({ legs, table: tables.get(key)! });
    }
    const lossFrom = ({ legs, table }: (typeof starts)[number], set: number): number =>
      set === 0 ? legs.idleLoss : table.next(set, legs.first).loss;
    const mayServe = setRule(problem, index);

    return {
      totalOf: (set) =>
        mayServe(set) ? Math.min(...starts.map((start) => lossFrom(start, set))) : Infinity,
      tourOf(set) {
        const { legs, table } = leastBy(starts, (start) => lossFrom(start, set));
        const visits: number[] = [];
        for (let rest = set, minutesTo = legs.first; rest !== 0;) {
          const { stop } = table.next(rest, minutesTo);
          visits.push(problem.open[stop]);
          rest ^= 1 << stop;
          minutesTo = (to) => legs.between(stop, to);
        }
        return { depot: legs.depot, visits };
      },
    };
  };
}

/** Whether a vehicle's capacity and the pins let it serve a set. */
function setRule(problem: Problem, index: number): (set: number) => boolean {
  const { open, demand, pinVehicle } = problem;
  const vehicle = problem.vehicles[index];
  const barred = setWhere(problem, (stop) => ![NONE, index].includes(pinVehicle[stop]));
  const { load } = new Journey(problem, vehicle, vehicle.depots[0]);
  const room = Math.max(0, vehicle.capacity + TOLERANCE - load);
  const demands = open.map((stop) => demand[stop]);
  const loads = sumOf(demands) > room ? sumsOver(demands) : null;
  return (set) => (set & barred) === 0 && (!loads || loads[set] <= room);
}
