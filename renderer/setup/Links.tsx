import { Autocomplete, Button, Group, Input, Stack, Text, TextInput } from '@mantine/core';
import { useMemo, useRef, useState, type ReactElement, type SubmitEvent } from 'react';
import { t } from '../../src/messages';
import { placesOf } from '../../src/model/places';
import type { Link } from '../../src/model/travel-spec';
import { readTyped, refusalOf, refusalText } from '../fields/codecs';
import type { Table } from '../grid/table';
import { edit, useFormat, useScenario } from '../state';
import { linkEndCodec, linkRowsOf, linkTable } from './link-table';
import { ListGrid } from './ListGrid';

/** The table of links, with a form to add one. */
export function Links(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const { stops, depots } = scenario;
  const end = useMemo(() => linkEndCodec({ stops, depots }), [stops, depots]);
  const table = useMemo(() => linkTable(end, format), [end, format]);
  const rows = useMemo(() => [...linkRowsOf(scenario).values()], [scenario]);
  const names = [...new Set(placesOf(scenario).map(({ id }) => end.write(id)))];

  return (
    <Stack gap="xs">
      <Text size="xs">
        {t(
          'Vehicles take the quickest chain of links. An end that is not in your list is a junction.',
        )}
      </Text>
      <NewLink table={table} names={names} />
      {rows.length > 0 && <ListGrid table={table} rows={rows} />}
    </Stack>
  );
}

const BLANK = { from: '', to: '', minutes: '' };

function NewLink({ table, names }: { table: Table; names: string[] }): ReactElement {
  const format = useFormat();
  const [texts, setTexts] = useState<Record<string, string>>(BLANK);
  const [error, setError] = useState<string | null>(null);
  const first = useRef<HTMLInputElement>(null);

  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const link: Record<string, unknown> = {};
    for (const column of table.columns.filter(({ required }) => required)) {
      const refusal = refusalOf(
        () => (link[column.key] = readTyped(column, texts[column.key], format.decimalMark)),
      );
      if (refusal) return setError(refusalText(column.header, refusal));
    }
    edit(t('Add a link'), ({ travel }) => {
      if (travel?.model === 'links') travel.links.push(link as Link);
    });
    setError(null);
    setTexts(BLANK);
    return first.current?.focus();
  };

  const end = { size: 'xs', flex: 3, data: names, limit: 20, openOnFocus: false } as const;
  return (
    <form onSubmit={add} aria-label={t('New link')}>
      <Group gap={6} align="flex-end" wrap="nowrap">
        <Autocomplete
          {...end}
          ref={first}
          label={t('From')}
          value={texts.from}
          onChange={(from) => setTexts({ ...texts, from })}
        />
        <Autocomplete
          {...end}
          label={t('To')}
          value={texts.to}
          onChange={(to) => setTexts({ ...texts, to })}
        />
        <TextInput
          size="xs"
          flex={2}
          label={t('Minutes')}
          value={texts.minutes}
          onChange={(event) => setTexts({ ...texts, minutes: event.currentTarget.value })}
        />
        <Button size="xs" variant="default" type="submit">
          {t('Add')}
        </Button>
      </Group>
      {error && (
        <Input.Error role="alert" mt={4}>
          {error}
        </Input.Error>
      )}
    </form>
  );
}
