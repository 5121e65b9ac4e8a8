import type { Scenario } from '../../model/scenario';
import { isoDateText, parseMoment } from '../values/date';

/** The likeliest date for a new file of orders. Dates are ISO, and so compare as text. */
export function likelyOrderDate({ startDate, stops }: Scenario, today: string): string {
  if (startDate === undefined || startDate < today) return today;
  const hasOrders = stops.some(({ demand, items }) => (demand ?? items) !== undefined);
  return startDate === today && hasOrders
    ? isoDateText(parseMoment(today, 'dmy')!.day! + 1)
    : startDate;
}
