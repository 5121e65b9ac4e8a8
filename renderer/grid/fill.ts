import { applies, textOf, type Column, type Entry, type Row } from './table';

/** What may be given to many rows at once. */
function cellsOf(rows: Row[], columns: Column[]): Omit<Entry, 'text'>[] {
  const isOneCell = rows.length === 1 && columns.length === 1;
  return rows.flatMap((row) =>
    columns
      .filter((column) => applies(column, row) && (isOneCell || !column.isKey))
      .map((column) => ({ row, column })),
  );
}

/** One text for every cell. An empty one clears them. */
export function filledWith(text: string, rows: Row[], columns: Column[]): Entry[] {
  const cells = cellsOf(rows, columns).filter(({ row, column }) =>
    text === '' ? row.prompt === undefined : !column.open,
  );
  return cells.map((cell) => ({ ...cell, text }));
}

/** The rows of `sources`, again and again down `targets`. */
export function filledFrom(sources: Row[], targets: Row[], columns: Column[]): Entry[] {
  const typed = columns.filter(({ open, isKey }) => !open && !isKey);
  return targets.flatMap((row, i) => {
    const source = sources[i % sources.length];
    const known = typed.filter((column) => applies(column, source) && row.prompt === undefined);
    return cellsOf([row], known).map((cell) => ({ ...cell, text: textOf(source, cell.column) }));
  });
}
