import { NONE } from '../../model/problem';
import type { Random } from '../random';
import type { Permutation } from './instance';

const SHORTLIST = 12;
/** A sum that has been adjusted this often is added up again, before rounding errors add up. */
const MAX_ADJUSTMENTS = 32;

/**
 * A roulette wheel for each vertex, over the stops that may follow it. A few legs hold nearly all
 * the odds, so a spin sums only a shortlist and sets aside room for all the rest together. They are
 * summed only if the ball lands there. The chances are exactly those of the whole wheel.
 */
export class Wheels {
  private readonly width: number;
  /** `width` stops for each vertex, and their odds. */
  private readonly listed: Int32Array;
  private readonly listedOdds: Float64Array;
  /** By leg: its index into `listed`, or NONE. */
  private readonly slot: Int32Array;
  /** By leg, and 0 for those that are listed. */
  private readonly otherOdds: Float64Array;
  /** By vertex: the sum of its other odds, visited or not. */
  private readonly room: Float64Array;
  /** By vertex: how often its room has been adjusted since it was last summed. */
  private readonly adjustments: Int32Array;
  /** By stop, 1 until it is visited and then 0: a factor, where a branch would be mispredicted. */
  private readonly open: Float64Array;
  /** The stops still to be visited, among some that have been since the list was last swept. */
  private readonly left: Int32Array;
  private leftCount = 0;
  private readonly running: Float64Array;

  /** `odds` has a row for each vertex. The depot is the last, and never follows. */
  constructor(
    private readonly size: number,
    odds: Float64Array,
  ) {
    const width = (this.width = Math.min(SHORTLIST, size - 2));
    this.listed = new Int32Array(size * width);
    this.listedOdds = new Float64Array(size * width);
    this.slot = new Int32Array(size * size).fill(NONE);
    this.otherOdds = odds.slice();
    this.room = new Float64Array(size);
    this.adjustments = new Int32Array(size).fill(MAX_ADJUSTMENTS);
    this.open = new Float64Array(size - 1);
    this.left = new Int32Array(size - 1);
    this.running = new Float64Array(width + size);
    for (let slot = 0; slot < size * width; slot++) {
      const from = Math.floor(slot / width);
      this.listed[slot] = this.likeliestUnlisted(from);
      const leg = from * size + this.listed[slot];
      this.slot[leg] = slot;
      this.listedOdds[slot] = odds[leg];
      this.otherOdds[leg] = 0;
    }
  }

  setOdds(from: number, to: number, odds: number): void {
    const leg = from * this.size + to;
    if (this.slot[leg] !== NONE) this.listedOdds[this.slot[leg]] = odds;
    else if (to !== from && to < this.size - 1) {
      this.room[from] = Math.max(0, this.room[from] + odds - this.otherOdds[leg]);
      this.adjustments[from]++;
      this.otherOdds[leg] = odds;
    }
  }

  /** Fills `order` with a route from the depot, by one spin for each stop. */
  draw(order: Permutation, random: Random): void {
    const { size, width, listed, listedOdds, room, open, left, running } = this;
    for (let from = 0; from < size; from++) {
      if (this.adjustments[from] >= MAX_ADJUSTMENTS) this.sumRoom(from);
    }
    open.fill(1);
    for (let stop = 0; stop < left.length; stop++) left[stop] = stop;
    this.leftCount = left.length;

    for (let step = 0, at = size - 1; step < order.length; step++) {
      const list = at * width;
      let total = 0;
      for (let i = 0; i < width; i++) {
        running[i] = total += listedOdds[list + i] * open[listed[list + i]];
      }
      const ball = random.next() * (total + room[at]);
      if (ball < total) {
        let i = 0;
        while (running[i] <= ball) i++;
        at = listed[list + i];
      } else at = this.beyondShortlist(at, ball, random);
      open[at] = 0;
      order[step] = at;
    }
  }

  private beyondShortlist(from: number, ball: number, random: Random): number {
    const { size, width, listed, otherOdds, open, left, running } = this;
    let total = width > 0 ? running[width - 1] : 0;
    let count = 0;
    for (let i = 0; i < this.leftCount; i++) {
      const stop = left[i];
      if (open[stop] === 0) continue;
      running[width + count] = total += otherOdds[from * size + stop];
      left[count++] = stop;
    }
    this.leftCount = count;
    // A ball that landed on a visited stop is thrown again, at the exact wheel.
    const resting = ball < total ? ball : random.next() * total;
    for (let i = 0; i < width + count; i++) {
      if (resting < running[i]) return i < width ? listed[from * width + i] : left[i - width];
    }
    // Extreme exponents can round every chance to 0 or Infinity.
    return left[0];
  }

  private sumRoom(from: number): void {
    const { size, otherOdds } = this;
    let sum = 0;
    for (let to = 0; to < size - 1; to++) if (to !== from) sum += otherOdds[from * size + to];
    this.room[from] = sum;
    this.adjustments[from] = 0;
  }

  private likeliestUnlisted(from: number): number {
    const { size, slot, otherOdds } = this;
    let best = NONE;
    let most = -1;
    for (let to = 0, leg = from * size; to < size - 1; to++, leg++) {
      if (otherOdds[leg] <= most || to === from || slot[leg] !== NONE) continue;
      best = to;
      most = otherOdds[leg];
    }
    return best;
  }
}
