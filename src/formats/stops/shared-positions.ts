import { t } from '../../messages';
import { pointOf } from '../../model/places';
import type { Findings } from '../findings';
import { listed } from '../wording';
import { absorb } from './combine';
import { problemOf, labelOfEntry, type DraftPlace, type PlaceEntry } from './entry';

/** Stops at one spot stay apart, unless the planner asks to merge them. */
export function checkSharedPositions(stops: PlaceEntry[], findings: Findings): PlaceEntry[] {
  const firstAt = new Map<string, PlaceEntry>();
  const repeats = new Map<PlaceEntry, PlaceEntry>();
  for (const entry of stops) {
    const spot = pointOf(entry.place)?.join();
    const first = spot && firstAt.get(spot);
    if (first) repeats.set(entry, first);
    else if (spot) firstAt.set(spot, entry);
  }
  if (repeats.size === 0) return stops;

  const text = t(
    '{count, plural, one {# stop shares} other {# stops share}} the position of an earlier one: {rows}.',
    { count: repeats.size, rows: listed([...repeats.keys()].map(labelOfEntry)) },
  );
  const merge = findings.ask(
    'merge',
    text,
    [
      [false, t('Keep them apart')],
      [true, t('Merge them, adding urgencies and loads')],
    ],
    false,
  );
  if (!merge) {
    for (const [entry, first] of repeats)
      findings.problems.push({
        ...problemOf(
          entry,
          t('It has the same position as row {row, number}.', { row: first.row }),
        ),
        topic: 'merge',
      });
    return stops;
  }
  const merged = new Set<PlaceEntry>();
  for (const [entry, first] of repeats) {
    if (canMerge(first.place, entry.place)) {
      absorb(first.place, entry.place);
      merged.add(entry);
    } else {
      findings.problems.push(
        problemOf(
          entry,
          t(
            'It cannot merge with row {row, number}, as their hours, access or other rules differ.',
            { row: first.row },
          ),
        ),
      );
    }
  }
  findings.notes.add(
    t(
      '{count, plural, one {# stop was} other {# stops were}} merged into others at the same position.',
      { count: merged.size },
    ),
  );
  return stops.filter((entry) => !merged.has(entry));
}

function canMerge(a: DraftPlace, b: DraftPlace): boolean {
  const rules = ({ opensAt, dueBy, hours, access, skip, curve, order, pin }: DraftPlace): string =>
    JSON.stringify([opensAt, dueBy, hours, access, skip, curve, order, pin]);
  return rules(a) === rules(b);
}
