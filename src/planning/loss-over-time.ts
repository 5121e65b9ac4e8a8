import { curveAt } from '../model/curve';
import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { chargesOf } from './charges';

const EVEN_STEPS = 80;

export interface LossPoint {
  minutes: number;
  /** One for each routing. */
  losses: number[];
}

/** The loss that has built up over time under each routing, on times that they share. */
export function lossOverTime(scenario: Scenario, routings: Routing[]): LossPoint[] {
  const accruals = routings.map((routing) => accrualOf(scenario, routing));
  return sampleTimes(routings).map((minutes) => ({
    minutes,
    losses: accruals.map((lossBy) => lossBy(minutes)),
  }));
}

/** Each served stop adds loss along its curve until it is reached. Ends at the routing's loss. */
function accrualOf(scenario: Scenario, routing: Routing): (minutes: number) => number {
  const charges = chargesOf(scenario, routing).filter(({ endsAt }) => endsAt < Infinity);
  return (minutes) => {
    let loss = 0;
    for (const { weight, stops } of charges) {
      let level = 0;
      for (const { curve, arrival } of stops)
        level = Math.max(level, curveAt(curve, Math.min(minutes, arrival)));
      loss += weight * level;
    }
    if (!scenario.countReturn) return loss;
    for (const { returnAt = 0 } of routing.routes) loss += Math.min(minutes, returnAt);
    return loss;
  };
}

/** Even steps, and the arrivals too where they are few enough for their corners to show. */
function sampleTimes(routings: Routing[]): number[] {
  const arrivals = routings
    .flatMap(({ routes }) => routes)
    .flatMap(({ stops, returnAt = 0 }) => [returnAt, ...stops.map(({ arrival }) => arrival)]);
  const end = arrivals.reduce((last, arrival) => Math.max(last, arrival), 0);
  const even = Array.from({ length: EVEN_STEPS + 1 }, (_, i) => end * (i / EVEN_STEPS));
  const times = arrivals.length <= EVEN_STEPS ? [...even, ...arrivals] : even;
  return [...new Set(times)].sort((a, b) => a - b);
}
