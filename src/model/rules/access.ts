import { message, t, type Message } from '../../messages';
import type { Mode } from '../modes';
import type { FleetVehicle, Problem } from '../problem';
import { namesOf, type Rule } from './rule';

/** Whether a vehicle is of a kind that may serve a stop, and has all that it needs. */
export function suits(problem: Problem, vehicle: FleetVehicle, stop: number): boolean {
  return hasAccess(problem, vehicle, stop) && countLacking(problem, vehicle, stop) === 0;
}

function hasAccess(problem: Problem, { mode }: FleetVehicle, stop: number): boolean {
  return problem.access[stop].includes(mode);
}

function countLacking(problem: Problem, { has }: FleetVehicle, stop: number): number {
  let lacking = 0;
  for (const word of problem.needs[stop]) if (!has.includes(word)) lacking++;
  return lacking;
}

export const access: Rule = {
  title: () => t('stops that only some vehicles can reach'),
  isUsed(problem) {
    const modes = [...new Set(problem.vehicles.map(({ mode }) => mode))];
    return problem.access.some((allowed) => modes.some((mode) => !allowed.includes(mode)));
  },
  track: (problem) => ({
    advance: ({ move, place, vehicle }) =>
      move === 'call' && !hasAccess(problem, vehicle, place) ? 1 : 0,
    breach: (journey) => ({
      rule: 'access',
      message: message(
        'broken.access',
        '{vehicle} is not a kind of vehicle that can reach {stop}.',
        namesOf(problem, journey),
      ),
    }),
    keepsOut: (_, stop) => ({
      cause: 'unreachable',
      message:
        problem.access[stop].length === 0
          ? message('unserved.no-access', 'Its access names no kind of vehicle.')
          : message(
              'unserved.access',
              'No free vehicle has access to it. It can be reached by {modes}.',
              {
                modes: problem.access[stop].map(oneOf),
              },
            ),
    }),
  }),
};

export const needs: Rule = {
  title: () => t('stops that need special equipment'),
  isUsed: (problem) =>
    problem.needs.some((words) =>
      words.some((word) => problem.vehicles.some(({ has }) => !has.includes(word))),
    ),
  track: (problem) => ({
    advance: ({ move, place, vehicle }) =>
      move === 'call' ? countLacking(problem, vehicle, place) : 0,
    breach: (journey) => ({
      rule: 'needs',
      message: message(
        'broken.needs',
        '{stop} needs a vehicle with what {vehicle} lacks: {needs}.',
        {
          ...namesOf(problem, journey),
          needs: problem.needs[journey.place].filter((word) => !journey.vehicle.has.includes(word)),
        },
      ),
    }),
    keepsOut: (_, stop) => ({
      cause: 'no-vehicle',
      message: message(
        'unserved.needs',
        'No free vehicle that can go there has all that it needs: {needs}.',
        {
          needs: problem.needs[stop],
        },
      ),
    }),
  }),
};

function oneOf(mode: Mode): Message {
  return message(
    'mode.one',
    '{mode, select, truck {a truck} van {a van} 4wd {a four-wheel drive} motorbike {a motorbike} foot {a team on foot} boat {a boat} other {a helicopter}}',
    { mode },
  );
}
