import { bare } from '../../model/amounts';
import { pointOf } from '../../model/places';
import type { Findings } from '../findings';
import { counted, listed } from '../wording';
import { problemOf, labelOfEntry, type Entry } from './entry';

/** Stops at one spot stay apart, unless the planner asks to merge them. */
export function checkSharedPositions(stops: Entry[], findings: Findings): Entry[] {
  const firstAt = new Map<string, Entry>();
  const repeats = new Map<Entry, Entry>();
  for (const entry of stops) {
    const spot = pointOf(entry.place)?.join();
    const first = spot && firstAt.get(spot);
    if (first) repeats.set(entry, first);
    else if (spot) firstAt.set(spot, entry);
  }
  if (repeats.size === 0) return stops;

  const text = `${counted(repeats.size, 'stop shares', 'stops share')} the position of an earlier one: ${listed([...repeats.keys()].map(labelOfEntry))}.`;
  const merge = findings.ask(
    'merge',
    text,
    [
      [false, 'Keep them apart'],
      [true, 'Merge them, adding weights and loads'],
    ],
    false,
  );
  if (!merge) {
    for (const [entry, first] of repeats)
      findings.problems.push({
        ...problemOf(entry, `it has the same position as row ${first.row}`),
        topic: 'merge',
      });
    return stops;
  }
  const merged = new Set<Entry>();
  for (const [entry, first] of repeats) {
    if (canMerge(first.place, entry.place)) {
      absorb(first.place, entry.place);
      merged.add(entry);
    } else {
      findings.problems.push(
        problemOf(
          entry,
          `it cannot merge with row ${first.row}, as their windows, curves, orders or pins differ`,
        ),
      );
    }
  }
  findings.notes.add(`Merged ${counted(merged.size, 'stop')} into others at the same position.`);
  return stops.filter((entry) => !merged.has(entry));
}

type Place = Entry['place'];

function canMerge(a: Place, b: Place): boolean {
  const rules = ({ opensAt, dueBy, curve, order, pin }: Place): string =>
    JSON.stringify([opensAt, dueBy, curve, order, pin]);
  return rules(a) === rules(b);
}

const LONGEST_JOINED_TEXT = 300;

function absorb(into: Place, other: Place): void {
  into.weight = (into.weight ?? 1) + (other.weight ?? 1);
  for (const field of ['demand', 'serviceMinutes'] as const) {
    if (other[field] !== undefined) into[field] = bare(into[field]) + bare(other[field]);
  }
  for (const field of ['name', 'notes'] as const) {
    const [text, more] = [into[field], other[field]];
    if (!more || text?.split('; ').includes(more) || text?.endsWith('…')) continue;
    into[field] = text ? `${text}; ${text.length < LONGEST_JOINED_TEXT ? more : '…'}` : more;
  }
}
