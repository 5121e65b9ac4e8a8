import { message, t } from '../../messages';
import { TOLERANCE } from '../problem';
import { quantity } from '../text';
import { namesOf, type Rule, type Standpoint } from './rule';

/**
 * The most on board in a trip so far, after a call that leaves `left` and brings the trip's pickups
 * to `picked`. A trip's deliveries are all loaded at its start, so each adds to the load at every
 * earlier point, as in Vidal et al. 2014.
 */
export function mostOnBoard(most: number, left: number, picked: number): number {
  return Math.max(most + left, picked);
}

/** Cargo that is already on board is known, and then only pickups can overfill. */
export const capacity: Rule = {
  title: () => t('loads that exceed a capacity'),
  isUsed: (problem) => problem.measures.length > 0,
  track(problem, claim) {
    const count = problem.measures.length;
    const [most, picked] = [claim(count), claim(count)];
    const isOnCargo = ({ vehicle, reloaded }: Standpoint): boolean =>
      vehicle.cargo !== null && !reloaded;

    /** The load that the call just made has raised; 0 if it has raised none. */
    const raisedLoad = (journey: Standpoint, m: number): number => {
      const { state, place, vehicle } = journey;
      const { delivery, pickup } = problem.measures[m];
      if (isOnCargo(journey))
        return pickup[place] > 0 ? vehicle.cargo!.measures[m] + state[picked + m] : 0;
      return delivery[place] > 0 ? state[most + m] : pickup[place] > 0 ? state[picked + m] : 0;
    };
    const tightest = (journey: Standpoint): { name: string; load: number; limit: number } =>
      problem.measures
        .map(({ name }, m) => ({
          name,
          load: raisedLoad(journey, m),
          limit: journey.vehicle.capacities[m],
        }))
        .find(({ load, limit }) => load > limit + TOLERANCE)!;

    const room = (journey: Standpoint, stop: number): number => {
      const { state, vehicle } = journey;
      let share = Infinity;
      for (let m = 0; m < count; m++) {
        const left = problem.measures[m].delivery[stop];
        const taken = problem.measures[m].pickup[stop];
        const free = vehicle.capacities[m] - state[picked + m];
        if (isOnCargo(journey)) {
          if (taken > left)
            share = Math.min(share, (free - vehicle.cargo!.measures[m]) / (taken - left));
          continue;
        }
        if (left > 0) share = Math.min(share, (vehicle.capacities[m] - state[most + m]) / left);
        if (taken > 0) share = Math.min(share, free / taken);
      }
      return share;
    };

    return {
      room,
      read: ({ state }, m) => state[most + m],
      advance(journey) {
        const { state, place, share, vehicle, status } = journey;
        // A load that could not have been on board shows a reload that nobody recorded.
        const hasReloaded =
          status === 'done' &&
          journey.move === 'call' &&
          vehicle.reload !== null &&
          !vehicle.cargo &&
          room(journey, place) < share - TOLERANCE;
        if (journey.isLoading || hasReloaded) state.fill(0, most, picked + count);
        if (journey.move !== 'call') return 0;
        let excess = 0;
        for (let m = 0; m < count; m++) {
          const left = share * problem.measures[m].delivery[place];
          state[picked + m] += share * problem.measures[m].pickup[place];
          if (!isOnCargo(journey))
            state[most + m] = mostOnBoard(state[most + m], left, state[picked + m]);
          else if (status !== 'done') state[picked + m] -= left;
          excess = Math.max(excess, raisedLoad(journey, m) - vehicle.capacities[m]);
        }
        return excess;
      },
      breach(journey) {
        const { name, load, limit } = tightest(journey);
        return {
          rule: 'capacity',
          message: message(
            'broken.capacity',
            '{vehicle} is short of {short} by the time it serves {stop}.',
            {
              ...namesOf(problem, journey),
              short: quantity(load - limit, name),
            },
          ),
        };
      },
      keepsOut(journey, stop) {
        const { name, load, limit } = tightest(journey);
        const { delivery, pickup } = problem.measures.find((measure) => measure.name === name)!;
        const needed = journey.share * Math.max(delivery[stop], pickup[stop]);
        if (needed <= limit + TOLERANCE) {
          return {
            cause: 'no-room',
            message: message(
              'unserved.full',
              'No room left: each vehicle that may serve it has used its load, and none may reload. It needs {short} more.',
              { short: quantity(load - limit, name) },
            ),
          };
        }
        return {
          cause: 'too-large',
          message: message(
            'unserved.too-large',
            'Too large: it needs {needed}, and {limit} is the most that fits on any vehicle that may serve it. Let it be split, or add a larger vehicle.',
            { needed: quantity(needed, name), limit: quantity(limit, name) },
          ),
        };
      },
    };
  },
};

export const measures: Rule = {
  title: () => t('loads in several measures'),
  isUsed: (problem) => problem.measures.length > 1,
};

export const pickups: Rule = {
  title: () => t('pickups'),
  isUsed: (problem) => problem.measures.some(({ pickup }) => pickup.some(Boolean)),
};
