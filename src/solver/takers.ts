import { RULE_NAMES, type RuleName, type Takes } from '../model/rules/table';

/**
 * The exact methods, the bound and the thesis's heuristics, with the rules that each takes. The
 * search's engines list their own. Whatever does not take a rule is never handed it.
 */
export type Taker = 'labels' | 'subsets' | 'tree' | 'mip' | 'reduction' | 'heuristics' | 'bound';

const ANY_ROUTE: Taker[] = ['labels', 'subsets', 'tree', 'mip', 'reduction', 'heuristics', 'bound'];
/** Labels follow the model's own journeys, and the bound stays valid when it drops a limit. */
const LIMIT: Taker[] = ['labels', 'bound'];

export const TAKERS: Record<RuleName, Taker[]> = {
  fleet: [...LIMIT, 'subsets', 'tree'],
  depotChoice: ANY_ROUTE,
  freeStart: ANY_ROUTE,
  modes: LIMIT,
  access: LIMIT,
  needs: LIMIT,
  noWay: [...LIMIT, 'subsets'],
  cargo: LIMIT,
  capacity: [...LIMIT, 'subsets'],
  measures: LIMIT,
  pickups: LIMIT,
  range: LIMIT,
  windows: LIMIT,
  periods: LIMIT,
  shift: LIMIT,
  days: LIMIT,
  hours: LIMIT,
  breaks: LIMIT,
  returns: ANY_ROUTE,
  // A later arrival can have the smaller margin, so labels cannot be compared.
  confidence: ['bound'],
  stock: LIMIT,
  // Labels try whole loads only, so with a splittable stop they prove nothing.
  splits: LIMIT,
  curves: LIMIT,
  orders: [...LIMIT, 'subsets'],
  cost: LIMIT,
  pins: [...LIMIT, 'subsets'],
  locks: [...LIMIT, 'subsets', 'tree'],
  progress: [...LIMIT, 'subsets', 'tree', 'mip'],
};

export function takenBy(taker: Taker): Takes {
  return Object.fromEntries(
    RULE_NAMES.map((rule) => [rule, TAKERS[rule].includes(taker)]),
  ) as Takes;
}
