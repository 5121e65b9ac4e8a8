import { LINEAR, type Curve } from '../model/curve';
import type { Routing } from '../model/plan';
import type { Scenario, Stop } from '../model/scenario';
import { deliveriesOf, isWhole, NO_DELIVERY } from './deliveries';

/** Something that has a weight and waits: a stop, a share of one, or an order with all its stops. */
export interface Charge {
  weight: number;
  /** The part of its stops' `quantity`, which in relief is people. */
  quantity: number;
  /** An arrival is Infinity where the stop is not served. */
  stops: { id: string; curve: Curve; arrival: number }[];
  /** When the last of its stops is reached. */
  endsAt: number;
}

export function chargesOf(scenario: Scenario, routing: Routing): Charge[] {
  const deliveries = deliveriesOf(routing);
  const orders = new Map<Stop['order'], Charge>(
    scenario.orders?.map(({ id, weight }) => [id, { weight, quantity: 0, stops: [], endsAt: 0 }]),
  );
  const charges = new Set<Charge>();
  for (const stop of scenario.stops) {
    if (stop.skip) continue;
    const { id, weight, quantity = 0, curve = scenario.curve ?? LINEAR } = stop;
    const { calls, share: served } = deliveries.get(id) ?? NO_DELIVERY;
    const parts = calls.map(({ visit: { arrival, share = 1 } }) => ({ arrival, share }));
    if (!isWhole(served)) parts.push({ arrival: Infinity, share: 1 - served });

    const order = orders.get(stop.order);
    if (order) {
      const { arrival } = parts[parts.length - 1];
      order.stops.push({ id, curve, arrival });
      order.quantity += quantity;
      order.endsAt = Math.max(order.endsAt, arrival);
      charges.add(order);
      continue;
    }
    for (const { arrival, share } of parts) {
      charges.add({
        weight: weight * share,
        quantity: quantity * share,
        stops: [{ id, curve, arrival }],
        endsAt: arrival,
      });
    }
  }
  return [...charges];
}
