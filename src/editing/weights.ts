import { medianOf } from '../model/lists';
import type { ScenarioKind, Stop } from '../model/scenario';

/**
 * People × severity, or value × the share that spoils in an hour, as a loss per minute. People
 * alone will do, but a value says nothing without its rate. Undefined when there is too little.
 */
export function derivedWeight(
  kind: ScenarioKind,
  { quantity, rate }: Pick<Stop, 'quantity' | 'rate'>,
): number | undefined {
  if (quantity === undefined) return undefined;
  if (kind !== 'perishable') return quantity * (rate ?? 1);
  return rate === undefined ? undefined : (quantity * rate) / 60;
}

/** For a stop that is given none. At 1, it would count for nothing among stops of thousands. */
export function usualWeight(stops: Pick<Stop, 'weight'>[]): number {
  const weights = stops.map(({ weight }) => weight).filter((weight) => weight > 0);
  return weights.length > 0 ? Number(medianOf(weights).toPrecision(3)) : 1;
}
