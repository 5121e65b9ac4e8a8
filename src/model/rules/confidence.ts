import { message, t } from '../../messages';
import { closingAfter } from '../calendar';
import { logNormalAt, normalQuantile } from '../normal';
import { TOLERANCE } from '../problem';
import { duration } from '../text';
import { endByHours } from './hours';
import { namesOf, type Rule } from './rule';

/**
 * Keeps a margin before every limit of time. The day's driving so far is taken as one log-normal
 * (Fenton and Wilkinson), and a wait takes its length off the margin. It is an estimate, which a
 * simulation of the finished plan checks.
 */
export const confidence: Rule = {
  title: () => t('a margin for uncertain travel times'),
  isUsed: (problem) => problem.confidence > 0 && problem.uncertainty > 0,
  track(problem, claim) {
    const [mean, variance] = [claim(1), claim(1)];
    const z = normalQuantile(problem.confidence);
    return {
      advance(journey) {
        const { state, move, place, legMinutes, wait, arrival, time, vehicle } = journey;
        if (move === 'night' || journey.status !== 'planned') state[mean] = state[variance] = 0;
        else if (legMinutes < Infinity) {
          state[mean] += legMinutes;
          state[variance] += (problem.uncertainty * legMinutes) ** 2;
        }
        if (state[mean] === 0 || time === Infinity) return 0;
        const before = logNormalAt(state[mean], Math.sqrt(state[variance]), z) - state[mean];
        const margin = Math.max(0, before - wait);
        if (wait > 0 && before > 0) {
          state[mean] *= margin / before;
          state[variance] *= (margin / before) ** 2;
        }
        let slack = endByHours(journey) - time;
        if (move === 'call') {
          const closes = Math.min(problem.dueBy[place], closingAfter(problem, place, arrival));
          slack = Math.min(slack, closes - arrival, vehicle.shift - time);
        }
        // Where there is no slack at all, another rule is broken and says so.
        return slack < -TOLERANCE ? 0 : margin - slack;
      },
      breach: (journey, short) => ({
        rule: 'confidence',
        message: message(
          'broken.confidence',
          '{vehicle} needs {short} more in hand at {stop} to be on time as surely as you asked.',
          {
            ...namesOf(problem, journey),
            short: duration(short),
          },
        ),
      }),
      keepsOut: () => ({
        cause: 'too-late',
        message: message(
          'unserved.confidence',
          'It can be served in time, but not as surely as you asked. A lower confidence would let it in.',
        ),
      }),
    };
  },
};
