import { derivedWeight } from '../editing/weights';
import { t } from '../messages';
import type { Stop } from '../model/scenario';
import type { Format } from './format';

/** An urgency that was stored with fewer digits is still the one that its parts make. */
const ROUNDING = 1e-3;

/** `€0.22 an hour` for an urgency of 0.00367, if that is a value × a spoilage. */
export function spoilageText(
  stop: Pick<Stop, 'weight' | 'quantity' | 'rate'>,
  format: Format,
): string | undefined {
  const derived = derivedWeight('perishable', stop);
  if (!derived || Math.abs(stop.weight / derived - 1) > ROUNDING) return undefined;
  return t('{sum} an hour', { sum: format.money(60 * stop.weight) });
}
