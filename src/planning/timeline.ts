import { bare } from '../model/amounts';
import type { Route } from '../model/plan';

export type Activity = 'driving' | 'waiting' | 'serving' | 'reloading';

export type Span = [from: number, to: number];

/** When a vehicle does what. Serving and reloading may take no time at all. */
export function timelineOf({ stops, returnAt }: Route, now = 0): Record<Activity, Span[]> {
  const spans: Record<Activity, Span[]> = { driving: [], waiting: [], serving: [], reloading: [] };
  let left = 0;
  for (const { arrival, departure, wait = 0, reload, done } of stops) {
    spans.driving.push([
      Math.min(done ? left : Math.max(left, now), arrival - wait),
      arrival - wait,
    ]);
    if (wait > 0) spans.waiting.push([arrival - wait, arrival]);
    spans[reload ? 'reloading' : 'serving'].push([arrival, departure]);
    left = departure;
  }
  if (returnAt !== undefined) spans.driving.push([left, returnAt]);
  return spans;
}

/** What the vehicle carries out on each trip from the depot. */
export function loadsOf({ stops }: Route): number[] {
  const loads = [0];
  for (const { reload, demand = 0 } of stops) {
    if (reload) loads.push(0);
    else loads[loads.length - 1] += bare(demand);
  }
  return loads;
}
