import type { Order } from '../../model/scenario';
import type { Findings } from '../findings';
import { counted, listed, quoted } from '../wording';
import { problemOf, type Entry } from './entry';

/** Asks about blank weights, and about zeros where so many are 0 that they likely mean "unknown". */
export function settleWeights(stops: Entry[], hasColumn: boolean, findings: Findings): void {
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
    const rows = (entries: Entry[]): string =>
      `${counted(entries.length, 'row')} of ${charged.length.toLocaleString('en')} (${entries.length === 1 ? 'row' : 'rows'} ${listed(entries.map(({ row }) => row))})`;
    const parts = [
      blanks.length > 0 &&
        `The weight is blank in ${rows(blanks)}, and counts as 1 unless you set it.`,
      areMostlyZero &&
        `The weight is 0 in ${rows(zeros)}, so waiting there costs nothing unless you set it.`,
    ];
    const options = new Map([
      [0, '0'],
      [1, '1'],
    ]);
    if (median !== undefined) options.set(median, `${median} (the median of the others)`);
    findings.ask(
      'defaultWeight',
      parts.filter(Boolean).join(' '),
      [...options],
      areMostlyZero ? 0 : 1,
    );
  }
  if (defaultWeight === undefined) return;
  for (const { place } of areMostlyZero ? [...blanks, ...zeros] : blanks)
    place.weight = defaultWeight;
}

/** An order weighs what the file says, or else as much as its stops together. */
export function ordersOf(stops: Entry[], findings: Findings): Order[] {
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
        `orderWeight differs from the ${order.stated} given earlier for ${quoted(id)}, which is used`,
      ),
    );
  }
  if ([...orders.values()].some(({ stated }) => stated === undefined)) {
    findings.notes.add(
      'Stops of one order are charged together when the last is reached. No weight is given for some orders, so theirs is the sum of their stops’.',
    );
  }
  return [...orders].map(([id, { stated, sum }]) => ({ id, weight: stated ?? sum }));
}
