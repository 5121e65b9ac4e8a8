import { message, t, type Message } from '../../messages';
import { endOf, NONE, type FleetVehicle, type Problem } from '../problem';
import type { TravelTable } from '../travel-table';
import { namesOf, type Rule } from './rule';

export const noWay: Rule = {
  title: () => t('places with no way between them'),
  isUsed: (problem) => problem.ways.some(({ table }) => lacksWay(problem, table)),
  isAlwaysTracked: true,
  track: (problem) => ({
    advance({ move, legMinutes, place, depot, vehicle, status }) {
      if (legMinutes === Infinity) return 1;
      if (move === 'call')
        return problem.countReturn && isDeadEnd(problem, vehicle, place, depot) ? 1 : 0;
      return move === 'reload' &&
        status === 'planned' &&
        (vehicle.reload === null || place !== depot)
        ? 1
        : 0;
    },
    breach(journey) {
      const names = { ...namesOf(problem, journey), from: problem.labels[journey.from] };
      if (journey.move === 'call' && journey.legMinutes < Infinity)
        return { rule: 'way', message: noWayBack(names.stop) };
      if (journey.legMinutes < Infinity)
        return {
          rule: 'reload',
          message: message('broken.reload', '{vehicle} may not reload at {stop}.', names),
        };
      return {
        rule: 'way',
        message:
          journey.move === 'home'
            ? noWayBack(names.from)
            : message('broken.way', 'There is no way from {from} to {stop}.', names),
      };
    },
    keepsOut({ vehicle, move, legMinutes }, stop) {
      const { cutOff, blockedAt } = problem.ways[vehicle.way];
      const known = cutOff?.get(stop);
      const otherwise =
        move === 'call' && legMinutes === Infinity
          ? message('unserved.no-way', 'There is no way to it for any vehicle that may serve it.')
          : message('unserved.no-way-back', 'There is no way back from it to the depot.');
      return {
        cause: 'unreachable',
        message: typeof known === 'string' ? { code: 'text', text: known } : (known ?? otherwise),
        blockedAt: blockedAt?.get(stop),
      };
    },
  }),
};

function noWayBack(from: string): Message {
  return message('broken.way-back', 'There is no way back from {from}.', { from });
}

/** Where the return is counted, every stop must have a way to the route's end. */
function isDeadEnd(problem: Problem, vehicle: FleetVehicle, stop: number, depot: number): boolean {
  const { table } = problem.ways[vehicle.way];
  const end = endOf(problem, vehicle, depot);
  return (
    table.kind === 'matrix' && end !== NONE && table.minutes[stop * table.size + end] === Infinity
  );
}

/** Looks only at legs that a route could use: a one-way link out of the depot is no obstacle. */
function lacksWay(problem: Problem, table: TravelTable): boolean {
  if (table.kind !== 'matrix') return false;
  const { size, minutes } = table;
  const { stopCount, vehicles, days } = problem;
  const starts = new Set(vehicles.flatMap(({ depots, heading }) => [...depots, heading?.place]));
  const ends = new Set(
    vehicles.flatMap((vehicle) =>
      vehicle.depots.flatMap((depot) => [
        endOf(problem, vehicle, depot),
        ...(vehicle.reload !== null || days > 1 ? [depot] : []),
      ]),
    ),
  );
  for (let from = 0; from < size; from++) {
    if (from >= stopCount && !starts.has(from)) continue;
    for (let to = 0; to < size; to++) {
      const usable = to < stopCount || (from < stopCount && ends.has(to));
      if (usable && minutes[from * size + to] === Infinity) return true;
    }
  }
  return false;
}
