import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { ROUNDING } from '../model/score';
import { chargesOf } from './charges';
import { deliveriesOf } from './deliveries';

export interface Milestones {
  /** When this share of all the weight, unserved stops included, is reached; null if never. */
  half: number | null;
  nineTenths: number | null;
  /** The stop that waits longest for its first call, counted from when it opens. */
  longestWait: { stop: string; minutes: number } | null;
}

export function milestonesOf(scenario: Scenario, routing: Routing): Milestones {
  const charges = chargesOf(scenario, routing);
  const total = charges.reduce((sum, { weight }) => sum + weight, 0);
  const served = charges
    .filter(({ endsAt, weight }) => endsAt < Infinity && weight > 0)
    .sort((a, b) => a.endsAt - b.endsAt);
  const timeOf = (share: number): number | null => {
    let reached = 0;
    for (const { weight, endsAt } of served) {
      reached += weight;
      if (reached >= share * total * (1 - ROUNDING)) return endsAt;
    }
    return null;
  };
  return {
    half: timeOf(0.5),
    nineTenths: timeOf(0.9),
    longestWait: longestWait(scenario, routing),
  };
}

function longestWait({ stops }: Scenario, routing: Routing): Milestones['longestWait'] {
  const deliveries = deliveriesOf(routing);
  let longest: Milestones['longestWait'] = null;
  for (const { id, opensAt = 0 } of stops) {
    const arrival = deliveries.get(id)?.calls[0].visit.arrival;
    if (arrival === undefined) continue;
    const minutes = Math.max(0, arrival - opensAt);
    if (!longest || minutes > longest.minutes) longest = { stop: id, minutes };
  }
  return longest;
}
