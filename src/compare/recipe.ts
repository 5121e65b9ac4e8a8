import { SCENARIO_VERSION, type Scenario } from '../model/scenario';
import { Random } from '../solver/random';
import { WEIGHT_DISTRIBUTIONS } from './weights';

const SIDE_KM = 200;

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
