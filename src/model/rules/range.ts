import { message, t } from '../../messages';
import { namesOf, type Rule } from './rule';

export const range: Rule = {
  title: () => t('a limited range'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.range < Infinity),
  track(problem, claim) {
    const sinceDepot = claim(1);
    return {
      advance({ state, legKm, place, vehicle, isUnavoidable }) {
        if (vehicle.range === Infinity) return 0;
        const km = state[sinceDepot] + legKm;
        state[sinceDepot] = place < problem.stopCount ? km : 0;
        return isUnavoidable ? 0 : km - vehicle.range;
      },
      breach: (journey, km) => ({
        rule: 'range',
        message: message(
          'broken.range',
          '{vehicle} is {km, number, ::.#} km beyond its range when it reaches {stop}.',
          {
            ...namesOf(problem, journey),
            km,
          },
        ),
      }),
      keepsOut: ({ vehicle }, _stop, km) => ({
        cause: 'unreachable',
        message: message(
          'unserved.range',
          'It is out of range: {vehicle} would need at least {km, number} km more.',
          {
            vehicle: vehicle.id,
            km: Math.ceil(km),
          },
        ),
      }),
    };
  },
};
