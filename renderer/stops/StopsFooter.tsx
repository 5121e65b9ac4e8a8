import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { countText } from '../../src/model/vocabulary';
import type { Column, Row, Table } from '../grid/table';
import { useFormat, useScenario, useSelection, useVocabulary } from '../state';
import { addPlace } from './actions';
import { BulkEdit } from './BulkEdit';

interface Props {
  table: Table;
  /** The hidden ones too. */
  columns: Column[];
  /** Those that the search has left. */
  rows: Row[];
  isSearching: boolean;
  onEditCurve: (ids: string[]) => void;
}

const SMALL = { size: 'compact-xs', variant: 'default' };

/** Counts the rows, and offers what can be done with the selected ones. */
export function StopsFooter({
  table,
  columns,
  rows,
  isSearching,
  onEditCurve,
}: Props): ReactElement {
  const { stops, depots } = useScenario();
  const words = useVocabulary();
  const format = useFormat();
  const selected = useSelection();
  const real = rows.filter(({ prompt }) => !prompt);
  const chosen = real.filter(({ key }) => selected.has(key));
  const hasCurves = table.columns.some(({ key }) => key === 'curve');
  const count = stops.length;

  return (
    <Group gap={6} mih={24}>
      <Text size="xs" flex={1}>
        {count === 0 && 'Type rows, paste them from a spreadsheet, or add them on the map.'}
        {count > 0 && countText(count, words, format.number)}
        {count > 0 && isSearching && `, ${format.number(real.length)} found`}
        {count > 0 && chosen.length > 0 && `, ${format.number(chosen.length)} selected`}
      </Text>
      {chosen.length > 1 && <BulkEdit table={table} columns={columns} rows={chosen} />}
      {chosen.length > 0 && hasCurves && (
        <Button {...SMALL} onClick={() => onEditCurve(chosen.map(({ key }) => key))}>
          Curve…
        </Button>
      )}
      {chosen.length > 0 && (
        <Button {...SMALL} onClick={() => table.remove(chosen)}>
          Delete
        </Button>
      )}
      {chosen.length < 2 && depots.length > 0 && (
        <Button {...SMALL} onClick={() => addPlace('depots', {})}>
          Another depot
        </Button>
      )}
    </Group>
  );
}
