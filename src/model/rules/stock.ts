import { message, t, type Message } from '../../messages';
import { NONE, TOLERANCE, type GoodColumns, type Problem } from '../problem';
import { quantity } from '../text';
import type { Rule, Standpoint } from './rule';

/** How much of a good the planned calls of all vehicles may take from a depot, given as a place. */
export function stockLeft({ stopCount, goods }: Problem, good: number, depot: number): number {
  if (depot === NONE) return Infinity;
  const { stock, gone } = goods[good];
  return Math.max(0, stock[depot - stopCount] - gone[depot - stopCount]);
}

export function shortOfStock(depot: string, good: GoodColumns, short: number): Message {
  return message('broken.stock', 'The stock at {depot} is short of {short}.', {
    depot,
    short: quantity(short, good.name, good.unit),
  });
}

/** One route is checked here. `score` adds up what all of them have drawn. */
export const stock: Rule = {
  title: () => t('limited stock'),
  isUsed: ({ goods }) => goods.some((good) => good.stock.some((limit) => limit < Infinity)),
  track(problem, claim) {
    const { goods, interchangeable } = problem;
    const drawn = claim(goods.length);
    const fromCargo = claim(problem.vehicles.some(({ cargo }) => cargo) ? goods.length : 0);

    /** What is on board has left the stock already. It stays on board through a reload. */
    const onBoardFor = (
      { vehicle: { cargo }, state }: Standpoint,
      stop: number,
      g: number,
    ): number =>
      cargo && (interchangeable || cargo.held.has(stop))
        ? Math.max(0, cargo.goods[g] - state[fromCargo + g])
        : 0;
    const spare = ({ state, depot }: Standpoint, g: number): number =>
      stockLeft(problem, g, depot) - state[drawn + g];

    return {
      read: ({ state }, g) => state[drawn + g],
      room(journey, stop) {
        let share = Infinity;
        for (let g = 0; g < goods.length; g++) {
          const demand = goods[g].demand[stop];
          if (demand > 0)
            share = Math.min(share, (spare(journey, g) + onBoardFor(journey, stop, g)) / demand);
        }
        return share;
      },
      advance(journey) {
        const { move, status, state, place, share } = journey;
        if (move !== 'call' || status === 'done') return 0;
        let excess = 0;
        for (let g = 0; g < goods.length; g++) {
          const delivered = share * goods[g].demand[place];
          const covered = Math.min(delivered, onBoardFor(journey, place, g));
          if (covered > 0) state[fromCargo + g] += covered;
          if (delivered === covered || status === 'heading') continue;
          state[drawn + g] += delivered - covered;
          excess = Math.max(excess, -spare(journey, g));
        }
        return excess;
      },
      breach(journey) {
        const g = goods.findIndex((_, good) => spare(journey, good) < -TOLERANCE);
        return {
          rule: 'stock',
          message: shortOfStock(problem.labels[journey.depot], goods[g], -spare(journey, g)),
        };
      },
    };
  },
};
