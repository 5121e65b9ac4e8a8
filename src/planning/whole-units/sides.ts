import { amountOf, entriesOf, isNothing, quantityOf } from '../../model/amounts';
import { sumOf } from '../../model/lists';
import { handedOver, takenBack, type Visit } from '../../model/plan';

/** Less of a unit than this is rounding. */
export const CRUMB = 1e-6;

/** What a call leaves and what it takes back, each with its fields. */
export const DELIVERY = { exact: 'demand', whole: 'handOver', read: handedOver } as const;
export const PICKUP = { exact: 'pickup', whole: 'takeBack', read: takenBack } as const;
export const SIDES = [DELIVERY, PICKUP];

export type CallSide = (typeof SIDES)[number];

/** One good, going one way. */
export interface Flow {
  side: CallSide;
  good: string;
}

/** What the plan counts at these calls. */
export function plannedIn({ side, good }: Flow, visits: Visit[]): number {
  return sumOf(visits.map((visit) => quantityOf(visit[side.exact], good) ?? 0));
}

/** What their drivers are told. */
export function unitsIn({ side, good }: Flow, visits: Visit[]): number {
  return sumOf(visits.map((visit) => quantityOf(side.read(visit), good) ?? 0));
}

export function setUnits({ side, good }: Flow, visit: Visit, units: number): void {
  visit[side.whole] = amountOf(new Map(entriesOf(side.read(visit))).set(good, Math.round(units)));
}

export function isRounded(visit: Visit): boolean {
  return SIDES.some(({ whole }) => whole in visit);
}

/** Whether rounding has left a call with nothing to do. */
export function isEmptied(visit: Visit): boolean {
  return isRounded(visit) && SIDES.every(({ read }) => isNothing(read(visit)));
}

export function isPart(given = 0): boolean {
  return Math.abs(given - Math.round(given)) > CRUMB;
}
