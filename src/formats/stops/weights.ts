import { t, type Params } from '../../messages';
import type { Order } from '../../model/scenario';
import type { Findings } from '../findings';
import { listed, quoted } from '../wording';
import { problemOf, type PlaceEntry } from './entry';

/** Asks about blank weights, and about zeros where so many are 0 that they likely mean "unknown". */
export function settleWeights(stops: PlaceEntry[], hasColumn: boolean, findings: Findings): void {
  const charged = stops.filter(({ place }) => place.order === undefined);
  const blanks = charged.filter(({ place }) => place.weight === undefined);
  const zeros = charged.filter(({ place }) => place.weight === 0);
  const areMostlyZero = zeros.length > (charged.length - blanks.length) / 2;
  const { defaultWeight } = findings.choices;
  if (hasColumn && (areMostlyZero || blanks.length > 0)) {
    const known = charged
      .map(({ place }) => place.weight ?? 0)
      .filter(Boolean)
      .sort((a, b) => a - b);
    const median = known[known.length >> 1];
    const figures = (entries: PlaceEntry[]): Params => ({
      count: entries.length,
      all: charged.length,
      rows: listed(entries.map(({ row }) => row)),
    });
    const parts = [
      blanks.length > 0 &&
        t(
          'The urgency is blank in {count, plural, one {# row of {all, number} (row {rows})} other {# rows of {all, number} (rows {rows})}}, and counts as 1 unless you set it.',
          figures(blanks),
        ),
      areMostlyZero &&
        t(
          'The urgency is 0 in {count, plural, one {# row of {all, number} (row {rows})} other {# rows of {all, number} (rows {rows})}}, so waiting there costs nothing unless you set it.',
          figures(zeros),
        ),
    ];
    const options = new Map([
      [0, '0'],
      [1, '1'],
    ]);
    if (median !== undefined)
      options.set(median, t('{median, number, amount} (the median of the others)', { median }));
    findings.ask(
      'defaultWeight',
      parts.filter(Boolean).join(' '),
      [...options],
      areMostlyZero ? 0 : 1,
    );
  }
  if (defaultWeight === undefined) return;
  for (const { place } of areMostlyZero && hasColumn ? [...blanks, ...zeros] : blanks) {
    place.weight = defaultWeight;
    delete place.quantity;
    delete place.rate;
  }
}

/** An order weighs what the file says, or else as much as its stops together. */
export function ordersOf(stops: PlaceEntry[], findings: Findings): Order[] {
  const orders = new Map<string, { stated?: number; sum: number }>();
  for (const entry of stops) {
    const { order: id, weight = 1 } = entry.place;
    if (id === undefined) continue;
    const order = orders.get(id) ?? { sum: 0 };
    orders.set(id, order);
    order.sum += weight;
    order.stated ??= entry.orderWeight;
    if ((entry.orderWeight ?? order.stated) === order.stated) continue;
    findings.problems.push(
      problemOf(
        entry,
        t(
          'The order {id} was given an urgency of {weight, number, amount} in an earlier row, which is used.',
          { id: quoted(id), weight: order.stated! },
        ),
      ),
    );
  }
  if ([...orders.values()].some(({ stated }) => stated === undefined)) {
    findings.notes.add(
      t(
        'Stops of one order are charged together when the last is reached. An order with no urgency of its own gets the sum of its stops’.',
      ),
    );
  }
  return [...orders].map(([id, { stated, sum }]) => ({ id, weight: stated ?? sum }));
}
