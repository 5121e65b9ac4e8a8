import { message, t } from '../../messages';
import { NONE } from '../problem';
import { namesOf, type Rule } from './rule';

export const pins: Rule = {
  title: () => t('pins'),
  isUsed: ({ open, pinVehicle }) => open.some((stop) => pinVehicle[stop] !== NONE),
  track: (problem) => ({
    advance({ move, place, vehicle, served, status }) {
      const [pinned, position] = [problem.pinVehicle[place], problem.pinPosition[place]];
      if (move !== 'call' || pinned === NONE) return 0;
      const isElsewhere = position !== NONE && position !== served && status === 'planned';
      return pinned !== vehicle.index || isElsewhere ? 1 : 0;
    },
    breach(journey) {
      const { stop } = namesOf(problem, journey);
      const vehicle = problem.vehicles[problem.pinVehicle[journey.place]].id;
      const position = problem.pinPosition[journey.place] + 1;
      return {
        rule: 'pin',
        message:
          vehicle === journey.vehicle.id
            ? message('broken.pin-position', '{stop} is pinned to place {position, number}.', {
                stop,
                position,
              })
            : message('broken.pin', '{stop} is pinned to {vehicle}.', { stop, vehicle }),
      };
    },
  }),
};

export const locks: Rule = {
  title: () => t('locked routes or withdrawn vehicles'),
  isUsed: ({ vehicles }) => vehicles.some(({ fixed }) => fixed !== null),
};

export const progress: Rule = {
  title: () => t('a day under way'),
  isUsed: ({ now, vehicles }) =>
    now > 0 || vehicles.some(({ done, heading }) => done.length > 0 || heading),
};
