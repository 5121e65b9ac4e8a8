import { leastBy, sumOf } from '../model/lists';
import { NONE } from '../model/problem';
import { costOf, type Cost, type TravelTable } from '../model/travel-table';
import { embed } from './embed';
import { Shortlist } from './shortlist';

/**
 * Finds the stops nearest to a place without measuring them all. Stops are sorted along one axis
 * on which their gap never exceeds their travel cost, and the search sweeps outward until that gap
 * alone rules out the rest. For a matrix the axis is flat and the sweep is a full scan.
 */
export class Proximity {
  private readonly cost: Cost;
  private readonly axis: Float64Array;
  /** Rounding can bring a cost this far below the gap on the axis. */
  private readonly slack: number;
  private readonly sorted: number[];

  constructor(table: TravelTable, stops: Iterable<number>) {
    this.cost = costOf(table);
    this.axis = axisOf(table);
    this.slack = table.kind === 'tsplib' ? table.detour : 1e-9;
    this.sorted = [...stops].sort((a, b) => this.axis[a] - this.axis[b]);
  }

  get size(): number {
    return this.sorted.length;
  }

  remove(stop: number): void {
    this.sorted.splice(this.sorted.indexOf(stop, this.rankOf(stop)), 1);
  }

  /** The nearest stop that `accept` allows, the lowest-numbered on a tie; NONE if there is none. */
  nearest(from: number, accept: (stop: number) => boolean): number {
    let best = NONE;
    let least = Infinity;
    this.sweep(from, (stop) => {
      const cost = from === NONE ? 0 : this.cost(from, stop);
      if ((cost < least || (cost === least && stop < best)) && accept(stop)) {
        best = stop;
        least = cost;
      }
      return least;
    });
    return best;
  }

  /** Up to `count` other stops, nearest first. */
  nearestFew(
    from: number,
    count: number,
    accept: (stop: number) => boolean = () => true,
  ): number[] {
    const nearest = new Shortlist(count);
    this.sweep(from, (stop) => {
      const cost = this.cost(from, stop);
      if (stop !== from && nearest.wants(cost) && accept(stop)) nearest.add(stop, cost);
      // Nothing beats a full list of stops at the same spot.
      return nearest.limit || -Infinity;
    });
    return nearest.items;
  }

  /** Offers stops to `visit`, which returns the greatest cost that is still of interest. */
  private sweep(from: number, visit: (stop: number) => number): void {
    const { sorted, axis, slack } = this;
    if (from === NONE) return sorted.forEach(visit);
    let right = this.rankOf(from);
    let left = right - 1;
    let radius = Infinity;
    while (left >= 0 || right < sorted.length) {
      const leftGap = left >= 0 ? axis[from] - axis[sorted[left]] : Infinity;
      const rightGap = right < sorted.length ? axis[sorted[right]] - axis[from] : Infinity;
      if (Math.min(leftGap, rightGap) > radius + slack) return;
      radius = visit(leftGap < rightGap ? sorted[left--] : sorted[right++]);
    }
  }

  /** The first rank that is not before the place on the axis. */
  private rankOf(place: number): number {
    let low = 0;
    let high = this.sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.axis[this.sorted[middle]] < this.axis[place]) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function axisOf(table: TravelTable): Float64Array {
  if (table.kind === 'matrix') return new Float64Array(table.size);
  return leastBy(embed(table), (axis) => -spread(axis));
}

function spread(values: Float64Array): number {
  const mean = sumOf(values) / values.length;
  return values.reduce((sum, value) => sum + Math.abs(value - mean), 0);
}
