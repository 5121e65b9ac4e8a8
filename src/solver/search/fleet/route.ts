import { MINUTES_PER_DAY } from '../../../model/clock';
import { NIGHT_AT_DEPOT, NIGHT_HERE, NONE } from '../../../model/problem';
import type { FleetVehicle, Tour } from '../../../model/problem';
import { maySleepAtStop } from '../../../model/rules/hours';
import { kmOf } from '../../../model/travel-table';
import type { FleetContext } from './context';
import type { LegTable } from './legs';

/** Numbers kept for each measure at each index: see `loads.ts`. */
export const LOAD_FIELDS = 4;

const FIRST_LENGTH = 16;
const GROWTH = 1.4;

export function isNight(step: number): boolean {
  return step === NIGHT_AT_DEPOT || step === NIGHT_HERE;
}

/**
 * One vehicle's steps, with what its journey showed at each. Index 0 is where it sets out from, its
 * steps are at 1 to `size`, and `size + 1` is its end. Gap `i` follows index `i`. A step that is
 * not a stop is a pause: a reload, a night or an early break. Stops with no pause between are a run.
 */
export class FleetRoute {
  readonly legs: LegTable;
  readonly kmFor: ReturnType<typeof kmOf>;
  /** By day: how much its excess weighs. It is no part of a copy. */
  readonly strictness: Float64Array;
  depot = NONE;
  size = 0;
  step = new Int32Array(0);
  share = new Float64Array(0);

  // Written by the driver.
  /** Where it is after the step; NONE at a free start, and at the end unless it returns. */
  place = new Int32Array(0);
  day = new Int32Array(0);
  /** Stops made up to here, done ones included. */
  served = new Int32Array(0);
  /** The last index up to here at which it loaded. */
  tripStart = new Int32Array(0);
  /** When it has driven here and taken the breaks on the way. */
  ready = new Float64Array(0);
  /** The start of service, or of the night. */
  arrival = new Float64Array(0);
  departure = new Float64Array(0);
  /** Loss per unit of weight. */
  level = new Float64Array(0);
  /** Minutes past its hours or its shift when the step ends. */
  late = new Float64Array(0);
  // Sums from the start of the route.
  km = new Float64Array(0);
  /** Minutes of driving, serving and reloading. */
  busy = new Float64Array(0);
  /** Minutes of breaks. */
  rested = new Float64Array(0);
  /** Without the loss of orders, which can span vehicles. */
  loss = new Float64Array(0);
  /** The loss in money, with each stop of an order standing for its share of it. */
  charge = new Float64Array(0);

  // Worked out backward from those.
  /** The latest `ready` that keeps this and every later step of the day in its window, and within the grace. */
  latest = new Float64Array(0);
  /** The latest `ready` that ends the day without overtime. */
  inHours = new Float64Array(0);
  /** By gap: the minutes of overtime on the day that it is part of. */
  overtime = new Float64Array(0);
  /** Money per minute of delay here, counting the later steps that it would delay. */
  urgency = new Float64Array(0);
  /** The first index from here on at which it loads or ends; and at which it pauses or ends. */
  tripEnd = new Int32Array(0);
  runEnd = new Int32Array(0);
  /** By gap: the load beyond capacity on the trip that it is part of. */
  tripExcess = new Float64Array(0);
  loads = new Float64Array(0);
  /** By good: what it takes from its depot's stock. */
  drawn = new Float64Array(0);

  cost = 0;
  /** Overloads and overtime: see `excess.ts`. */
  excess = 0;
  /** The first index at which the journey was found to have excess; 0 if there is none. */
  firstExcess = 0;
  /** Gaps before this one would push a stop past the place that it is pinned to. */
  firstOpenGap = 0;
  /** Whether it has moved, or has any step to make. */
  isUsed = false;
  /** It was on its way to its depot, and loads there before its first step. */
  startsReloaded = false;
  /** How many steps from the start are as they were last driven, and as they were last kept. */
  driven = 0;
  unchanged = 0;

  /** Every column above is a view of this, so that one copy takes them all. */
  private bytes = new Uint8Array(0);
  private tour: Tour | null = null;

  constructor(
    readonly context: FleetContext,
    readonly vehicle: FleetVehicle,
  ) {
    this.legs = context.legs[vehicle.way];
    this.kmFor = kmOf(context.problem.ways[vehicle.way].table, vehicle.speedKmh);
    this.strictness = new Float64Array(context.problem.days).fill(1);
    this.reserve(FIRST_LENGTH);
  }

