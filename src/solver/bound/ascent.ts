import { sumOf } from '../../model/lists';
import { Random } from '../random';
import type { Steps } from '../steps';
import type { Latency } from './latency';
import type { Levels } from './levels';
import type { Memory } from './memory';
import type { Paths } from './paths';

/** A step's length, as a share of the one that would close the gap if the slope held. */
const FIRST_STRIDE = 0.4;
const LEAST_STRIDE = 0.02;
const LENGTHEN = 1.3;
const SHORTEN = 0.88;
/** The newest slope's share in the running mean. */
const SLOPE_SHARE = 0.15;
/** Paths drawn to estimate a slope. */
const DRAWS = 4;

/**
 * The volume algorithm. A stop that the best paths miss is priced up, and one that they repeat is
 * priced down, along a running mean of those faults.
 */
export class Ascent {
  /** The best prices so far, for each call at a stop. */
  prices: Float64Array;
  bound = -Infinity;
  private readonly direction: Float64Array;
  /** How far each price is expected to have to move. */
  private readonly scale: Float64Array;
  private readonly random = new Random(1);
  private stride = FIRST_STRIDE;
  private steps = 0;

  constructor(
    private readonly latency: Latency,
    private readonly levels: Levels,
    routes: number[][],
  ) {
    this.prices = pricesAlong(latency, levels, routes);
    const mean = sumOf(this.prices) / this.prices.length || 1;
    this.scale = this.prices.map(
      (price, stop) => (price / mean + 0.2) * (levels.step[stop] + levels.extra[stop]),
    );
    this.direction = new Float64Array(this.prices.length);
  }

  /** Goes on with another relaxation, whose value at the best prices is not yet known. */
  restart(): void {
    this.bound = -Infinity;
    this.stride = Math.max(this.stride, LEAST_STRIDE);
  }

  /** Tries one more set of prices. `target` is a loss that some plan has. */
  *step(paths: Paths, memory: Memory, target: number): Steps<void> {
    const { direction, scale } = this;
    const along = (slopes: Float64Array): number =>
      sumOf(slopes.map((slope, stop) => slope * direction[stop] * scale[stop]));
    const steepness = along(direction);
    const moves = this.bound > -Infinity && steepness > 1e-6;
    const length = moves ? (this.stride * (target - this.bound)) / steepness : 0;
    const trial = this.prices.map((price, stop) => price + length * direction[stop] * scale[stop]);
    const bound = yield* paths.solve(trial);

    const slopes = this.slopesOf(paths, memory);
    if (bound > this.bound) {
      if (moves && along(slopes) > 0) this.stride = Math.min(2, this.stride * LENGTHEN);
      this.bound = bound;
      this.prices = trial;
    } else this.stride *= SHORTEN;
    const share = Math.max(SLOPE_SHARE, 1 / ++this.steps);
    slopes.forEach((slope, stop) => (direction[stop] += share * (slope - direction[stop])));
  }

  /** For each stop, the calls that it is due less those that it gets. */
  private slopesOf(paths: Paths, memory: Memory): Float64Array {
    const slopes = this.levels.presence.slice();
    const draws = this.levels.stray > 0 ? DRAWS : 1;
    for (let i = 0; i < draws; i++) {
      const path = paths.draw(this.random);
      memory.observe(path);
      for (const stop of path) slopes[stop] -= this.latency.vehicleCount / draws;
    }
    return slopes;
  }
}

/** A first guess: what each stop loses on the given routes, and what it costs those after it. */
function pricesAlong(
  { weight, first, minutes, homeWeight }: Latency,
  { unit, presence }: Levels,
  routes: number[][],
): Float64Array {
  const size = weight.length;
  const prices = new Float64Array(size);
  for (const route of routes) {
    let waiting = route.reduce((sum, stop) => sum + weight[stop], homeWeight);
    let time = 0;
    for (const [i, stop] of route.entries()) {
      time += i === 0 ? first[stop] : minutes[route[i - 1] * size + stop];
      waiting -= weight[stop];
      const [, nearest = 0, second = nearest] = minutes
        .slice(stop * size, (stop + 1) * size)
        .sort();
      const own = Math.max(unit, weight[stop]) * time;
      const delay = (waiting * presence[stop] * (nearest + second)) / 2;
      // Too high a price is the worse error, since a path can earn it many times.
      prices[stop] = 0.9 * own + delay;
    }
  }
  return prices;
}
