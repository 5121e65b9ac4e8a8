import type { Random } from '../random';
import type { Instance, Permutation } from './instance';

/**
 * A route that changes by swapping two stops, which the thesis calls 2-OPT. Each leg is charged at
 * the weight still waiting, so running sums price a swap in constant time.
 */
export class SwapRoute {
  readonly order: Permutation;
  loss = 0;
  /** The proposed swap, as indices into `order` with `first < second`. */
  first = 0;
  second = 1;
  /** `order` with the depot at both ends. The two sums run along it. */
  private readonly path: Int32Array;
  private readonly arrival: Float64Array;
  private readonly waiting: Float64Array;

  constructor(
    private readonly instance: Instance,
    start: Permutation,
  ) {
    const depot = instance.stopCount;
    this.path = Int32Array.of(depot, ...start, depot);
    this.order = this.path.subarray(1, -1);
    this.arrival = new Float64Array(this.path.length);
    this.waiting = new Float64Array(this.path.length + 1);
    this.measure();
  }

  /** Draws a swap at random, and returns what it would add to the loss. */
  propose(random: Random): number {
    const one = random.below(this.order.length);
    const other = random.below(this.order.length - 1);
    this.first = Math.min(one, other);
    this.second = other < one ? one : other + 1;
    return this.price(this.first + 1, this.second + 1);
  }

  swap(first = this.first, second = this.second): void {
    swapStops(this.order, first, second);
    this.measure();
  }

  private price(i: number, j: number): number {
    const { path, arrival, waiting } = this;
    const { size, legs, weight } = this.instance;
    const a = path[i];
    const b = path[j];
    // Between the two places, `a` waits instead of `b`.
    const extra = weight[a] - weight[b];
    const ends =
      (legs[path[i - 1] * size + b] - legs[path[i - 1] * size + a]) * waiting[i] +
      (legs[a * size + path[j + 1]] - legs[b * size + path[j + 1]]) * waiting[j + 1];
    if (j === i + 1) {
      return ends + legs[b * size + a] * (waiting[j] + extra) - legs[a * size + b] * waiting[j];
    }
    return (
      ends +
      legs[b * size + path[i + 1]] * (waiting[i + 1] + extra) -
      legs[a * size + path[i + 1]] * waiting[i + 1] +
      (arrival[j - 1] - arrival[i + 1]) * extra +
      legs[path[j - 1] * size + a] * (waiting[j] + extra) -
      legs[path[j - 1] * size + b] * waiting[j]
    );
  }

  private measure(): void {
    const { path, arrival, waiting } = this;
    const { size, legs, weight } = this.instance;
    let loss = 0;
    for (let i = 1; i < path.length; i++) {
      arrival[i] = arrival[i - 1] + legs[path[i - 1] * size + path[i]];
      loss += weight[path[i]] * arrival[i];
    }
    for (let i = path.length - 1; i > 0; i--) waiting[i] = waiting[i + 1] + weight[path[i]];
    this.loss = loss;
  }
}

export function swapStops(order: Permutation, i: number, j: number): void {
  const held = order[i];
  order[i] = order[j];
  order[j] = held;
}
