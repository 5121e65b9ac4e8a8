import type { Journey } from '../../../model/journey';
import { TOLERANCE } from '../../../model/problem';
import type { FleetContext } from './context';
import { LOAD_FIELDS, type FleetRoute } from './route';

// Load segments, after Vidal et al. 2014. At each gap, a trip has a head behind it and a tail ahead.
// Joined around a parcel that delivers d and picks up p, the most on board is
//   max(head's peak + d + tail's deliveries, head's pickups + p + tail's peak).

const HEAD_PEAK = 0;
const HEAD_PICKUPS = 1;
const TAIL_PEAK = 2;
const TAIL_DELIVERIES = 3;

/** Where a proposal loads again: flags. */
export const LOADS_BEFORE = 1;
export const LOADS_AFTER = 2;

/** Notes the head of the trip, as the journey stands after the step at `index`. */
export function recordLoads(route: FleetRoute, index: number, journey: Journey): void {
  const { measures } = route.context.problem;
  const { loads } = route;
  const width = LOAD_FIELDS * measures.length;
  const isStop = route.isStop(index);
  for (let m = 0, at = index * width; m < measures.length; m++, at += LOAD_FIELDS) {
    const before = route.tripStart[index] === index ? 0 : loads[at - width + HEAD_PICKUPS];
    loads[at + HEAD_PEAK] = journey.loadIn(m);
    loads[at + HEAD_PICKUPS] = isStop
      ? before + route.share[index] * measures[m].pickup[route.step[index]]
      : before;
  }
}

/** Works out the tails, and the load beyond capacity. The route must have been driven. */
export function sumLoads(route: FleetRoute): void {
  const { context, loads, size, step, share, tripStart, tripExcess } = route;
  const { measures } = context.problem;
  const width = LOAD_FIELDS * measures.length;
  for (let m = 0; m < measures.length; m++) {
    const { delivery, pickup } = measures[m];
    let peak = 0;
    let deliveries = 0;
    let excess = 0;
    for (let gap = size, at = size * width + m * LOAD_FIELDS; gap >= 0; gap--, at -= width) {
      if (gap === size || tripStart[gap + 1] > gap) {
        peak = deliveries = 0;
        // Done calls may have taken more than the capacity, which no plan can help.
        const isOverloaded = route.firstExcess > 0 && route.firstExcess <= gap;
        excess = isOverloaded ? excessOf(route, m, loads[at + HEAD_PEAK]) : 0;
      } else if (route.isStop(gap + 1)) {
        const picked = share[gap + 1] * pickup[step[gap + 1]];
        deliveries += share[gap + 1] * delivery[step[gap + 1]];
        peak = Math.max(deliveries, picked + peak);
      }
      loads[at + TAIL_PEAK] = peak;
      loads[at + TAIL_DELIVERIES] = deliveries;
      tripExcess[gap] = m === 0 ? excess : tripExcess[gap] + excess;
    }
  }
}

function excessOf({ vehicle, context }: FleetRoute, m: number, load: number): number {
  const over = load - vehicle.capacities[m];
  return over > TOLERANCE ? over * context.loadScale[m] : 0;
}

/** Goods that are to go into a trip. The trip's head ends at gap `head`, and its tail starts at gap `tail`. */
export class Parcel {
  private readonly deliveries: Float64Array;
  private readonly pickups: Float64Array;

  constructor(private readonly context: FleetContext) {
    this.deliveries = new Float64Array(context.loadScale.length);
    this.pickups = new Float64Array(context.loadScale.length);
  }

  /** Becomes a share of one stop's goods. */
  ofStop(stop: number, share: number): this {
    const { measures } = this.context.problem;
    for (let m = 0; m < measures.length; m++) {
      this.deliveries[m] = share * measures[m].delivery[stop];
      this.pickups[m] = share * measures[m].pickup[stop];
    }
    return this;
  }

  /** Becomes the goods between two gaps of one trip. */
  between({ loads }: FleetRoute, first: number, last: number): this {
    const count = this.deliveries.length;
    for (let m = 0; m < count; m++) {
      const from = (first * count + m) * LOAD_FIELDS;
      const to = (last * count + m) * LOAD_FIELDS;
      this.deliveries[m] = loads[from + TAIL_DELIVERIES] - loads[to + TAIL_DELIVERIES];
      this.pickups[m] = loads[to + HEAD_PICKUPS] - loads[from + HEAD_PICKUPS];
    }
    return this;
  }

  /** How much more the route would be overloaded. */
  addedExcess(route: FleetRoute, head: number, tail: number, loading: number): number {
    const { loads, tripExcess, tripStart } = route;
    const count = this.deliveries.length;
    let added = -tripExcess[head] - (tripStart[tail] > head ? tripExcess[tail] : 0);
    for (let m = 0; m < count; m++) {
      const h = (head * count + m) * LOAD_FIELDS;
      const t = (tail * count + m) * LOAD_FIELDS;
      let atStart = this.deliveries[m];
      let afterwards = this.pickups[m];
      if (loading & LOADS_BEFORE)
        added += tripExcess[head] && excessOf(route, m, loads[h + HEAD_PEAK]);
      else {
        atStart += loads[h + HEAD_PEAK];
        afterwards += loads[h + HEAD_PICKUPS];
      }
      if (loading & LOADS_AFTER) added += excessOf(route, m, loads[t + TAIL_PEAK]);
      else {
        atStart += loads[t + TAIL_DELIVERIES];
        afterwards += loads[t + TAIL_PEAK];
      }
      added += excessOf(route, m, Math.max(atStart, afterwards));
    }
    return added;
  }

  /** The greatest part of it, up to 1, that fits. */
  partThatFits(route: FleetRoute, head: number, tail: number, loading: number): number {
    const { loads, vehicle } = route;
    const count = this.deliveries.length;
    const withHead = loading & LOADS_BEFORE ? 0 : 1;
    const withTail = loading & LOADS_AFTER ? 0 : 1;
    let part = 1;
    for (let m = 0; m < count; m++) {
      const h = (head * count + m) * LOAD_FIELDS;
      const t = (tail * count + m) * LOAD_FIELDS;
      const capacity = vehicle.capacities[m];
      const roomAtStart =
        capacity - withHead * loads[h + HEAD_PEAK] - withTail * loads[t + TAIL_DELIVERIES];
      const roomAfterwards =
        capacity - withHead * loads[h + HEAD_PICKUPS] - withTail * loads[t + TAIL_PEAK];
      if (this.deliveries[m] > roomAtStart + TOLERANCE)
        part = Math.min(part, roomAtStart / this.deliveries[m]);
      if (this.pickups[m] > roomAfterwards + TOLERANCE)
        part = Math.min(part, roomAfterwards / this.pickups[m]);
    }
    return part;
  }
}
