import { sumOf } from '../../model/lists';
import { NONE } from '../../model/problem';
import type { Random } from '../random';
import type { Steps } from '../steps';
import type { Arcs } from './arcs';
import type { Latency } from './latency';
import type { Levels } from './levels';

const LEVELS_PER_STEP = 16;

/**
 * The Lagrangian relaxation. A path need not serve each stop once; it earns the stop's price at
 * every call instead. Paths are built backward, from the last stop to the start, while the level of
 * waiting weight rises. docs/proof.md says why the result is a bound.
 */
export class Paths {
  /** Table cells touched so far: a measure of time that is the same on every machine. */
  work: number;
  private readonly size: number;
  private readonly width: number;
  /** By level and state: the least loss, less earnings, of a path from the start to that stop. */
  private readonly arriving: Float64Array;
  /** One level's states, once the stop is served and paid for. */
  private readonly leaving: Float64Array;
  private readonly prices: Float64Array;
  /** The charge for a path that strays from the window of levels. */
  private penalty = 0;
  /** The most that straying can add to a true route's expected charge. */
  private allowance = 0;

  constructor(
    private readonly latency: Latency,
    private readonly levels: Levels,
    private readonly arcs: Arcs,
  ) {
    this.size = latency.stops.length;
    this.width = arcs.forbidden;
    this.arriving = new Float64Array((levels.highest + 1) * this.width);
    this.leaving = new Float64Array(this.width + 1).fill(Infinity);
    this.prices = new Float64Array(this.size);
    this.work = 10 * this.size ** 2;
  }

  /** The bound that these prices give. */
  *solve(prices: Float64Array): Steps<number> {
    const { highest, stray } = this.levels;
    this.prices.set(prices);
    this.penalty = stray > 0 ? sumOf(this.prices.map(Math.abs)) : Infinity;
    this.allowance = stray > 0 ? 2 * stray * this.penalty : 0;
    for (let level = highest; level >= 0; level--) {
      this.fillArriving(level, this.fillLeaving(level));
      if (level % LEVELS_PER_STEP === 0) yield null;
    }
    const { vehicleCount } = this.latency;
    const best = this.bestEnd().loss - this.allowance;
    return sumOf(this.pricesDue()) + (vehicleCount > 1 ? vehicleCount * Math.min(0, best) : best);
  }

  /** What a true route earns at each stop, on average. */
  pricesDue(): Float64Array {
    return this.prices.map((price, stop) => price * this.levels.presence[stop]);
  }

  /**
   * No true route's loss, less prices, is lower up to its arrival at a stop, when `weight` is that
   * of this stop and all after it, and `ahead` are the later ones that it remembers.
   */
  before(stop: number, weight: number, ahead: number): number {
    const { unit, stray } = this.levels;
    const exact = stray > 0 ? weight / unit : Math.round(weight / unit);
    const level = Math.floor(exact);
    return this.between(level, exact - level, this.arcs.firstSlot[stop] + ahead) - this.allowance;
  }

  /** One best path, last stop first, with the lots drawn. Empty if it pays to stay at home. */
  draw(random: Random): number[] {
    const { step, extra, highest } = this.levels;
    const { firstSlot, tail, minutes, tailSlot, slotsAt, slots, forbidden } = this.arcs;
    const end = this.bestEnd();
    if (end.loss >= 0 && this.latency.vehicleCount > 1) return [];
    const path: number[] = [];
    for (let { stop } = end, ahead = 0, level = 0; stop !== NONE;) {
      path.push(stop);
      level += step[stop] + (random.next() < extra[stop] ? 1 : 0);
      if (level > highest) break;
      const weight = this.weightAt(level);
      let least = this.fromStart(stop, level);
      let best = NONE;
      let bestSlot = 0;
      for (let arc = stop * (this.size - 1), last = arc + this.size - 1; arc < last; arc++) {
        const slot = slotsAt[arc] === NONE ? tailSlot[arc] : slots[slotsAt[arc] + ahead];
        if (slot === forbidden) continue;
        const loss = minutes[arc] * weight + this.served(tail[arc], level, slot);
        if (loss >= least) continue;
        least = loss;
        best = tail[arc];
        bestSlot = slot;
      }
      stop = best;
      ahead = bestSlot - firstSlot[best];
    }
    this.work += 4 * path.length * this.size;
    return path;
  }

