import { Box, Button, Group } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { Grid } from '../grid/Grid';
import type { Row, Table } from '../grid/table';

/** A grid of one of the smaller lists, whose selection is its own. */
export function ListGrid({ table, rows }: { table: Table; rows: Row[] }): ReactElement {
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const chosen = rows.filter(({ key, prompt }) => selected.has(key) && !prompt);
  return (
    <Box mih={Math.min(340, 100 + 28 * rows.length)} display="grid">
      <Grid
        table={table}
        rows={rows}
        selected={selected}
        onSelect={(keys) => setSelected(new Set(keys))}
      >
        <Group justify="flex-end">
          <Button
            size="compact-xs"
            variant="default"
            disabled={chosen.length === 0}
            onClick={() => table.remove(chosen)}
          >
            Delete the selected {table.name.toLowerCase()}
          </Button>
        </Group>
      </Grid>
    </Box>
  );
}
