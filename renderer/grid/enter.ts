import { setField } from '../../src/editing/drafts';
import type { DecimalMark } from '../../src/formats/values';
import { valueAt } from '../../src/model/fault-at';
import type { Scenario } from '../../src/model/scenario';
import { readTyped, refusalOf, refusalText } from '../fields/codecs';
import { holdTyping, type Mistyped } from '../fields/typing-faults';
import { getFormat, getScenario, tryEdit } from '../state';
import { cellKey, placeOf, textOf, type Entry, type Row, type Table } from './table';

/** Writes what can be read as one undo step, and holds the rest in its cells with the reason. */
export function enter(
  table: Table,
  entries: Entry[],
  label: string,
  mark: DecimalMark = getFormat().decimalMark,
): void {
  const refusals = new Map<Entry, string>();
  const isDone = tryEdit(label, (draft) => {
    const fresh = new Set(
      entries.map(({ row }) => row).filter(({ prompt }) => prompt !== undefined),
    );
    for (const list of new Set([...fresh].map((row) => row.list))) {
      table.grow?.(draft, list, [...fresh].filter((row) => row.list === list).length);
    }
    for (const entry of entries) {
      const refusal = refusalOf(() => write(draft, entry, mark));
      if (refusal) refusals.set(entry, refusal);
    }
  });
  if (!isDone) return;

  holdTyping(entries.map(({ row, column }) => [cellKey(table, row, column), null]));
  if (refusals.size === 0) return;
  // A row's key may have changed with its id, but it is still at the same place in its list.
  const rows = new Map([...table.rowsOf(getScenario()).values()].map((row) => [placeOf(row), row]));
  holdTyping(
    [...refusals].map(([entry, refusal]) => {
      const row = rows.get(placeOf(entry.row))!;
      return [cellKey(table, row, entry.column), mistyped(table, { ...entry, row }, refusal)];
    }),
  );
}

function write(draft: Scenario, { row, column, text }: Entry, mark: DecimalMark): void {
  const value = readTyped(column, text, mark);
  const item = valueAt(draft, [...row.list, row.index]) as Row['item'];
  if (column.set) column.set(draft, item as never, value as never, row);
  else setField(item, column.key, value);
}

function mistyped(table: Table, { row, column, text }: Entry, refusal: string): Mistyped {
  return {
    text,
    refusal,
    faultIn(scenario) {
      const now = table.rowsOf(scenario).get(row.key);
      if (!now || textOf(now, column) !== textOf(row, column)) return null;
      return {
        path: [...now.list, now.index, ...column.key.split(':')],
        message: refusalText(column.header, refusal, table.titleOf(now)),
      };
    },
  };
}
