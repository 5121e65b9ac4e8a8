import type { Column } from '../columns/table';
import type { Cell, Row } from '../sheet';
import { quoted } from '../wording';

/** Says what is wrong with a cell, given its column's name and its text in quotes. */
export type Explain = (names: { column: string; cell: string }) => string;

/** Why a row cannot be read, in whole sentences. Not an `Error`, as a file may hold thousands. */
export class BadRow {
  constructor(readonly cause: string) {}
}

/** A cell that cannot be read. It costs the row only if the row cannot do without it. */
export class BadCell extends BadRow {
  constructor(
    readonly column: Column,
    readonly cell: Cell,
    explain: Explain,
  ) {
    super(explain({ column: quoted(column.name), cell: quoted(cell) }));
  }
}

/** Gives undefined for a blank cell, and throws `BadRow` for one that it cannot read. */
export type CellReader<Value> = (row: Row) => Value | undefined;

/** Reads an optional cell: a `BadCell` is reported, and counts as blank. */
export type Tolerant = <Value>(read: () => Value) => Value | undefined;
