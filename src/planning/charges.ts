import { LINEAR, type Curve } from '../model/curve';
import type { Routing } from '../model/plan';
import type { Scenario, Stop } from '../model/scenario';
import { placementsOf } from './placements';

/** Something that has a weight and waits: a stop by itself, or an order with all of its stops. */
export interface Charge {
  weight: number;
  /** An arrival is Infinity where the stop is not served. */
  stops: { curve: Curve; arrival: number }[];
  /** When the last of its stops is reached. */
  endsAt: number;
}

export function chargesOf(scenario: Scenario, routing: Routing): Charge[] {
  const placed = placementsOf(routing);
  const charge = (weight: number): Charge => ({ weight, stops: [], endsAt: 0 });
  const orders = new Map<Stop['order'], Charge>(
    scenario.orders?.map(({ id, weight }) => [id, charge(weight)]),
  );
  const charges = new Set<Charge>();
  for (const { id, weight, order, curve = scenario.curve ?? LINEAR } of scenario.stops) {
    const owner = orders.get(order) ?? charge(weight);
    const arrival = placed.get(id)?.visit.arrival ?? Infinity;
    owner.stops.push({ curve, arrival });
    owner.endsAt = Math.max(owner.endsAt, arrival);
    charges.add(owner);
  }
  return [...charges];
}
