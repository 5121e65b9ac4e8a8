import { Journey } from '../../../model/journey';
import { NONE, TOLERANCE, type FleetVehicle } from '../../../model/problem';
import type { FleetContext } from './context';

/**
 * One vehicle's visits with their times, and what is needed to price an insertion. Index 0 is
 * where the vehicle sets out from; its visits are at 1 to `size`. Gap `i` follows index `i`.
 */
export class Schedule {
  readonly vehicle: FleetVehicle;
  depot = NONE;
  size = 0;
  place = new Int32Array(0);
  arrival = new Float64Array(0);
  departure = new Float64Array(0);
  /** Loss per unit of weight at each stop. */
  level = new Float64Array(0);
  /** The latest arrival that keeps this and every later visit in time. */
  latest = new Float64Array(0);
  /** Loss per minute of delay to this visit, counting the later ones that it would delay. */
  urgency = new Float64Array(0);
  /** Delivered on this trip so far, and on the whole of it. A reload opens the next trip. */
  loadSoFar = new Float64Array(0);
  tripLoad = new Float64Array(0);
  /** Stops made up to here, done ones included. */
  served = new Int32Array(0);

  /** Without the loss of orders, which can span vehicles. */
  loss = 0;
  /** Load beyond the capacity, over all trips. */
  excess = 0;
  /** The first index that is late, has no way to it or is pinned elsewhere; 0 if there is none. */
  firstFault = 0;
  /** Gaps before this one would push a stop past the place that it is pinned to. */
  firstOpenGap = 0;
  reloads = 0;

  /** Every column above is a view of this, so that one copy takes them all. */
  private columns = new Uint8Array(0);
  private readonly start: Journey;

  constructor(
    private readonly context: FleetContext,
    readonly index: number,
  ) {
    this.vehicle = context.problem.vehicles[index];
    this.start = new Journey(
      context.problem,
      context.measure,
      this.vehicle,
      this.vehicle.depots[0],
    );
    this.grow(16);
  }

  /** Whether it is charged for coming back to the depot, once it has made any stop. */
  get returns(): boolean {
    return this.context.problem.countReturn && this.depot !== NONE;
  }

  /** Becomes what another schedule of the same vehicle is, without timing anything. */
  copy(other: Schedule): void {
    if (this.columns.length !== other.columns.length) this.allocate(other.place.length);
    this.columns.set(other.columns);
    this.depot = other.depot;
    this.size = other.size;
    this.loss = other.loss;
    this.excess = other.excess;
    this.firstFault = other.firstFault;
    this.firstOpenGap = other.firstOpenGap;
    this.reloads = other.reloads;
  }

  assign(depot: number, visits: number[]): void {
    const size = visits.length;
    this.grow(size);
    for (let i = 0; i < size; i++) this.place[i + 1] = visits[i];
    this.depot = depot;
    this.size = size;
  }

  insert(gap: number, place: number): void {
    this.grow(this.size + 1);
    for (let i = ++this.size; i > gap + 1; i--) this.place[i] = this.place[i - 1];
    this.place[gap + 1] = place;
  }

  /** Takes out `count` visits, from `index` on. */
  remove(index: number, count = 1): void {
    this.size -= count;
    for (let i = index; i <= this.size; i++) this.place[i] = this.place[i + count];
  }

  /** Recomputes everything from the visits. */
  refresh(): void {
    this.timeForward();
    this.timeBackward();
  }

