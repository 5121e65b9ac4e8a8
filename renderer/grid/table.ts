import type { Path } from '../../src/model/fault-at';
import type { Scenario } from '../../src/model/scenario';
import type { Codec } from '../fields/codecs';

/** One item of a list in the scenario. */
export interface Row {
  /** Stays the same while other rows come and go. */
  key: string;
  list: Path;
  index: number;
  item: Record<string, unknown>;
  /** Set on a row that is not in the scenario yet: typing in it puts it there. */
  prompt?: string;
}

export interface Column {
  /** The item's field, or a part of it after a colon: `demand:water`. */
  key: string;
  header: string;
  help?: string;
  width: number;
  codec: Codec;
  /** Its heading in the menu of columns. With one, it is shown only when it is wanted or filled. */
  group?: string;
  /** The rest of the scenario calls for it, so it is shown while still empty. */
  isWanted?: boolean;
  /** Text is set to the start of the cell, and is never copied as a formula. */
  isText?: boolean;
  required?: boolean;
  /** Other rows refer to it, so it is changed one row at a time. */
  isKey?: boolean;
  /** Parts pasted text that holds the next column's value too. Null if it does not. */
  split?(text: string): string[] | null;
  appliesTo?(row: Row): boolean;
  /** Shown in grey, in place of a value that is missing, overruled or worked out. */
  note?(row: Row): string | undefined;
  /** For a value that is not simply the field. */
  get?(item: never): unknown;
  /** For more than setting the field. `item` is part of `draft`. May throw an `InputError`. */
  set?(draft: Scenario, item: never, value: never, row: Row): void;
  /** For a value that is edited in a dialog, not typed. */
  open?(row: Row): void;
}

/** A list of the scenario, as the grid edits it. */
export interface Table {
  /** Also tells its mistyped cells from those of other tables. */
  name: string;
  columns: Column[];
  rowsOf(scenario: Scenario): ReadonlyMap<string, Row>;
  /** Such as `Stop in row 3 (Ordino)`. */
  titleOf(row: Row): string;
  /** Appends `count` items to one of the table's lists. A table without this cannot be typed longer. */
  grow?(draft: Scenario, list: Path, count: number): void;
  remove?(rows: Row[]): void;
  /** Pasted text that does not fit its columns goes to the importer. */
  isImported?: boolean;
}

/** Text on its way into a cell. */
export interface Entry {
  row: Row;
  column: Column;
  text: string;
}

export function cellKey(table: Pick<Table, 'name'>, row: Row, column: Column): string {
  return JSON.stringify([table.name, row.key, column.key]);
}

export function applies(column: Column, row: Row): boolean {
  return column.appliesTo?.(row) ?? true;
}

export function valueOf({ item }: Pick<Row, 'item'>, column: Column): unknown {
  return column.get ? column.get(item as never) : item[column.key];
}

export function textOf(row: Row, column: Column): string {
  const value = valueOf(row, column);
  return value === undefined ? '' : column.codec.write(value);
}

export function fieldOf({ key }: Column): string {
  return key.split(':')[0];
}

/** The row, as `stops,3`, and the column that a fault's path leads to. */
export function cellAt(columns: Column[], path: Path): { place: string; column?: Column } {
  const fieldAt = path.findIndex((key) => typeof key === 'number') + 1;
  const [field, part] = path.slice(fieldAt);
  const column =
    columns.find(({ key }) => key === `${field}:${part}`) ??
    columns.find((other) => fieldOf(other) === field);
  return { place: String(path.slice(0, fieldAt)), column };
}

export function placeOf({ list, index }: Row): string {
  return `${list},${index}`;
}

/** The rows of a short list whose items are known by their places in it. */
export function numberedRows(list: Path, items: object[]): Map<string, Row> {
  return new Map(
    items.map((item, index) => [
      `${index}`,
      { key: `${index}`, list, index, item: item as Row['item'] },
    ]),
  );
}

/** The row under such a list, in which the next item is typed. */
export function nextRow(list: Path, index: number, prompt: string): Row {
  return { key: `${index}`, list, index, item: {}, prompt };
}

/** Builds a table's `rowsOf`. A file may repeat an id, and then the repeats' keys are told apart. */
export function indexRows<Item extends object>(
  listsOf: (scenario: Scenario) => [list: Path, items: Item[]][],
  keyOf: (item: Item) => string,
): Table['rowsOf'] {
  let last: { scenario: Scenario; rows: Map<string, Row> } | undefined;
  return (scenario) => {
    if (last?.scenario === scenario) return last.rows;
    const rows = new Map<string, Row>();
    for (const [list, items] of listsOf(scenario)) {
      for (const [index, item] of items.entries()) {
        const key = rows.has(keyOf(item)) ? `${keyOf(item)}\n${rows.size}` : keyOf(item);
        // The grid does no work for a row that is the same object as before.
        const old = last?.rows.get(key);
        const isSame = old?.item === item && old.index === index;
        rows.set(key, isSame ? old : { key, list, index, item: item as Row['item'] });
      }
    }
    last = { scenario, rows };
    return rows;
  };
}
