import { addAmounts } from '../../model/amounts';
import { pointOf } from '../../model/places';
import { fold } from '../../model/text';
import type { DraftPlace, PlaceEntry } from './entry';

const LONGEST_JOINED_TEXT = 300;

/** One entry for each customer, from any number of order lines. */
export function sumLines(entries: PlaceEntry[], isByValue: boolean): PlaceEntry[] {
  const byCustomer = new Map<string, PlaceEntry>();
  for (const entry of entries) {
    const { id, name, address } = entry.place;
    const key =
      id ||
      JSON.stringify(
        name
          ? [fold(name), pointOf(entry.place), address]
          : [pointOf(entry.place), address ?? entry.row],
      );
    const first = byCustomer.get(key);
    if (!first) byCustomer.set(key, entry);
    else {
      addLine(first.place, entry.place, isByValue);
      first.oddCells.push(...entry.oddCells);
    }
  }
  return [...byCustomer.values()];
}

/** Values add up. People, priorities and times describe the customer, and each line repeats them. */
function addLine(into: DraftPlace, line: DraftPlace, isByValue: boolean): void {
  addGoods(into, line);
  if (isByValue) addUrgency(into, line);
  else if ((line.weight ?? -1) > (into.weight ?? -1)) {
    for (const field of ['weight', 'quantity', 'rate'] as const)
      if (line[field] !== undefined) into[field] = line[field];
  }
  for (const [field, strictest] of [
    ['serviceMinutes', Math.max],
    ['opensAt', Math.max],
    ['dueBy', Math.min],
  ] as const) {
    if (line[field] !== undefined) into[field] = strictest(into[field] ?? line[field], line[field]);
  }
  joinTexts(into, line, ['notes']);
  Object.assign(into, { ...line, ...into });
}

/** Makes one stop of two at the same position. */
export function absorb(into: DraftPlace, other: DraftPlace): void {
  addGoods(into, other);
  into.weight ??= 1;
  addUrgency(into, { weight: 1, ...other });
  if (other.serviceMinutes !== undefined)
    into.serviceMinutes = (into.serviceMinutes ?? 0) + other.serviceMinutes;
  joinTexts(into, other, ['name', 'notes', 'address', 'contact', 'phone']);
}

function addGoods(into: DraftPlace, other: DraftPlace): void {
  for (const field of ['demand', 'pickup'] as const) {
    if (other[field] !== undefined) into[field] = addAmounts([into[field], other[field]]);
  }
  if (other.items) (into.items ??= []).push(...other.items);
  if (other.needs) into.needs = [...new Set([...(into.needs ?? []), ...other.needs])];
  for (const [name, text] of Object.entries(other.details ?? {})) {
    const details = into.details ?? {};
    into.details = {
      ...details,
      [name]: joined(Object.hasOwn(details, name) ? details[name] : undefined, text),
    };
  }
}

/** The rate becomes the mean over the quantity, so that the weight is still their product. */
function addUrgency(into: DraftPlace, other: DraftPlace): void {
  if (other.weight !== undefined) into.weight = (into.weight ?? 0) + other.weight;
  if (other.quantity === undefined) return;
  const quantity = (into.quantity ?? 0) + other.quantity;
  if ((into.rate ?? other.rate) !== undefined && quantity > 0) {
    const mean =
      ((into.quantity ?? 0) * (into.rate ?? 1) + other.quantity * (other.rate ?? 1)) / quantity;
    into.rate = Number(mean.toPrecision(12));
  }
  into.quantity = quantity;
}

function joinTexts(
  into: DraftPlace,
  other: DraftPlace,
  fields: ('name' | 'notes' | 'address' | 'contact' | 'phone')[],
): void {
  for (const field of fields) if (other[field]) into[field] = joined(into[field], other[field]);
}

function joined(text: string | undefined, more: string): string {
  if (!text) return more;
  if (text.split('; ').includes(more) || text === more || text.endsWith('…')) return text;
  return `${text}; ${text.length < LONGEST_JOINED_TEXT ? more : '…'}`;
}
