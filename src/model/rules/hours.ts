import { message, t } from '../../messages';
import type { FleetVehicle, Problem } from '../problem';
import { duration } from '../text';
import { namesOf, type Rule, type Standpoint } from './rule';

/** When the move just made had to end, by the vehicle's hours. */
export function endByHours({ move, vehicle, dayEnd, isUnavoidable }: Standpoint): number {
  // A return that is only counted in the loss is no part of the work.
  const isFree = move === 'night' || (move === 'home' && vehicle.returns === false);
  return isFree || isUnavoidable ? Infinity : dayEnd;
}

export const shift: Rule = {
  title: () => t('shifts'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.shift < Infinity),
  track: (problem) => ({
    advance: ({ move, time, vehicle }) =>
      move === 'call' && time < Infinity ? time - vehicle.shift : 0,
    breach: (journey, over) => ({
      rule: 'shift',
      message: message('broken.shift', '{vehicle} finishes at {stop} {over} after its shift.', {
        ...namesOf(problem, journey),
        over: duration(over),
      }),
    }),
    keepsOut: (_journey, _stop, over) => ({
      cause: 'too-late',
      message: message(
        'unserved.shift',
        'It cannot be served within the shift of any vehicle that may serve it, even driving straight there. That takes {over} more.',
        { over: duration(over) },
      ),
    }),
  }),
};

export const hours: Rule = {
  title: () => t('working hours'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.hours || vehicle.horizon < Infinity),
  track: (problem) => ({
    advance: (journey) => (journey.time < Infinity ? journey.time - endByHours(journey) : 0),
    breach: (journey, over) => ({
      rule: 'hours',
      message: message(
        'broken.hours',
        '{vehicle} is at {stop} until {over} after its working hours.',
        {
          ...namesOf(problem, journey),
          over: duration(over),
        },
      ),
    }),
    keepsOut: ({ move }, _stop, over) => ({
      cause: 'too-late',
      message:
        move === 'call'
          ? message(
              'unserved.hours',
              'It cannot be served within the working hours. Driving straight there takes {over} more.',
              { over: duration(over) },
            )
          : message(
              'unserved.hours-back',
              'It is too far for the working hours: driving straight there and back takes {over} more.',
              { over: duration(over) },
            ),
    }),
  }),
};

/** `Journey` places them itself, so none is ever missed. */
export const breaks: Rule = {
  title: () => t('breaks'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.breaks.length > 0),
};

export function maySleepAtStop(problem: Problem, vehicle: FleetVehicle, stop: number): boolean {
  return vehicle.sleepsAtStops && problem.overnight[stop] === 1;
}

export const days: Rule = {
  title: () => t('several days'),
  isUsed: (problem) => problem.days > 1,
  isAlwaysTracked: true,
  track: (problem) => ({
    advance({ move, vehicle, place, depot, day }) {
      if (move !== 'night') return 0;
      const isCleared = place === depot || maySleepAtStop(problem, vehicle, place);
      return isCleared && vehicle.hours && day < problem.days ? 0 : 1;
    },
    breach: (journey) => ({
      rule: 'night',
      message:
        journey.vehicle.hours && journey.day < problem.days
          ? message(
              'broken.night',
              '{vehicle} may not spend the night at {stop}.',
              namesOf(problem, journey),
            )
          : message(
              'broken.days',
              '{vehicle} has no further working day.',
              namesOf(problem, journey),
            ),
    }),
  }),
};
