import type { Routing, Visit } from '../model/plan';

/** Shares closer than this differ only by rounding. */
export const SAME_SHARE = 1e-6;

/** All that a plan brings to one stop. */
export interface Delivery {
  /** In order of arrival. */
  calls: { vehicle: string; visit: Visit }[];
  /** Their shares together, up to 1. */
  share: number;
}

export const NO_DELIVERY: Delivery = { calls: [], share: 0 };

const known = new WeakMap<Routing, Map<string, Delivery>>();

/** By the stop's id. A call that failed brought nothing, and is left out. */
export function deliveriesOf(routing: Routing): ReadonlyMap<string, Delivery> {
  if (known.has(routing)) return known.get(routing)!;
  const deliveries = new Map<string, Delivery>();
  for (const { vehicle, stops } of routing.routes) {
    for (const visit of stops) {
      if (visit.reload || visit.share === 0) continue;
      const { calls, share } = deliveries.get(visit.id) ?? NO_DELIVERY;
      deliveries.set(visit.id, {
        calls: [...calls, { vehicle, visit }].sort((a, b) => a.visit.arrival - b.visit.arrival),
        share: Math.min(1, share + (visit.share ?? 1)),
      });
    }
  }
  known.set(routing, deliveries);
  return deliveries;
}

export function isWhole(share: number): boolean {
  return share > 1 - SAME_SHARE;
}
