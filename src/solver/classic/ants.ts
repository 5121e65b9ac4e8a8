import { t } from '../../messages';
import { sumOf } from '../../model/lists';
import { Elite } from './elite';
import {
  count,
  real,
  setting,
  share,
  type HeuristicSteps,
  type Trial,
  type ValuesOf,
} from './heuristic';
import { lossOfOrder, type Permutation } from './instance';
import { Trails } from './trails';

export const ANT_SETTINGS = {
  ants: count(() => t('Ants'), 50, 1, 10_000),
  trailExponent: real(() => t('Exponent of the trail'), 1, 0, 10),
  desirabilityExponent: real(() => t('Exponent of desirability'), 5, 0, 10),
  favourHeavy: setting(() => t('Desirability also grows with the urgency of a stop'), {
    default: false,
  }),
  persistence: share(() => t('Share of a trail left by evaporation'), 0.9),
};

export const GLOBAL_ANT_SETTINGS = {
  ...ANT_SETTINGS,
  bestAntOnly: setting(() => t('Only the best ant of a round lays a trail'), { default: false }),
};

/** AC2 of thesis 3.2.5: trails change between rounds. */
export function* globalAnts(
  trial: Trial,
  settings: ValuesOf<typeof GLOBAL_ANT_SETTINGS>,
  rounds: number,
): HeuristicSteps {
  const colony = new Colony(trial, settings);
  for (let round = 0; round < rounds; round++) {
    const leader = new Elite(1);
    for (let ant = 0; ant < settings.ants; ant++) {
      const loss = colony.sendAnt();
      if (settings.bestAntOnly) leader.offer(colony.order, loss);
      else colony.deposit(colony.order, loss);
      yield (round + ant / settings.ants) / rounds;
    }
    if (settings.bestAntOnly) colony.deposit(leader.best.order, leader.best.loss);
    colony.endRound();
  }
}

/** AC1 of thesis 3.4.3: a leg's trail changes as soon as an ant has taken it. */
export function* localAnts(
  trial: Trial,
  settings: ValuesOf<typeof ANT_SETTINGS>,
  rounds: number,
): HeuristicSteps {
  const colony = new Colony(trial, settings);
  const ants = rounds * settings.ants;
  for (let ant = 1; ant <= ants; ant++) {
    colony.sendAnt();
    colony.renewEachStep();
    yield ant / ants;
  }
}

/**
 * Pheromone is counted in units of 1 / the loss of the best start, which is also the level that
 * every leg begins with. A deposit of 1 / loss then means the same on a map of any scale.
 */
class Colony {
  /** The route of the latest ant. */
  readonly order: Permutation;
  private readonly trails: Trails;
  private readonly deposits: Float64Array;
  private readonly startLoss: number;
  private readonly totalWeight: number;

  constructor(
    private readonly trial: Trial,
    settings: ValuesOf<typeof ANT_SETTINGS>,
  ) {
    const { instance, starts, elite } = trial;
    this.order = starts[0].slice();
    this.trails = new Trails(instance, settings);
    this.deposits = new Float64Array(instance.legs.length);
    this.startLoss = elite.best.loss;
    this.totalWeight = sumOf(instance.weight);
    // The starts steer the search by being the routes of a round before the first.
    for (let ant = 0; ant < settings.ants; ant++) {
      const start = starts[ant % starts.length];
      this.deposit(start, lossOfOrder(instance, start));
    }
    this.endRound();
  }

  /** Builds a route from the depot and returns its loss. */
  sendAnt(): number {
    const { instance, random, elite } = this.trial;
    this.trails.wheels.draw(this.order, random);
    const loss = lossOfOrder(instance, this.order);
    elite.offer(this.order, loss);
    return loss;
  }

  /**
   * Renews each leg of the latest ant by the loss run up until then. An ant never returns to a
   * vertex, so doing this behind it is the same as doing it at every step.
   */
  renewEachStep(): void {
    const { order, trails, startLoss } = this;
    const { stopCount, size, legs, weight } = this.trial.instance;
    let waiting = this.totalWeight;
    let lossSoFar = 0;
    for (let i = 0, at = stopCount; i < stopCount; at = order[i++]) {
      lossSoFar += legs[at * size + order[i]] * waiting;
      waiting -= weight[order[i]];
      // The cap keeps a first leg of no length from drawing every later ant.
      trails.renew(at, order[i], lossSoFar * size > startLoss ? startLoss / lossSoFar : size);
    }
  }

  /** Takes effect when the round ends. */
  deposit(order: Permutation, loss: number): void {
    const { stopCount, size } = this.trial.instance;
    for (let i = 0, at = stopCount; i < stopCount; at = order[i++]) {
      this.deposits[at * size + order[i]] += this.startLoss / loss;
    }
  }

  endRound(): void {
    this.trails.renewAll(this.deposits);
  }
}
