import { rankGuesses } from '../columns/guess';
import type { Mapping } from '../columns/mapping';
import { Phrases } from '../columns/phrases';
import type { Column, Table } from '../columns/table';
import { SECOND_PERIOD_WORDS } from '../columns/words';
import { hasValue } from '../sheet';
import { parseOpeningHours } from '../values/opening-hours';

const SECOND = new Phrases(SECOND_PERIOD_WORDS);

/** Of the rows that have all four times, the share in which they must be in order. */
const IN_ORDER = 0.7;

/**
 * Two openings and two closings are one day's hours if the second pair has the first's headers, or
 * a word such as "PM", and its times follow the first's. "Sat open" is another day's.
 */
export function secondPeriod(table: Table, mapping: Mapping, free: Column[]): Mapping {
  if (!mapping.opensAt || !mapping.dueBy || mapping.window) return {};
  const isSecond = ({ header }: Column): number => Number(SECOND.isIn(header.words));
  const [openings, closings] = (['opensAt', 'dueBy'] as const).map((field) =>
    rankGuesses(table, [field])
      .map(({ column }) => column)
      .filter((column) => column === mapping[field] || free.includes(column))
      .sort((a, b) => isSecond(a) - isSecond(b) || a.index - b.index),
  );
  if (openings.length !== 2 || closings.length !== 2) return {};
  const [[opensAt, opensAgainAt], [dueBy, closesAgainAt]] = [openings, closings];
  const continues = ([first, second]: Column[]): boolean =>
    isSecond(second) > isSecond(first) || second.header.words === first.header.words;
  if (!continues(openings) || !continues(closings)) return {};
  const days = table.rows
    .map(({ cells }) =>
      [opensAt, dueBy, opensAgainAt, closesAgainAt].map(({ index }) => cells[index]),
    )
    .filter((times) => times.every(hasValue));
  const inOrder = days.filter(([a, b, c, d]) => {
    const [first, second] = parseOpeningHours(`${a}-${b}, ${c}-${d}`)?.week[0] ?? [];
    return (first?.[1] ?? Infinity) <= (second?.[0] ?? -Infinity);
  });
  if (inOrder.length < IN_ORDER * days.length) return {};
  return { opensAt, dueBy, opensAgainAt, closesAgainAt };
}
