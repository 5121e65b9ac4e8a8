import { useState, type ReactElement } from 'react';
import { Grid } from '../grid/Grid';
import type { Row, Table } from '../grid/table';
import classes from './setup.module.css';

/** In pixels. `frame` is for the header and a scroll bar, and `buttons` for deleting rows. */
const HEIGHT = { frame: 62, buttons: 24, row: 26, most: 340 };

/** A grid of one of the smaller lists, whose selection is its own. */
export function ListGrid({
  table,
  rows,
  status,
}: {
  table: Table;
  rows: Row[];
  status?: string;
}): ReactElement {
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const minHeight = Math.min(
    HEIGHT.most,
    HEIGHT.frame + (table.remove ? HEIGHT.buttons : 0) + HEIGHT.row * rows.length,
  );
  return (
    <div className={classes.list} style={{ minHeight }}>
      <Grid
        table={table}
        rows={rows}
        selected={selected}
        onSelect={(keys) => setSelected(new Set(keys))}
        status={status}
      />
    </div>
  );
}
