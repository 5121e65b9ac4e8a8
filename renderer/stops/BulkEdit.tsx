import { Button, NativeSelect, Popover, Stack, TextInput } from '@mantine/core';
import { useState, type ReactElement, type SubmitEvent } from 'react';
import { readTyped, refusalOf, refusalText } from '../fields/codecs';
import { enter } from '../grid/enter';
import { applies, type Column, type Row, type Table } from '../grid/table';
import { getFormat } from '../state';

interface Props {
  table: Table;
  columns: Column[];
  rows: Row[];
}

/** Gives one field the same value in all of `rows`. */
export function BulkEdit({ table, columns, rows }: Props): ReactElement {
  const [opened, setOpened] = useState(false);
  const [key, setKey] = useState('weight');
  const [text, setText] = useState('');
  const [error, setError] = useState<string | null>(null);
  const choices = columns.filter(
    (column) => !column.isKey && !column.open && rows.some((row) => applies(column, row)),
  );
  const column = choices.find((choice) => choice.key === key) ?? choices[0];

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const refusal = refusalOf(() => readTyped(column, text, getFormat().decimalMark));
    setError(refusal && refusalText(column.header, refusal));
    if (refusal) return;
    const entries = rows
      .filter((row) => applies(column, row))
      .map((row) => ({ row, column, text }));
    enter(table, entries, `set ${column.header} in ${entries.length} rows`);
    setOpened(false);
  };

  return (
    <Popover opened={opened} onChange={setOpened} position="top" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button size="compact-xs" variant="default" onClick={() => setOpened(!opened)}>
          Set a field…
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <form onSubmit={submit}>
          <Stack gap="xs" w={220}>
            <NativeSelect
              size="xs"
              label="Field"
              data={choices.map((choice) => ({ value: choice.key, label: choice.header }))}
              value={column.key}
              onChange={(event) => setKey(event.currentTarget.value)}
            />
            <TextInput
              size="xs"
              label="New value"
              placeholder="Blank clears it"
              value={text}
              error={error}
              onChange={(event) => setText(event.currentTarget.value)}
            />
            <Button size="xs" variant="default" type="submit">
              Set in the selected rows
            </Button>
          </Stack>
        </form>
      </Popover.Dropdown>
    </Popover>
  );
}