  /** Returns the least value in the row. */
  private fillLeaving(level: number): number {
    const { leaving, arriving, width } = this;
    const { step, extra, presence, highest } = this.levels;
    const { firstSlot } = this.arcs;
    let least = Infinity;
    for (let stop = 0; stop < this.size; stop++) {
      const first = firstSlot[stop];
      const end = firstSlot[stop + 1];
      if (presence[stop] === 0) continue;
      if (level + step[stop] >= highest) {
        for (let slot = first; slot < end; slot++) leaving[slot] = this.served(stop, level, slot);
      } else {
        const row = (level + step[stop]) * width;
        const chance = extra[stop];
        const earned = this.prices[stop];
        for (let slot = first; slot < end; slot++) {
          const low = arriving[row + slot];
          const rise = chance === 0 ? 0 : chance * (arriving[row + width + slot] - low);
          leaving[slot] = low + rise - earned;
        }
      }
      if (leaving[first] < least) least = leaving[first];
    }
    this.work += 2 * width;
    return least;
  }

  private fillArriving(level: number, leastLeaving: number): void {
    const { size, leaving, arriving } = this;
    const { firstSlot, minutes, tailSlot, slotsAt, slots } = this.arcs;
    const weight = this.weightAt(level);
    let work = 0;
    for (let stop = 0; stop < size; stop++) {
      const row = level * this.width + firstSlot[stop];
      const count = firstSlot[stop + 1] - firstSlot[stop];
      // What even the state with the most memory can get, so an arc that is no better is no use.
      let ceiling = this.fromStart(stop, level);
      for (let i = 0; i < count; i++) arriving[row + i] = ceiling;
      const firstArc = stop * (size - 1);
      let arc = firstArc;
      for (const end = firstArc + size - 1; arc < end; arc++) {
        const driving = minutes[arc] * weight;
        if (driving + leastLeaving >= ceiling) break;
        const atBest = driving + leaving[tailSlot[arc]];
        if (atBest >= ceiling) continue;
        const at = slotsAt[arc];
        if (at === NONE) {
          ceiling = atBest;
          continue;
        }
        for (let i = 0; i < count; i++) {
          const loss = driving + leaving[slots[at + i]];
          if (loss < arriving[row + i]) arriving[row + i] = loss;
        }
        if (arriving[row + count - 1] < ceiling) ceiling = arriving[row + count - 1];
        work += count;
      }
      for (let i = 0; i < count; i++) if (ceiling < arriving[row + i]) arriving[row + i] = ceiling;
      work += arc - firstArc + 2 * count + 10;
    }
    this.work += work;
  }

  private bestEnd(): { stop: number; loss: number } {
    const losses = this.latency.home.map(
      (home, stop) => home + this.served(stop, 0, this.arcs.firstSlot[stop]),
    );
    const loss = Math.min(...losses);
    return { stop: losses.indexOf(loss), loss };
  }

  private served(stop: number, level: number, slot: number): number {
    const { step, extra, presence } = this.levels;
    if (presence[stop] === 0) return Infinity;
    return this.between(level + step[stop], extra[stop], slot) - this.prices[stop];
  }

  /** The mean over a lot that gives the next level with the given chance. */
  private between(level: number, chance: number, slot: number): number {
    const { arriving, width, penalty } = this;
    const { highest } = this.levels;
    const low = level > highest ? penalty : arriving[level * width + slot];
    if (chance === 0) return low;
    return (
      low + chance * ((level >= highest ? penalty : arriving[(level + 1) * width + slot]) - low)
    );
  }

  /** One vehicle alone has to serve all the weight. */
  private fromStart(stop: number, level: number): number {
    const isShort = this.latency.vehicleCount === 1 && level < this.levels.lowest;
    return this.latency.first[stop] * this.weightAt(level) + (isShort ? this.penalty : 0);
  }

  private weightAt(level: number): number {
    return level * this.levels.unit + this.latency.homeWeight;
  }
}
