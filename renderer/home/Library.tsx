import { Button, Group, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconArrowLeft, IconSearch, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { matcherOf } from '../../src/model/text';
import type { ScenarioSummary } from '../../src/store/records';
import { api } from '../api';
import { useLoaded } from '../ui/use-loaded';
import { BinRow, LibraryRow } from './LibraryRow';

const PAGE = 8;

const list = (): Promise<ScenarioSummary[]> => api('listScenarios', {});

/** The stored scenarios, most recent first, and the bin. */
export function Library(): ReactNode {
  const { value: all = [], error, loading, reload } = useLoaded(list);
  const [search, setSearch] = useState('');
  const [inBin, setInBin] = useState(false);
  const [limit, setLimit] = useState(PAGE);
  // Another window may have changed the list meanwhile.
  useWindowEvent('focus', reload);

  const matches = matcherOf(search);
  const here = all.filter(({ deletedAt }) => (deletedAt !== null) === inBin);
  const found = here.filter(({ name }) => matches(name));
  const Row = inBin ? BinRow : LibraryRow;
  const emptyText = (): string => {
    if (error) return t('Your scenarios cannot be read just now.');
    if (here.length > 0) return t('No name contains “{search}”.', { search });
    return inBin
      ? t('The bin is empty.')
      : t('Your scenarios save themselves, and will be listed here.');
  };

  return (
    <Stack component="section" gap="xs">
      <Group justify="space-between" gap="xs" mih={30}>
        <Title order={2} size="h5">
          {inBin ? t('Bin') : t('Your scenarios')}
        </Title>
        {(inBin || here.length < all.length) && (
          <Button
            size="compact-xs"
            variant="subtle"
            leftSection={inBin ? <IconArrowLeft size={14} /> : <IconTrash size={14} />}
            onClick={() => setInBin(!inBin)}
          >
            {inBin
              ? t('Your scenarios')
              : t('Bin ({count, number})', { count: all.length - here.length })}
          </Button>
        )}
      </Group>
      <Paper withBorder style={{ overflow: 'hidden' }}>
        {here.length > 0 && (
          <TextInput
            m="xs"
            type="search"
            aria-label={t('Search scenarios')}
            placeholder={t('Search')}
            leftSection={<IconSearch size={16} />}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )}
        <ul style={{ margin: 0, padding: 0 }}>
          {found.slice(0, limit).map((summary) => (
            <Row key={summary.id} summary={summary} onChange={reload} />
          ))}
        </ul>
        {found.length === 0 && !loading && (
          <Text size="sm" c="dimmed" ta="center" px="md" py={48}>
            {emptyText()}
          </Text>
        )}
        {found.length > limit && (
          <Button fullWidth radius={0} variant="subtle" onClick={() => setLimit(Infinity)}>
            {t('Show all {count, number}', { count: found.length })}
          </Button>
        )}
      </Paper>
    </Stack>
  );
}
