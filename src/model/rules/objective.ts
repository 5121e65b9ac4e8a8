import { t } from '../../messages';
import { NONE } from '../problem';
import type { Rule } from './rule';

// These change what a plan is charged, which `score` works out over all its routes.

export const curves: Rule = {
  title: () => t('loss that is not linear'),
  isUsed: (problem) => problem.curves.some((curve) => curve.type !== 'linear'),
};

export const orders: Rule = {
  title: () => t('orders'),
  isUsed: ({ order }) => order.some((own) => own !== NONE),
};

export const cost: Rule = {
  title: () => t('costs'),
  isUsed: ({ vehicles, lossValue }) =>
    lossValue !== 1 || vehicles.some((vehicle) => Object.values(vehicle.cost).some(Boolean)),
};

export const splits: Rule = {
  title: () => t('stops that are served in parts'),
  isUsed: ({ open, splittable, need }) => open.some((stop) => splittable[stop] || need[stop] < 1),
};
