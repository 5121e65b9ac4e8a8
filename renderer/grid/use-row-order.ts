import type { SortChangedEvent } from 'ag-grid-community';
import { useMemo, useState } from 'react';
import { textOf, valueOf, type Column, type Row } from './table';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/**
 * Sorts once, when a header is clicked, as a spreadsheet does: a row that moved as it was typed in
 * would put another under the cursor. Depots stay first and the new row last.
 */
export function useRowOrder(
  rows: Row[],
  columns: Column[],
): [Row[], (event: SortChangedEvent<Row>) => void] {
  const [ranks, setRanks] = useState<Map<string, number> | null>(null);

  // The new row may have the id of a deleted one, and must not take over its place.
  const fresh = rows.at(-1);
  if (fresh?.prompt && ranks?.has(fresh.key)) {
    setRanks(new Map([...ranks].filter(([key]) => key !== fresh.key)));
  }

  const sorted = useMemo(() => {
    if (!ranks) return rows;
    const rankOf = ({ key, list }: Row): number =>
      list[0] === 'depots' ? -1 : (ranks.get(key) ?? Number.MAX_SAFE_INTEGER);
    return rows.toSorted((a, b) => rankOf(a) - rankOf(b));
  }, [rows, ranks]);

  const sort = ({ api }: SortChangedEvent<Row>): void => {
    const by = api.getColumnState().find((state) => state.sort);
    if (!by) return setRanks(null);
    const sign = by.sort === 'asc' ? 1 : -1;
    const column = columns.find(({ key }) => key === by.colId)!;
    const filled = rows
      .filter((row) => valueOf(row, column) !== undefined && !row.prompt)
      .map((row) => {
        const value = valueOf(row, column);
        return { key: row.key, value: typeof value === 'number' ? value : textOf(row, column) };
      });
    filled.sort((a, b) => sign * compare(a.value, b.value));
    return setRanks(new Map(filled.map(({ key }, rank) => [key, rank])));
  };
  return [sorted, sort];
}

function compare(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number'
    ? a - b
    : collator.compare(String(a), String(b));
}
