import { addAmounts, entriesOf, quantityOf, type Amount } from '../model/amounts';
import { handedOver, type Routing } from '../model/plan';
import type { Scenario, Stop } from '../model/scenario';
import { deliveriesOf, isWhole, NO_DELIVERY, SAME_SHARE, type Delivery } from './deliveries';

/** What one stop gets, beside what it needs. */
export interface Supply {
  stop: Stop;
  calls: Delivery['calls'];
  given: Amount;
  /** Of the good that it is shortest of, from 0 to 1. Unlike a call's share, it sees rationing. */
  share: number;
}

/** Every stop that is part of the plan, the worst served first, and of those the most urgent. */
export function suppliesOf({ stops }: Scenario, routing: Routing): Supply[] {
  const deliveries = deliveriesOf(routing);
  const supplyOf = (stop: Stop): Supply => {
    const { calls, share } = deliveries.get(stop.id) ?? NO_DELIVERY;
    const given = addAmounts(calls.map(({ visit }) => handedOver(visit)));
    const shares = entriesOf(stop.demand)
      .filter(([, needed]) => needed > 0)
      .map(([good, needed]) => (quantityOf(given, good) ?? 0) / needed);
    const least = Math.min(share, ...shares);
    return { stop, calls, given, share: isWhole(least) ? 1 : least };
  };
  const step = ({ share }: Supply): number => Math.round(share / SAME_SHARE);
  return stops
    .filter(({ skip }) => !skip)
    .map(supplyOf)
    .sort((a, b) => step(a) - step(b) || b.stop.weight - a.stop.weight);
}

/** The goods of which the depots together hold less than the stops need. */
export function shortGoodsOf({ stops, depots }: Scenario): string[] {
  const needs = addAmounts(stops.filter(({ skip }) => !skip).map(({ demand }) => demand));
  const heldOf = (good: string): number =>
    depots.reduce((sum, { stock }) => sum + (quantityOf(stock, good) ?? Infinity), 0);
  return entriesOf(needs)
    .filter(([good, needed]) => heldOf(good) < needed)
    .map(([good]) => good);
}
