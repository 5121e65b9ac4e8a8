import { idleSolution, NONE, type Solution } from '../../../model/problem';
import type { Rank } from '../../../model/score';
import type { FleetContext } from './context';
import { Schedule } from './schedule';

/** A rank, less what no plan can change, with the two measures that steer the search. */
export interface Standing extends Rank {
  excess: number;
  /** Minutes until each vehicle is done, summed: the less, the more room for other stops. */
  busy: number;
}

/** A plan being worked on: a schedule for each vehicle that may move, and a pool of loose stops. */
export class Draft {
  readonly schedules: Schedule[];
  /** Null for a stop that is in the pool. */
  readonly scheduleOf: (Schedule | null)[];
  readonly indexOf: Int32Array;
  /** Each stop's own loss in the plan that was last kept. */
  readonly keptLoss: Float64Array;
  pool: number[] = [];
  /** The schedules changed since the last `keep` or `undo`. */
  readonly touched: Schedule[] = [];
  /** Visits timed and gaps priced so far: a measure of effort that does not depend on the clock. */
  work = 0;

  /** By vehicle: a touched schedule as it was before. */
  private readonly saved: Schedule[];
  private readonly isTouched: Uint8Array;
  private savedPool: number[] = [];

  constructor(
    readonly context: FleetContext,
    solution: Solution,
  ) {
    const { vehicles, stopCount } = context.problem;
    this.schedules = vehicles.flatMap(({ fixed }, index) =>
      fixed ? [] : [new Schedule(context, index)],
    );
    this.scheduleOf = Array.from({ length: stopCount }, () => null);
    this.indexOf = new Int32Array(stopCount);
    this.keptLoss = new Float64Array(stopCount);
    this.saved = vehicles.map((_, index) => new Schedule(context, index));
    this.isTouched = new Uint8Array(vehicles.length);

    const loose = new Set(context.stops);
    for (const schedule of this.schedules) {
      const { depot, visits } = solution[schedule.index];
      const mayReload = schedule.vehicle.reload !== null;
      schedule.assign(
        depot,
        visits.filter((place) => (place >= stopCount ? mayReload : loose.delete(place))),
      );
      this.refresh(schedule);
    }
    this.pool = [...loose];
    this.touched.push(...this.schedules);
    this.keep();
  }

  /** To be called before changing a schedule, so that the change can be undone. */
  touch(schedule: Schedule): void {
    if (this.isTouched[schedule.index]) return;
    this.isTouched[schedule.index] = 1;
    this.saved[schedule.index].copy(schedule);
    this.touched.push(schedule);
  }

  refresh(schedule: Schedule): void {
    schedule.refresh();
    this.locateStops(schedule);
    this.work += (schedule.size + 2) * (this.context.isTimed ? 4 : 2);
  }

  private locateStops(schedule: Schedule): void {
    const { scheduleOf, indexOf } = this;
    const { place, size } = schedule;
    for (let i = 1; i <= size; i++) {
      if (place[i] >= indexOf.length) continue;
      scheduleOf[place[i]] = schedule;
      indexOf[place[i]] = i;
    }
  }

  /** Moves visits to the pool. The schedule needs a `refresh` afterwards. */
  release(schedule: Schedule, index: number, count = 1): void {
    this.touch(schedule);
    for (let i = index; i < index + count; i++) {
      const place = schedule.place[i];
      if (place >= this.scheduleOf.length) continue;
      this.scheduleOf[place] = null;
      this.pool.push(place);
    }
    schedule.remove(index, count);
  }

  keep(): void {
    const { weight } = this.context.problem;
    for (const { place, level, size } of this.touched) {
      for (let i = 1; i <= size; i++)
        if (place[i] < weight.length) this.keptLoss[place[i]] = weight[place[i]] * level[i];
    }
    this.forgetChanges();
  }

  /** The loss of the schedules as they stand, with their overloads, and without any order's. */
  charged(overloadPrice: number): number {
    let sum = 0;
    for (const { loss, excess } of this.schedules)
      sum += excess > 0 ? loss + excess * overloadPrice : loss;
    return sum;
  }

  private forgetChanges(): void {
    for (const schedule of this.touched) this.isTouched[schedule.index] = 0;
    this.touched.length = 0;
    this.savedPool = this.pool.slice();
  }

  undo(): void {
    for (const schedule of this.touched) {
      schedule.copy(this.saved[schedule.index]);
      this.locateStops(schedule);
      this.work += 4 + (schedule.size >> 1);
    }
    this.pool = this.savedPool;
    for (const stop of this.pool) this.scheduleOf[stop] = null;
    this.forgetChanges();
  }

  /** The level that an order's placed stops bring it to. */
  orderLevel(order: number): number {
    let level = this.context.orderFloor[order];
    for (const stop of this.context.members[order]) {
      const schedule = this.scheduleOf[stop];
      if (schedule) level = Math.max(level, schedule.level[this.indexOf[stop]]);
    }
    return level;
  }

  standing(): Standing {
    const { weight, pinVehicle, orderWeight } = this.context.problem;
    const standing = {
      pinsLeftOut: 0,
      weightLeftOut: 0,
      stopsLeftOut: this.pool.length,
      loss: 0,
      excess: 0,
      busy: 0,
    };
    for (const stop of this.pool) {
      standing.weightLeftOut += weight[stop];
      if (pinVehicle[stop] !== NONE) standing.pinsLeftOut++;
    }
    for (const { loss, excess, departure, size } of this.schedules) {
      standing.loss += loss;
      standing.excess += excess;
      standing.busy += departure[size];
    }
    for (let order = 0; order < orderWeight.length; order++) {
      const members = this.context.members[order];
      if (members.every((stop) => this.scheduleOf[stop]))
        standing.loss += orderWeight[order] * this.orderLevel(order);
      else standing.weightLeftOut += orderWeight[order];
      this.work += members.length;
    }
    this.work += 20 + this.schedules.length + this.pool.length;
    return standing;
  }

  toSolution(): Solution {
    const solution = idleSolution(this.context.problem);
    for (const { index, depot, place, size } of this.schedules) {
      solution[index] = { depot, visits: Array.from(place.subarray(1, size + 1)) };
    }
    return solution;
  }
}
