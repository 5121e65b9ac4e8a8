import type { Instance } from './instance';
import { Wheels } from './wheels';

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
  readonly wheels: Wheels;
  private readonly size: number;
  private readonly pheromone: Float64Array;
  /**
   * 1 / the loss that a leg adds, raised to its exponent. That loss is the leg's minutes times the
   * weight still waiting, which is the same whichever leg an ant takes next.
   */
  private readonly desirability: Float64Array;

  constructor(
    { size, legs, weight }: Instance,
    private readonly settings: TrailSettings,
  ) {
    let longest = Number.MIN_VALUE;
    for (let leg = 0; leg < legs.length; leg++) longest = Math.max(longest, legs[leg]);
    this.size = size;
    this.pheromone = new Float64Array(legs.length).fill(1);
    this.desirability = new Float64Array(legs.length);
    for (let leg = 0; leg < legs.length; leg++) {
      const prize = settings.favourHeavy ? Math.max(weight[leg % size], FLOOR) : 1;
      const minutes = Math.max(legs[leg] / longest, FLOOR);
      this.desirability[leg] = (prize / minutes) ** settings.desirabilityExponent;
    }
    this.wheels = new Wheels(size, this.desirability);
  }

  /** Evaporates one leg and deposits on it. */
  renew(from: number, to: number, deposit: number): void {
    const { persistence, trailExponent } = this.settings;
    const leg = from * this.size + to;
    const level = Math.max(persistence * this.pheromone[leg] + deposit, FLOOR);
    const scent = trailExponent === 1 ? level : level ** trailExponent;
    this.pheromone[leg] = level;
    this.wheels.setOdds(from, to, scent * this.desirability[leg]);
  }

  /** Renews every leg, and empties `deposits`. */
  renewAll(deposits: Float64Array): void {
    const { size } = this;
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) this.renew(from, to, deposits[from * size + to]);
    }
    deposits.fill(0);
  }
}
