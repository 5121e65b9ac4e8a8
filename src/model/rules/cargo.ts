import { message, t } from '../../messages';
import { LEAST_SHARE, type Problem } from '../problem';
import { namesOf, type Rule, type Standpoint } from './rule';

/** Goods go only where they can: from the vehicle that holds them, or from a depot. */
export const cargo: Rule = {
  title: () => t('goods that are already on board'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.cargo),
  track(problem, claim) {
    const { goods, interchangeable } = problem;
    const handedOver = claim(goods.length);
    const holders = holdersOf(problem);

    /** The greatest share that the binding of goods to stops allows. */
    const allowed = ({ vehicle, reloaded }: Standpoint, stop: number): number => {
      if (interchangeable) return Infinity;
      if (vehicle.cargo && !reloaded) return vehicle.cargo.held.get(stop) ?? -1;
      const others = holders.get(stop)?.filter(({ index }) => index !== vehicle.index) ?? [];
      if (others.length === 0) return Infinity;
      const free = others.reduce((share, holder) => share - holder.share, problem.rest[stop]);
      return problem.splittable[stop] ? free : 0;
    };

    return {
      room(journey, stop) {
        const { vehicle, state, reloaded } = journey;
        let share = allowed(journey, stop);
        if (!vehicle.cargo || reloaded) return share;
        for (const [g, { demand }] of goods.entries()) {
          if (demand[stop] > 0)
            share = Math.min(
              share,
              (vehicle.cargo.goods[g] - state[handedOver + g]) / demand[stop],
            );
        }
        return share;
      },
      advance(journey) {
        const { move, status, vehicle, state, place, share, reloaded } = journey;
        if (move !== 'call' || status === 'done') return 0;
        let excess = share > allowed(journey, place) + LEAST_SHARE ? 1 : 0;
        if (!vehicle.cargo || reloaded) return excess;
        for (const [g, { demand }] of goods.entries()) {
          if (demand[place] === 0) continue;
          state[handedOver + g] += share * demand[place];
          excess = Math.max(excess, state[handedOver + g] - vehicle.cargo.goods[g]);
        }
        return excess;
      },
      breach: (journey) => ({
        rule: 'cargo',
        message: message(
          'broken.cargo',
          '{vehicle} does not carry the goods for {stop}.',
          namesOf(problem, journey),
        ),
      }),
      keepsOut: (_, stop) => ({
        cause: 'no-vehicle',
        message:
          holders.has(stop) && !interchangeable
            ? message('unserved.held', 'Its goods are on {vehicles}, which cannot bring them.', {
                vehicles: holders.get(stop)!.map(({ index }) => problem.vehicles[index].id),
              })
            : message(
                'unserved.cargo',
                'No vehicle that may serve it carries its goods, and none may reload. Allow a reload, or add a vehicle.',
              ),
      }),
    };
  },
};

/** For each stop, the vehicles that carry its goods, and how much. A withdrawn one is passed over. */
function holdersOf({ vehicles }: Problem): Map<number, { index: number; share: number }[]> {
  const holders = new Map<number, { index: number; share: number }[]>();
  for (const { index, cargo: load, heading, fixed } of vehicles) {
    if (!load || (fixed?.length === 0 && !heading)) continue;
    for (const [stop, held] of load.held) {
      const share = held - (heading?.place === stop ? heading.share : 0);
      if (share > LEAST_SHARE) holders.set(stop, [...(holders.get(stop) ?? []), { index, share }]);
    }
  }
  return holders;
}
