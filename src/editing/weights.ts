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
