import type { Random } from '../random';
import type { Instance, Permutation } from './instance';

/** Keeps zero weights, zero legs and faded trails from giving odds of 0 or Infinity. */
const FLOOR = 1e-9;

export interface TrailSettings {
  trailExponent: number;
  desirabilityExponent: number;
  favourHeavy: boolean;
  persistence: number;
}

/** The pheromone on every leg, 1 at first, and the odds that an ant takes the leg. */
export class Trails {
  private readonly size: number;
  private readonly pheromone: Float64Array;
  /**
   * 1 / the loss that a leg adds, raised to its exponent. That loss is the leg's minutes times the
   * weight still waiting, which is the same whichever leg an ant takes next.
   */
  private readonly desirability: Float64Array;
  private readonly odds: Float64Array;
  private readonly runningOdds: Float64Array;

  constructor(
    { size, legs, weight }: Instance,
    private readonly settings: TrailSettings,
  ) {
    const longest = legs.reduce((a, b) => Math.max(a, b)) || 1;
    this.size = size;
    this.pheromone = new Float64Array(legs.length).fill(1);
    this.desirability = legs.map((minutes, leg) => {
      const prize = settings.favourHeavy ? Math.max(weight[leg % size], FLOOR) : 1;
      return (prize / Math.max(minutes / longest, FLOOR)) ** settings.desirabilityExponent;
    });
    this.odds = this.desirability.slice();
    this.runningOdds = new Float64Array(size);
  }

  /** Spins the roulette wheel over `order` from `first` on, and returns the winning index. */
  choose(from: number, order: Permutation, first: number, random: Random): number {
    const { odds, runningOdds } = this;
    const row = from * this.size;
    let total = 0;
    for (let i = first; i < order.length; i++) {
      total += odds[row + order[i]];
      runningOdds[i] = total;
    }
    const ball = random.next() * total;
    let low = first;
    let high = order.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runningOdds[middle] <= ball) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Evaporates one leg and deposits on it. */
  renew(leg: number, deposit: number): void {
    const { persistence, trailExponent } = this.settings;
    const level = Math.max(persistence * this.pheromone[leg] + deposit, FLOOR);
    this.pheromone[leg] = level;
    this.odds[leg] =
      this.desirability[leg] * (trailExponent === 1 ? level : level ** trailExponent);
  }

  /** Renews every leg, and empties `deposits`. */
  renewAll(deposits: Float64Array): void {
    for (let leg = 0; leg < deposits.length; leg++) this.renew(leg, deposits[leg]);
    deposits.fill(0);
  }
}