  private timeForward(): void {
    const { context, vehicle, start, place, arrival, departure, level, loadSoFar, served, size } =
      this;
    const { stopCount, opensAt, dueBy, service, demand, weight, pinVehicle, pinPosition } =
      context.problem;
    const { pace, shift, capacity } = vehicle;
    let at = (place[0] = vehicle.done.length > 0 ? start.place : this.depot);
    let clock = (departure[0] = start.time);
    let load = (loadSoFar[0] = start.load);
    let count = (served[0] = start.served);
    // Done stops may have taken more than the capacity; only more on top of that is a fault.
    let room = Math.max(capacity, load) + TOLERANCE;
    let loss = 0;
    let excess = 0;
    this.firstFault = this.firstOpenGap = this.reloads = 0;

    for (let i = 1; i <= size; i++) {
      const next = place[i];
      clock += pace * context.cost(at, next);
      let isFault = clock === Infinity;
      if (next >= stopCount) {
        place[i] = this.depot;
        arrival[i] = clock;
        clock += vehicle.reload ?? Infinity;
        if (load > room) excess += load - room;
        load = 0;
        room = capacity + TOLERANCE;
        this.reloads++;
      } else {
        if (clock < opensAt[next]) clock = opensAt[next];
        arrival[i] = clock;
        loss += weight[next] * (level[i] = context.level(next, clock));
        isFault ||= clock > dueBy[next] + TOLERANCE;
        clock += service[next];
        isFault ||= clock > shift + TOLERANCE;
        isFault ||= this.returns && context.cost(next, this.depot) === Infinity;
        if (pinVehicle[next] !== NONE) {
          isFault ||= pinVehicle[next] !== this.index;
          if (pinPosition[next] !== NONE && pinPosition[next] <= count) this.firstOpenGap = i;
        }
        load += demand[next];
        count++;
      }
      if (isFault && this.firstFault === 0) this.firstFault = i;
      departure[i] = clock;
      loadSoFar[i] = load;
      served[i] = count;
      at = next;
    }
    if (load > room) excess += load - room;
    arrival[size + 1] = this.returns ? clock + pace * context.cost(at, this.depot) : clock;
    this.loss = this.returns && count > 0 ? loss + arrival[size + 1] : loss;
    this.excess = excess;
  }

  private timeBackward(): void {
    const {
      context,
      vehicle,
      place,
      arrival,
      departure,
      level,
      latest,
      urgency,
      loadSoFar,
      tripLoad,
      size,
    } = this;
    const { stopCount, opensAt, dueBy, service, weight, order } = context.problem;
    let rate = (urgency[size + 1] = this.returns ? 1 : 0);
    let leaveBy = (latest[size + 1] = Infinity);
    let load = loadSoFar[size];
    for (let i = size; i > 0; i--) {
      const here = place[i];
      tripLoad[i] = load;
      if (here >= stopCount) {
        latest[i] = leaveBy - (departure[i] - arrival[i]);
        load = loadSoFar[i - 1];
      } else {
        latest[i] = Math.min(dueBy[here], Math.min(leaveBy, vehicle.shift) - service[here]);
        const stake = order[here] === NONE ? weight[here] : context.stake[here];
        rate += stake * context.slope(here, arrival[i], level[i]);
      }
      urgency[i] = rate;
      // Waiting absorbs a small delay to anything before it.
      if (here < stopCount && opensAt[here] > 0 && arrival[i] === opensAt[here]) rate = 0;
      leaveBy = latest[i] - vehicle.pace * context.cost(place[i - 1], here);
    }
    tripLoad[0] = load;
  }

  private grow(size: number): void {
    if (size + 2 <= this.place.length) return;
    const { place } = this;
    this.allocate(Math.ceil(1.4 * size) + 2);
    this.place.set(place);
  }

  private allocate(length: number): void {
    const { buffer } = (this.columns = new Uint8Array(8 * length * (COLUMNS.length + 1)));
    this.place = new Int32Array(buffer, 0, length);
    this.served = new Int32Array(buffer, 4 * length, length);
    for (const [i, column] of COLUMNS.entries())
      this[column] = new Float64Array(buffer, 8 * length * (i + 1), length);
  }
}

const COLUMNS = [
  'arrival',
  'departure',
  'level',
  'latest',
  'urgency',
  'loadSoFar',
  'tripLoad',
] as const;
