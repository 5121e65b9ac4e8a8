import { leastBy } from '../model/lists';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { frontOf } from './trade-offs-front';

/** A changed scenario whose best plan lies elsewhere on a front, and a plan to search it from. */
export interface Variant {
  scenario: Scenario;
  start: Plan;
}

/** At the ends of the front, one objective counts this many times the other, which breaks ties. */
const LOPSIDED = 1_000;
/** The first limit on the latest arrival cuts this share off the time that can be cut at all. */
const FIRST_CUT = 0.12;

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
  for (;;) {
    const { plans } = frontOf(found, measure);
    const gaps = plans.slice(1).flatMap((cheaper, i) => {
      const [saved, lost] = [plans[i][measure] - cheaper[measure], cheaper.loss - plans[i].loss];
      return tried.has(saved / lost) ? [] : { lossValue: saved / lost, area: saved * lost };
    });
    if (gaps.length === 0) return;
    const { lossValue } = leastBy(gaps, ({ area }) => -area);
    tried.add(lossValue);
    yield at(lossValue);
  }
}

/** Ever earlier limits on every arrival. After one that no plan kept, it bisects. */
export function* deadlineVariants(scenario: Scenario, found: Plan[]): Generator<Variant> {
  let tooEarly = lastSettledArrival(scenario, found[0]);
  let cut = FIRST_CUT;
  for (;;) {
    const start = leastBy(found, ({ minutes }) => minutes);
    if (start.minutes <= tooEarly) return;
    const limit = start.minutes - cut * (start.minutes - tooEarly);
    const stops = scenario.stops.map((stop) => ({
      ...stop,
      dueBy: Math.min(stop.dueBy ?? Infinity, Math.max(limit, stop.opensAt ?? 0)),
    }));
    const count = found.length;
    yield { scenario: { ...scenario, stops }, start };
    if (found.length === count) [tooEarly, cut] = [limit, 0.5];
  }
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