  isStop(index: number): boolean {
    const step = this.step[index];
    return step >= 0 && step < this.context.problem.stopCount;
  }

  /** Whether the gap is on the trip for which it is known what the vehicle carries. */
  isOnCargo(gap: number): boolean {
    return this.vehicle.cargo !== null && this.tripStart[gap] === 0 && !this.startsReloaded;
  }

  maySleepAt(place: number): boolean {
    return maySleepAtStop(this.context.problem, this.vehicle, place);
  }

  /** How many more nights its plan may have. */
  get nightsLeft(): number {
    return this.vehicle.hours ? this.context.problem.days - 1 - this.day[this.size] : 0;
  }

  morningOf(day: number): number {
    return this.vehicle.hours![0] + day * MINUTES_PER_DAY;
  }

  eveningOf(day: number): number {
    const { hours, horizon } = this.vehicle;
    return hours ? hours[1] + day * MINUTES_PER_DAY : horizon;
  }

  /** The first gap of the run that holds a gap. */
  runStart(gap: number): number {
    let first = gap;
    while (this.isStop(first)) first--;
    return first;
  }

  /** The number of calls in each run that has any. */
  runLengths(): number[] {
    const lengths: number[] = [];
    for (let gap = 0; gap <= this.size; gap = this.runEnd[gap + 1])
      lengths.push(this.runEnd[gap + 1] - gap - 1);
    return lengths.filter((length) => length > 0);
  }

  /** Replaces `count` steps after index `kept` by room for `added` others. It must be driven again. */
  splice(kept: number, count: number, added: number): void {
    const size = this.size + added - count;
    if (size + 2 > this.step.length) this.reserve(Math.ceil(GROWTH * size) + 2);
    const { step, share } = this;
    const shift = added - count;
    const first = kept + count + 1;
    if (shift > 0) {
      for (let i = this.size; i >= first; i--) {
        step[i + shift] = step[i];
        share[i + shift] = share[i];
      }
    } else if (shift < 0) {
      for (let i = first; i <= this.size; i++) {
        step[i + shift] = step[i];
        share[i + shift] = share[i];
      }
    }
    this.size = size;
    this.driven = Math.min(this.driven, kept);
    this.unchanged = Math.min(this.unchanged, kept);
    this.tour = null;
  }

  /** Becomes what another route of the same vehicle is, without driving. */
  copy(other: FleetRoute): void {
    if (this.step.length < other.step.length) this.reserve(other.step.length);
    else if (other.step.length < this.step.length) other.reserve(this.step.length);
    this.bytes.set(other.bytes);
    this.depot = other.depot;
    this.size = other.size;
    this.cost = other.cost;
    this.excess = other.excess;
    this.firstExcess = other.firstExcess;
    this.firstOpenGap = other.firstOpenGap;
    this.isUsed = other.isUsed;
    this.tour = other.tour;
  }

  toTour(): Tour {
    const end = this.size + 1;
    return (this.tour ??= {
      depot: this.depot,
      visits: Array.from(this.step.subarray(1, end)),
      ...(this.context.hasSplits && { shares: Array.from(this.share.subarray(1, end)) }),
    });
  }

  private reserve(length: number): void {
    const { measures, goods } = this.context.problem;
    const lengths = { loads: LOAD_FIELDS * measures.length * length, drawn: goods.length };
    const floats = REAL_COLUMNS.length * length + lengths.loads + lengths.drawn;
    const { buffer } = (this.bytes = new Uint8Array(
      8 * floats + 4 * WHOLE_COLUMNS.length * length,
    ));
    let offset = 0;
    const move = <View extends Int32Array | Float64Array>(old: View, view: View): View => {
      view.set(old);
      offset += view.byteLength;
      return view;
    };
    for (const name of REAL_COLUMNS)
      this[name] = move(this[name], new Float64Array(buffer, offset, length));
    this.loads = move(this.loads, new Float64Array(buffer, offset, lengths.loads));
    this.drawn = move(this.drawn, new Float64Array(buffer, offset, lengths.drawn));
    for (const name of WHOLE_COLUMNS)
      this[name] = move(this[name], new Int32Array(buffer, offset, length));
  }
}

const WHOLE_COLUMNS = ['step', 'place', 'day', 'served', 'tripStart', 'tripEnd', 'runEnd'] as const;
const REAL_COLUMNS = [
  'share',
  'ready',
  'arrival',
  'departure',
  'level',
  'km',
  'busy',
  'rested',
  'loss',
  'charge',
  'late',
  'latest',
  'inHours',
  'overtime',
  'urgency',
  'tripExcess',
] as const;
