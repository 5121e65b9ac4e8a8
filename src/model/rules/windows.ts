import { message, t } from '../../messages';
import { closingAfter } from '../calendar';
import { duration } from '../text';
import { namesOf, type Rule } from './rule';

export const windows: Rule = {
  title: () => t('opening times or deadlines'),
  isUsed: ({ opensAt, dueBy }) =>
    opensAt.some((time) => time > 0) || dueBy.some((time) => time < Infinity),
  track: (problem) => ({
    advance: ({ move, place, arrival }) =>
      move === 'call' && arrival < Infinity ? arrival - problem.dueBy[place] : 0,
    breach: (journey, late) => ({
      rule: 'deadline',
      message: message('broken.deadline', '{stop} is reached {late} after its deadline.', {
        ...namesOf(problem, journey),
        late: duration(late),
      }),
    }),
    keepsOut: (_journey, _stop, late) => ({
      cause: 'too-late',
      message: message(
        'unserved.deadline',
        'It cannot be reached by its deadline: driving straight there is {late} late.',
        {
          late: duration(late),
        },
      ),
    }),
  }),
};

export const periods: Rule = {
  title: () => t('opening hours'),
  isUsed: (problem) => problem.periods.some(Boolean),
  track: (problem) => ({
    advance: ({ move, place, arrival }) =>
      move === 'call' && arrival < Infinity && closingAfter(problem, place, arrival) === -Infinity
        ? 1
        : 0,
    breach: (journey) => ({
      rule: 'deadline',
      message: message(
        'broken.closed',
        '{stop} is reached after it has closed.',
        namesOf(problem, journey),
      ),
    }),
    keepsOut: () => ({
      cause: 'too-late',
      message: message(
        'unserved.closed',
        'It cannot be reached within its opening hours, even by driving straight there.',
      ),
    }),
  }),
};
