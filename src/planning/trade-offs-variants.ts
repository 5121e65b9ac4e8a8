import { leastBy } from '../model/lists';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { frontOf, type Criterion } from './trade-offs-front';

/** A changed scenario whose best plan lies elsewhere on a front, and a plan to search it from. */
export interface Variant {
  scenario: Scenario;
  start: Plan;
}

/** At the ends of the front, one objective counts this many times the other, which breaks ties. */
const LOPSIDED = 1_000;
/** The first limit on the latest arrival cuts this share off the time that can be cut at all. */
const FIRST_CUT = 0.08;

/**
 * Weighted sums of loss and cost: both ends, then the widest gap between neighbours, at the weight
 * that makes those two equal (Aneja and Nair's dichotomic search). `found` grows between variants.
 */
export function* priceVariants(
  scenario: Scenario,
  measure: 'cost' | 'km',
  found: Plan[],
): Generator<Variant> {
  const vehicles = scenario.vehicles.map((vehicle) =>
    measure === 'km' ? { ...vehicle, cost: { perKm: 1 } } : vehicle,
  );
  const at = (lossValue: number): Variant => ({
    scenario: { ...scenario, vehicles, lossValue },
    start: leastBy(found, (plan) => lossValue * plan.loss + plan[measure]),
  });
  const even = (found[0][measure] || 1) / (found[0].loss || 1);
  yield at(even / LOPSIDED);
  if (measure === 'cost' || scenario.lossValue === 0) yield at(even * LOPSIDED);

  const tried = new Set<number>();
  const slopeOf = ({ before, after }: Gap): number =>
    (before[measure] - after[measure]) / (after.loss - before.loss);
  for (let gap; (gap = widestGap(found, measure, slopeOf, tried));) yield at(slopeOf(gap));
}

/**
 * The least loss under a limit on every arrival. Limits take turns: one earlier than any plan so far,
 * and one in the widest gap between two. After a limit that no plan kept, it bisects.
 */
export function* deadlineVariants(scenario: Scenario, found: Plan[]): Generator<Variant> {
  const lossValue = (LOPSIDED * found[0].cost) / (found[0].loss || 1) || 1;
  const by = (limit: number, start: Plan): Variant => {
    const stops = scenario.stops.map((stop) => ({
      ...stop,
      dueBy: Math.min(stop.dueBy ?? Infinity, Math.max(limit, stop.opensAt ?? 0)),
    }));
    return { scenario: { ...scenario, stops, lossValue }, start };
  };
  const tried = new Set<number>();
  let tooEarly = lastSettledArrival(scenario, found[0]);
  let cut = FIRST_CUT;
  for (;;) {
    const soonest = leastBy(found, ({ minutes }) => minutes);
    const canEndSooner = soonest.minutes > tooEarly;
    if (canEndSooner) {
      const limit = soonest.minutes - cut * (soonest.minutes - tooEarly);
      const count = found.length;
      yield by(limit, soonest);
      if (found.length === count) [tooEarly, cut] = [limit, 0.5];
    }
    const middleOf = ({ before, after }: Gap): number => (before.minutes + after.minutes) / 2;
    const gap = widestGap(found, 'minutes', middleOf, tried);
    if (gap) yield by(middleOf(gap), gap.after);
    else if (!canEndSooner) return;
  }
}

/** Neighbours on a front. `before` has the lesser loss. */
interface Gap {
  before: Plan;
  after: Plan;
}

/** The gap with the most room for a better plan, of those whose key is not yet in `tried`, which it joins. */
function widestGap(
  found: Plan[],
  measure: Criterion,
  keyOf: (gap: Gap) => number,
  tried: Set<number>,
): Gap | null {
  const { plans } = frontOf(found, measure);
  const gaps = plans
    .slice(1)
    .map((after, i) => ({ before: plans[i], after }))
    .filter((gap) => !tried.has(keyOf(gap)));
  if (gaps.length === 0) return null;
  const gap = leastBy(
    gaps,
    ({ before, after }) => (before.loss - after.loss) * (before[measure] - after[measure]),
  );
  tried.add(keyOf(gap));
  return gap;
}

/** No plan that serves these stops can end before this. */
function lastSettledArrival({ stops, locks = [], progress }: Scenario, plan: Plan): number {
  const opensAt = new Map(stops.map((stop) => [stop.id, stop.opensAt ?? 0]));
  return plan.routes
    .flatMap((route) => {
      const isLocked = locks.some(({ vehicle }) => vehicle === route.vehicle);
      return route.stops.map(({ id, arrival, done, heading }) =>
        isLocked || done || heading ? arrival : (opensAt.get(id) ?? 0),
      );
    })
    .reduce((a, b) => Math.max(a, b), progress?.now ?? 0);
}
