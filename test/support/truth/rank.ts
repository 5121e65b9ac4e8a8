import { amountsOf, isWithin, plus, SLACK } from './amounts';
import { costOf, type State } from './drive';
import type { Facts } from './facts';

export interface Best {
  pinsLeftOut: number;
  weightLeftOut: number;
  stopsLeftOut: number;
  loss: number;
  cost: number;
  total: number;
  km: number;
}

const BY_TOTAL = ['pinsLeftOut', 'weightLeftOut', 'stopsLeftOut', 'total'] as const;

/** By what is left out, then by the total. */
export function isBetter(a: Best, b: Best): boolean {
  return precedes(a, b, BY_TOTAL);
}

/** The whole rank, in which a tie goes to fewer km. */
export function ranksHigher(a: Best, b: Best): boolean {
  return precedes(a, b, [...BY_TOTAL, 'km']);
}

function precedes(a: Best, b: Best, keys: readonly (keyof Best)[]): boolean {
  const key = keys.find((name) => Math.abs(a[name] - b[name]) > 1e-9 * (1 + b[name]));
  return key !== undefined && a[key] < b[key];
}

/** The share of each stop that finished routes leave unserved; below 0 if they serve too much. */
export function sharesLeft(facts: Facts, routes: State[]): Map<string, number> {
  const left = new Map([...facts.stops.keys()].map((id) => [id, 1]));
  for (const { calls } of routes)
    for (const { stop, share } of calls) left.set(stop, left.get(stop) - share);
  for (const [id, share] of left) if (Math.abs(share) < SLACK) left.delete(id);
  return left;
}

export function keepsStock({ scenario }: Facts, routes: State[]): boolean {
  return scenario.depots.every(({ id, stock }) => {
    if (stock === undefined) return true;
    const own = routes.filter(({ depot }) => depot === id);
    return isWithin(
      own.reduce((sum, { drawn }) => plus(sum, drawn), {}),
      amountsOf(stock),
    );
  });
}

/** The loss of one route, but for orders, which may span routes. */
export function lossOf(facts: Facts, { calls, returnAt }: State): number {
  return calls.reduce(
    (sum, { stop, share, arrival }) => {
      const { order, weight } = facts.stops.get(stop);
      return order ? sum : sum + weight * share * facts.levelOf(stop, arrival);
    },
    facts.scenario.countReturn ? (returnAt ?? 0) : 0,
  );
}

export function levelOfOrder(facts: Facts, order: string, routes: State[]): number {
  const levels = routes
    .flatMap(({ calls }) => calls)
    .filter(({ stop, share }) => share > 0 && facts.stops.get(stop).order === order)
    .map(({ stop, arrival }) => facts.levelOf(stop, arrival));
  return Math.max(0, ...levels);
}

export function rankOf(facts: Facts, routes: State[]): Best {
  const { orders = [], lossValue = 1 } = facts.scenario;
  const rank = { pinsLeftOut: 0, weightLeftOut: 0, stopsLeftOut: 0, loss: 0, cost: 0, km: 0 };
  const incomplete = new Set<string>();
  for (const [id, share] of sharesLeft(facts, routes)) {
    const { pin, order, weight } = facts.stops.get(id);
    rank.stopsLeftOut += share;
    if (pin) rank.pinsLeftOut += share;
    if (order) incomplete.add(order);
    else rank.weightLeftOut += weight * share;
  }
  for (const { id, weight } of orders) {
    if (incomplete.has(id)) rank.weightLeftOut += weight;
    else rank.loss += weight * levelOfOrder(facts, id, routes);
  }
  for (const route of routes) {
    rank.loss += lossOf(facts, route);
    rank.cost += costOf(route);
    rank.km += route.km;
  }
  return { ...rank, total: lossValue * rank.loss + rank.cost };
}
