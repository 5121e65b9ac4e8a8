import type { Column, Table } from '../columns/table';
import type { Level } from '../findings';
import { hasValue, type Row } from '../sheet';

/** More would not be a small table. */
export const MOST_LEVELS = 20;

/** The different words of a column, each under its first spelling, and a way to tell a row's. */
export function levelsOf(
  { index }: Column,
  { rows }: Table,
): { levels: Level[]; nameIn(row: Row): string | undefined } {
  const levels = new Map<string, Level>();
  const keyOf = ({ cells }: Row): string => String(cells[index]).toLowerCase();
  for (const row of rows.filter(({ cells, fault }) => !fault && hasValue(cells[index]))) {
    const level = levels.get(keyOf(row)) ?? { name: String(row.cells[index]), rows: 0 };
    levels.set(keyOf(row), level);
    level.rows++;
  }
  return { levels: [...levels.values()], nameIn: (row) => levels.get(keyOf(row))?.name };
}
