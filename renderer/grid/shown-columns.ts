import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { useReveal } from '../fields/reveal';
import { useDocument } from '../state/document';
import { cellAt, fieldOf, valueOf, type Column } from './table';

type List = 'stops' | 'vehicles';

/** What the planner has ticked and unticked, by the keys of the columns. */
const useAsked = create<Record<List, Record<string, boolean>>>(() => ({ stops: {}, vehicles: {} }));

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) useAsked.setState(useAsked.getInitialState());
});

export function showColumns(list: List, keys: string[], isShown = true): void {
  const changes = Object.fromEntries(keys.map((key) => [key, isShown]));
  useAsked.setState((asked) => ({ [list]: { ...asked[list], ...changes } }));
}

/** The columns that are always there, that hold something, or that were asked for. */
export function useShownColumns(list: List, all: Column[], items: object[]): Column[] {
  const asked = useAsked((lists) => lists[list]);
  const filled = useMemo(() => filledColumns(all, items), [all, items]);
  // A column that the data brought stays, or clearing its last cell would take it from the cursor.
  const [brought, setBrought] = useState<string[]>([]);
  const fresh = filled.filter((key) => !brought.includes(key));
  if (fresh.length > 0) setBrought([...brought, ...fresh]);

  useReveal('uncover', (path) => {
    const { column } = cellAt(all, path);
    if (column && (path[0] === 'vehicles') === (list === 'vehicles'))
      showColumns(list, [column.key]);
  });
  const isShown = ({ key, group, isWanted }: Column): boolean =>
    !group || (asked[key] ?? (isWanted || brought.includes(key)));
  const marks = all.map((column) => Number(isShown(column))).join('');
  return useMemo(() => all.filter((_, i) => marks[i] === '1'), [all, marks]);
}

/** Every row has an id, so that alone brings no column. */
function filledColumns(columns: Column[], items: object[]): string[] {
  const fields = new Set<string>();
  for (const item of items) for (const field in item) fields.add(field);
  const isFilled = (column: Column): boolean =>
    fields.has(fieldOf(column)) &&
    items.some((item) => valueOf({ item: item as Record<string, unknown> }, column) !== undefined);
  return columns.filter((column) => !column.isKey && isFilled(column)).map(({ key }) => key);
}
