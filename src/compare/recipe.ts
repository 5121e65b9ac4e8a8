import { t } from '../messages';
import { SCENARIO_VERSION, type Scenario } from '../model/scenario';
import { Random } from '../solver/random';

const SIDE_KM = 200;

const oneOf = (pool: number[]) => (random: Random) => pool[random.below(pool.length)];

/** The thesis draws weights in three ways (1.3 and 3.3.2), and positions in one. */
export const WEIGHT_DISTRIBUTIONS = {
  random: {
    label: (): string => t('Anywhere from 0 to 1'),
    draw: (random: Random): number => Number((1 - random.next()).toPrecision(7)),
  },
  fifths: {
    label: (): string => t('0.2, 0.4, 0.6, 0.8 or 1'),
    draw: oneOf([0.2, 0.4, 0.6, 0.8, 1]),
  },
  sensors: { label: (): string => t('0.2, 1/3, 0.5 or 1'), draw: oneOf([0.2, 1 / 3, 0.5, 1]) },
};

export interface Recipe {
  /** The depot is one of them, as in the thesis. */
  vertices: number;
  weights?: keyof typeof WEIGHT_DISTRIBUTIONS;
  seed?: number;
}

/** One truck and places spread evenly over a square. A km takes a minute. */
export function thesisInstance({ vertices, weights = 'random', seed = 1 }: Recipe): Scenario {
  // Separate streams, so that one seed gives the same map under every distribution of weights.
  const forPositions = new Random(seed, vertices, 0);
  const forWeights = new Random(seed, vertices, 1);
  const position = (): { x: number; y: number } => ({
    x: SIDE_KM * forPositions.next(),
    y: SIDE_KM * forPositions.next(),
  });
  return {
    version: SCENARIO_VERSION,
    name: `${vertices} vertices, ${weights} weights, seed ${seed}`,
    kind: 'general',
    depots: [{ id: 'depot', ...position() }],
    stops: Array.from({ length: vertices - 1 }, (_, i) => ({
      id: `v${i + 1}`,
      ...position(),
      weight: WEIGHT_DISTRIBUTIONS[weights].draw(forWeights),
    })),
    vehicles: [{ id: 'truck', depot: 'depot' }],
  };
}
