import { sumOf } from '../model/lists';
import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { chargesOf, type Charge } from './charges';
import { deliveriesOf, isWhole } from './deliveries';

/** What a planner counts in. Where the scenario gives neither people nor money, urgency is left. */
export type Units = 'people' | 'money' | 'urgency';

/** What a plan achieves, in the planner's units. */
export interface Achievement {
  /** Stops that are part of the plan, and those of them that get all or only part of their share. */
  stops: number;
  whole: number;
  partly: number;
  /** The people at all those stops, and at the ones served. A share of a stop counts as that share. */
  people: number;
  peopleReached: number;
  /** The fraction of all urgency that is served; null if there is none. */
  urgencyReached: number | null;
  /** Mean minutes from the start until served; null if nobody who counts is served. */
  peopleWait: number | null;
  urgencyWait: number | null;
  /** Money, where the units are. */
  spoiled: number;
}

export function unitsOf(scenario: Scenario): Units {
  if (scenario.kind === 'relief' && mostHaveQuantity(scenario)) return 'people';
  const hasMoney = scenario.currency !== undefined || mostHaveQuantity(scenario);
  return scenario.kind === 'perishable' && hasMoney ? 'money' : 'urgency';
}

/** With `among`, only those stops count. */
export function achievementOf(
  scenario: Scenario,
  routing: Routing,
  among?: ReadonlySet<string>,
): Achievement {
  const counts = ({ id }: { id: string }): boolean => among?.has(id) ?? true;
  const charges = chargesOf(scenario, routing).filter(({ stops }) => stops.every(counts));
  const served = charges.filter(({ endsAt }) => endsAt < Infinity);
  const stops = scenario.stops.filter((stop) => !stop.skip && counts(stop));
  const deliveries = deliveriesOf(routing);
  const reached = stops.flatMap(({ id }) => deliveries.get(id) ?? []);
  const whole = reached.filter(({ share }) => isWhole(share)).length;
  const urgency = sumOf(charges.map(({ weight }) => weight));
  const loss = sumOf(reached.flatMap(({ calls }) => calls.map(({ visit }) => visit.loss)));
  return {
    stops: stops.length,
    whole,
    partly: reached.length - whole,
    people: sumOf(charges.map(({ quantity }) => quantity)),
    peopleReached: sumOf(served.map(({ quantity }) => quantity)),
    urgencyReached: urgency > 0 ? sumOf(served.map(({ weight }) => weight)) / urgency : null,
    peopleWait: meanWait(served, 'quantity'),
    urgencyWait: meanWait(served, 'weight'),
    spoiled: spoiledBy(scenario, loss),
  };
}

/** A loss in money. Weights that come from the value of goods make it a sum of money already. */
export function spoiledBy(scenario: Scenario, loss: number): number {
  return mostHaveQuantity(scenario) ? loss : loss * (scenario.lossValue ?? 1);
}

/** One stop added in a hurry must not change the units of the whole answer. */
function mostHaveQuantity({ stops }: Scenario): boolean {
  const planned = stops.filter(({ skip }) => !skip);
  return 2 * planned.filter(({ quantity }) => quantity !== undefined).length > planned.length;
}

function meanWait(served: Charge[], by: 'quantity' | 'weight'): number | null {
  const all = sumOf(served.map((charge) => charge[by]));
  return all > 0 ? sumOf(served.map((charge) => charge[by] * charge.endsAt)) / all : null;
}
