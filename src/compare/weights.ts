import { t } from '../messages';
import type { Random } from '../solver/random';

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
